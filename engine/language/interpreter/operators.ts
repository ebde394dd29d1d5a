import { checkpoint } from "../../runtime/interruption";
import { genericNamed } from "../dispatch";
import { entry, hasEntry, sizeOf } from "../indexing";
import { multiply, quotient, remainder } from "../integers";
import { compare, equal, operate, sumOf } from "../operations";
import type { Adjacent, Binary, Postfix, Prefix, Span } from "../syntax/ast";
import { leftChain } from "../syntax/walk";
import { same } from "../values/equality";
import { Fn } from "../values/function";
import { List, optionPair, sequence } from "../values/list";
import { types, type Value } from "../values/type";
import type { Code, Scope } from "./scope";
import { located, type Source } from "./trace";

export type Operation = (a: Value, b: Value) => Value;

const [plus, minus, times, divide, modulo, under, equality, adjacency] = "+ - * // % _ == SPACE"
  .split(" ")
  .map(genericNamed);

/** Operators that have no methods, and the cases of others that are too common to dispatch. */
const direct = new Map<string, Operation>([
  ["+", (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? a + b : operate(plus, [a, b]))],
  ["-", (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? a - b : operate(minus, [a, b]))],
  ["*", (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? multiply(a, b) : operate(times, [a, b]))],
  ["//", (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? quotient(a, b) : operate(divide, [a, b]))],
  ["%", (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? remainder(a, b) : operate(modulo, [a, b]))],
  ["==", (a, b) => (typeof a === "bigint" && typeof b === "bigint" ? a === b : operate(equality, [a, b]))],
  [
    "_",
    (a, b) =>
      typeof b === "bigint" && a instanceof List && a.type === types.List ? entry(a, b) : operate(under, [a, b]),
  ],
  ["!=", (a, b) => !equal(a, b)],
  ["<", (a, b) => compare(a, b) < 0],
  ["<=", (a, b) => compare(a, b) <= 0],
  [">", (a, b) => compare(a, b) > 0],
  [">=", (a, b) => compare(a, b) >= 0],
  ["===", same],
  ["=!=", (a, b) => !same(a, b)],
  ["#", entry],
  ["#?", hasEntry],
  ["=>", optionPair],
]);

export function operationFor(operator: string): Operation {
  let operation = direct.get(operator);
  if (!operation) {
    const generic = genericNamed(operator);
    direct.set(operator, (operation = (a, b) => operate(generic, [a, b])));
  }
  return operation;
}

/** Applies `operation` to the values of two expressions, and places its errors at `span`. */
export function combined(operation: Operation, left: Code, right: Code, source: Source, span: Span): Code {
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    try {
      return operation(a, b);
    } catch (thrown) {
      throw located(thrown, source, span);
    }
  };
}

function shortCircuit(link: Binary, left: Code, scope: Scope): Code {
  const right = scope.compile(link.right);
  const decisive = link.operator === "or";
  const operation = operationFor(link.operator);
  const { source } = scope.unit;
  return (frame) => {
    const a = left(frame);
    if (a === decisive) return a;
    const b = right(frame);
    if (typeof a === "boolean" && typeof b === "boolean") return b;
    try {
      return operation(a, b);
    } catch (thrown) {
      throw located(thrown, source, link);
    }
  };
}

function longSum(first: Code, links: readonly Binary[], scope: Scope): Code {
  const terms = [first, ...links.map((link) => scope.compile(link.right))];
  const negated = [false, ...links.map((link) => link.operator === "-")];
  const { source } = scope.unit;
  const { start, end } = links[links.length - 1];
  return (frame) => {
    const values = terms.map((term) => term(frame));
    try {
      return sumOf(values, negated);
    } catch (thrown) {
      throw located(thrown, source, { start, end });
    }
  };
}

function longChain(first: Code, links: readonly Binary[], scope: Scope): Code {
  const operands = links.map((link) => scope.compile(link.right));
  const operations = links.map((link) => operationFor(link.operator));
  const { source } = scope.unit;
  return (frame) => {
    let value = first(frame);
    for (let i = 0; i < links.length; i++) {
      const operand = operands[i](frame);
      try {
        checkpoint();
        value = operations[i](value, operand);
      } catch (thrown) {
        throw located(thrown, source, links[i]);
      }
    }
    return value;
  };
}

/** A run of this many operators is evaluated by a loop, so that no chain deepens the stack. */
const LONG_RUN = 6;

function family(operator: string): "logic" | "sum" | "other" {
  return operator === "and" || operator === "or" ? "logic" : operator === "+" || operator === "-" ? "sum" : "other";
}

export function compileBinary(node: Binary, scope: Scope): Code {
  const { first, links } = leftChain(node);
  let code = scope.compile(first);
  for (let i = 0; i < links.length;) {
    const link = links[i];
    const kind = family(link.operator);
    let end = i + 1;
    while (kind !== "logic" && end < links.length && family(links[end].operator) === kind) end++;
    if (end - i >= LONG_RUN) {
      code = (kind === "sum" ? longSum : longChain)(code, links.slice(i, end), scope);
      i = end;
      continue;
    }
    if (kind === "logic") code = shortCircuit(link, code, scope);
    else code = combined(operationFor(link.operator), code, scope.compile(link.right), scope.unit.source, link);
    i++;
  }
  return code;
}

function unaryOperation(operator: string): (operand: Value) => Value {
  const generic = genericNamed(operator);
  if (operator === "#") return sizeOf;
  if (operator === "-") return (x) => (typeof x === "bigint" ? -x : operate(generic, [x]));
  if (operator === "not") return (x) => (typeof x === "boolean" ? !x : operate(generic, [x]));
  return (x) => operate(generic, [x]);
}

export function compileUnary(node: Prefix | Postfix, scope: Scope): Code {
  const operand = scope.compile(node.operand);
  const operation = unaryOperation(node.operator);
  const { source } = scope.unit;
  return (frame) => {
    const value = operand(frame);
    try {
      return operation(value);
    } catch (thrown) {
      throw located(thrown, source, node);
    }
  };
}

export function compileAdjacent(node: Adjacent, scope: Scope): Code {
  const { source } = scope.unit;
  const callee = scope.compile(node.left);
  const body = node.right.kind === "bracketed" && node.right.bracket === "(" ? node.right.body : undefined;
  if (body?.kind !== "commas") {
    const argument = scope.compile(node.right);
    return (frame) => {
      const f = callee(frame);
      const x = argument(frame);
      try {
        return f instanceof Fn ? f.apply(x) : operate(adjacency, [f, x]);
      } catch (thrown) {
        throw located(thrown, source, node);
      }
    };
  }
  const args = body.items.map((item) => scope.compile(item));
  if (args.length === 2) {
    const [first, second] = args;
    return (frame) => {
      const f = callee(frame);
      const x = first(frame);
      const y = second(frame);
      try {
        return f instanceof Fn ? f.apply2(x, y) : operate(adjacency, [f, sequence([x, y])]);
      } catch (thrown) {
        throw located(thrown, source, node);
      }
    };
  }
  return (frame) => {
    const f = callee(frame);
    const items = args.map((argument) => argument(frame));
    try {
      return f instanceof Fn ? f.applyMany(items) : operate(adjacency, [f, sequence(items)]);
    } catch (thrown) {
      throw located(thrown, source, node);
    }
  };
}
