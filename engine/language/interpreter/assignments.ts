import { UserError } from "../../runtime/errors";
import { constructorName } from "../construction";
import { genericNamed, noOptions } from "../dispatch";
import { entry, setEntry } from "../indexing";
import { mismatch } from "../messages";
import { installMethod, MethodFunction } from "../methods";
import { operate } from "../operations";
import type { Assignment, AugmentedAssignment, Identifier, New, Node } from "../syntax/ast";
import { namesIn } from "../syntax/targets";
import { Fn } from "../values/function";
import { argumentsOf, isOption, isSequence } from "../values/list";
import { keyword, Sym, type Frame } from "../values/symbol";
import { asType } from "../values/traits";
import { types, type Value } from "../values/type";
import { assign, assignGlobal, symbolNamed } from "../variables";
import { combined, operationFor } from "./operators";
import { outerFrame, type Code, type Scope, type Slot } from "./scope";
import { located } from "./trace";

type Store = (frame: Frame, value: Value) => void;

function storeIn(variable: Slot | Sym): Store {
  if (variable instanceof Sym) return (_, value) => assignGlobal(variable, value);
  const { depth, index } = variable;
  return (frame, value) => (outerFrame(frame, depth)[index] = value);
}

/** Evaluates `operands` and then `value`, and hands them to `action`. The assignment's own value is the last. */
function acting(
  node: Node,
  scope: Scope,
  operands: readonly Code[],
  value: Code,
  action: (operands: Value[], value: Value, frame: Frame) => Value | void,
): Code {
  const { source } = scope.unit;
  return (frame) => {
    const values = operands.map((operand) => operand(frame));
    const assigned = value(frame);
    try {
      const result = action(values, assigned, frame);
      return result === undefined ? assigned : result;
    } catch (thrown) {
      throw located(thrown, source, node);
    }
  };
}

function toVariable(node: Node, variable: Slot | Sym, value: Code, scope: Scope): Code {
  if (!(variable instanceof Sym)) {
    const { depth, index } = variable;
    if (depth === 0) return (frame) => (frame[index] = value(frame));
    return (frame) => (outerFrame(frame, depth)[index] = value(frame));
  }
  const { source, session } = scope.unit;
  return (frame) => {
    const assigned = value(frame);
    // Most assignments in a loop replace one number by another, which can neither take nor lose a name.
    if (typeof assigned !== "object" && typeof variable.value !== "object" && !variable.isProtected) {
      if (variable.writtenAt !== session.statement) session.noteWrite(variable);
      return (variable.value = assigned);
    }
    try {
      assignGlobal(variable, assigned);
      return assigned;
    } catch (thrown) {
      throw located(thrown, source, node);
    }
  };
}

function toVariables(node: Assignment, names: readonly Identifier[], scope: Scope): Code {
  // The names are declared first, so that a local function can call itself.
  const variables = names.map(({ name }) => (node.operator === ":=" ? scope.declare(name) : scope.resolve(name)));
  const value = scope.compile(node.value);
  if (node.target.kind === "identifier") return toVariable(node, variables[0], value, scope);
  const stores = variables.map(storeIn);
  return acting(node, scope, [], value, (_, values, frame) => {
    if (!isSequence(values) || values.items.length !== stores.length) {
      throw mismatch(`a sequence of ${stores.length} values to assign`, values);
    }
    stores.forEach((store, i) => store(frame, values.items[i]));
  });
}

/** Compiles an expression whose value is about to be changed. That counts as writing the global it comes from. */
function compileChanged(owner: Node, scope: Scope): Code {
  const code = scope.compile(owner);
  let root = owner;
  while (root.kind === "member" || root.kind === "binary") root = root.kind === "member" ? root.object : root.left;
  const global = root.kind === "identifier" ? scope.resolve(root.name) : undefined;
  if (!(global instanceof Sym) || global.isProtected) return code;
  const { session } = scope.unit;
  return (frame) => {
    const value = code(frame);
    if (global.writtenAt !== session.statement) session.noteWrite(global);
    return value;
  };
}

/** The container and the key of `x#k` or `x.k`. */
function entryParts(target: Node, scope: Scope): [Code, Code] | undefined {
  if (target.kind === "binary" && target.operator === "#") {
    return [compileChanged(target.left, scope), scope.compile(target.right)];
  }
  if (target.kind !== "member") return undefined;
  const key = symbolNamed(target.key.name);
  return [compileChanged(target.object, scope), (): Value => key];
}

