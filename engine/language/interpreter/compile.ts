import { NotImplementedError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { construct, requireType } from "../construction";
import { entry, hasEntry } from "../indexing";
import type { Bracketed, New, Node, Quote } from "../syntax/ast";
import { keywords } from "../syntax/operators";
import { itemsOf } from "../syntax/walk";
import { emptySequence, List } from "../values/list";
import { keyword, LocalSym, Sym, type Frame } from "../values/symbol";
import { types, type Type, type Value } from "../values/type";
import { symbolNamed } from "../variables";
import { compileAssignment, compileAugmented } from "./assignments";
import { compileLambda } from "./closure";
import { compileBlock, compileCommand, compileIf, compileTry } from "./control";
import { compileFor, compileWhile } from "./loops";
import { combined, compileAdjacent, compileBinary, compileUnary } from "./operators";
import { noExits, outerFrame, type Code, type Exits, type Scope } from "./scope";
import { located } from "./trace";

function constant(value: Value): Code {
  return () => value;
}

function compileName(name: string, scope: Scope): Code {
  const variable = scope.resolve(name);
  if (variable instanceof Sym) {
    if (variable.isProtected) return constant(variable.value);
    const { session } = scope.unit;
    return () => {
      if (variable.readAt !== session.statement) session.noteRead(variable);
      return variable.value;
    };
  }
  const { depth, index } = variable;
  if (depth === 0) return (frame) => frame[index];
  if (depth === 1) return (frame) => (frame[0] as Frame)[index];
  return (frame) => outerFrame(frame, depth)[index];
}

function compileQuote(node: Quote, scope: Scope): Code {
  const { name } = node.name;
  if (keywords.has(name) || !/^[\p{L}$]/u.test(name)) return constant(keyword(name));
  const declares = node.keyword === "local";
  const local = declares ? (scope.own(name) ?? scope.declare(name)) : node.keyword === "symbol" && scope.local(name);
  if (!local || local instanceof Sym) return constant(local || symbolNamed(name));
  return (frame) => new LocalSym(name, outerFrame(frame, local.depth), local.index);
}

function compileList(type: Type, items: readonly Node[], scope: Scope): Code {
  const elements = items.map((item) => scope.compile(item));
  return (frame) => {
    const values = new Array<Value>(elements.length);
    for (let i = 0; i < elements.length; i++) values[i] = elements[i](frame);
    return new List(type, values);
  };
}

function compileBracketed(node: Bracketed, scope: Scope, exits: Exits): Code {
  if (node.bracket === "(") return node.body ? scope.compile(node.body, exits) : constant(emptySequence);
  const type = node.bracket === "{" ? types.List : node.bracket === "[" ? types.Array : types.AngleBarList;
  return compileList(type, itemsOf(node), scope);
}

function compileNew(node: New, scope: Scope): Code {
  const type = scope.compile(node.type);
  const parent = node.ofClause && scope.compile(node.ofClause);
  const contents = node.fromClause && scope.compile(node.fromClause);
  return (frame) => {
    const [made, of, from] = [type(frame), parent?.(frame), contents?.(frame)];
    try {
      const parentType = of === undefined ? undefined : requireType(of, "a type after 'of'");
      return construct(requireType(made, "a type after 'new'"), parentType, from);
    } catch (thrown) {
      throw located(thrown, scope.unit.source, node);
    }
  };
}

/** Turns a tree into nested closures, in which each variable is a slot or a symbol. */
export function compile(node: Node, scope: Scope, exits = noExits): Code {
  checkpoint();
  const { source } = scope.unit;
  switch (node.kind) {
    case "float":
      if ((node.precision ?? 53) === 53) return constant(node.value);
      throw located(new NotImplementedError("real numbers of a precision other than 53 bits"), source, node);
    case "integer":
    case "string":
      return constant(node.value);
    case "empty":
      return constant(null);
    case "identifier":
      return compileName(node.name, scope);
    case "binary":
      return compileBinary(node, scope);
    case "adjacent":
      return compileAdjacent(node, scope);
    case "prefix":
    case "postfix":
      return compileUnary(node, scope);
    case "member": {
      const key = constant(symbolNamed(node.key.name));
      return combined(node.operator === "." ? entry : hasEntry, scope.compile(node.object), key, source, node);
    }
    case "assignment":
      return compileAssignment(node, scope);
    case "augmented":
      return compileAugmented(node, scope);
    case "lambda":
      return compileLambda(node, scope);
    case "bracketed":
      return compileBracketed(node, scope, exits);
    case "commas":
      return compileList(types.Sequence, node.items, scope);
    case "block":
      return compileBlock(node, scope, exits);
    case "if":
      return compileIf(node, scope, exits);
    case "while":
      return compileWhile(node, scope, exits);
    case "for":
      return compileFor(node, scope, exits);
    case "try":
      return compileTry(node, scope, exits);
    case "new":
      return compileNew(node, scope);
    case "quote":
      return compileQuote(node, scope);
    case "command":
      return compileCommand(node, scope, exits);
    case "invalid":
      throw located(new UserError("syntax error"), source, node);
  }
}