function toEntry(node: Node, [container, key]: [Code, Code], value: Code, scope: Scope): Code {
  const { source } = scope.unit;
  return (frame) => {
    const owner = container(frame);
    const index = key(frame);
    const assigned = value(frame);
    try {
      setEntry(owner, index, assigned);
      return assigned;
    } catch (thrown) {
      throw located(thrown, source, node);
    }
  };
}

function operatorParts(target: Node): [string, Node[]] {
  if (target.kind === "binary") return [target.operator, [target.left, target.right]];
  if (target.kind === "adjacent") return ["SPACE", [target.left, target.right]];
  if (target.kind === "prefix" || target.kind === "postfix") return [target.operator, [target.operand]];
  throw new UserError("cannot assign to this expression");
}

/** `x op y = value`. With types for operands, it installs the method for such assignments. */
function assignThrough(operator: string, operands: Value[], value: Value): Value {
  const definition = isOption(value) ? value.items[1] : value;
  if (definition instanceof Fn && operands.every(asType)) {
    installMethod(keyword(`${operator} =`), [...operands, types.Thing], value);
    return value;
  }
  return operate(genericNamed(`${operator} =`), [...operands, value]);
}

function install(operator: string, operands: Value[], definition: Value): void {
  const [first, second] = operands;
  if (operator === "SPACE" && first instanceof Fn) {
    if (first instanceof MethodFunction) return installMethod(first, argumentsOf(second), definition);
    throw mismatch("a function made by method() to install a method on", first);
  }
  if (operator === "SPACE" && !asType(first)) throw mismatch("a method function or a type before ':='", first);
  installMethod(keyword(operator), operands, definition);
}

function toConstructor(node: Assignment, target: New, scope: Scope): Code {
  const owner = keyword(constructorName(target.ofClause !== undefined, target.fromClause !== undefined));
  const operands = [target.type, target.ofClause, target.fromClause].flatMap((part) =>
    part ? [scope.compile(part)] : [],
  );
  return acting(node, scope, operands, scope.compile(node.value), (classes, value) =>
    installMethod(owner, classes, value),
  );
}

function assignIndirectly(target: Value, value: Value): Value | void {
  const method = target instanceof Sym ? undefined : genericNamed("<-").select([target]);
  if (method) return method.invoke([target, value], noOptions);
  if (!isSequence(target)) return assign(target, value);
  if (!isSequence(value) || value.items.length !== target.items.length) {
    throw mismatch(`a sequence of ${target.items.length} values to assign`, value);
  }
  target.items.forEach((each, i) => assignIndirectly(each, value.items[i]));
}

export function compileAssignment(node: Assignment, scope: Scope): Code {
  const { target, operator } = node;
  if (operator === "<-") {
    const operands = [scope.compile(target)];
    return acting(node, scope, operands, scope.compile(node.value), ([to], value) => assignIndirectly(to, value));
  }
  const names = namesIn(target);
  if (names) return toVariables(node, names, scope);
  if (target.kind === "new") return toConstructor(node, target, scope);
  const parts = entryParts(target, scope);
  if (parts) return toEntry(node, parts, scope.compile(node.value), scope);
  const [name, operandNodes] = operatorParts(target);
  const installsOnFunction = operator === ":=" && target.kind === "adjacent";
  const operands = operandNodes.map((operand, i) =>
    installsOnFunction && i === 0 ? compileChanged(operand, scope) : scope.compile(operand),
  );
  const action = operator === ":=" ? install : assignThrough;
  return acting(node, scope, operands, scope.compile(node.value), (values, value) => action(name, values, value));
}

export function compileAugmented(node: AugmentedAssignment, scope: Scope): Code {
  const { target } = node;
  const operation = operationFor(node.operator);
  if (target.kind === "identifier") {
    const updated = combined(operation, scope.compile(target), scope.compile(node.value), scope.unit.source, node);
    return toVariable(node, scope.resolve(target.name), updated, scope);
  }
  const parts = entryParts(target, scope);
  if (parts) {
    return acting(node, scope, parts, scope.compile(node.value), ([container, key], value) => {
      const updated = operation(entry(container, key), value);
      setEntry(container, key, updated);
      return updated;
    });
  }
  const [name, operandNodes] = operatorParts(target);
  const operands = operandNodes.map((operand) => scope.compile(operand));
  return acting(node, scope, operands, scope.compile(node.value), (values, value) =>
    assignThrough(name, values, operation(operate(genericNamed(name), values), value)),
  );
}
