import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { mismatch } from "../messages";
import type { For, Node, While } from "../syntax/ast";
import { walk } from "../syntax/walk";
import { checkedLength, List, list } from "../values/list";
import type { Frame } from "../values/symbol";
import type { Value } from "../values/type";
import { compileCondition } from "./control";
import { filled, Scope, type Code, type Exits } from "./scope";
import { breaking, continuing, returning, Signal } from "./signals";
import { located } from "./trace";

/** Runs the clauses of a loop once. Gives the value of the whole loop if this pass ends it, and else undefined. */
type Pass = (frame: Frame, collected: Value[]) => Value | undefined;

function caught(clause: Code, frame: Frame): Value {
  try {
    return clause(frame);
  } catch (thrown) {
    if (thrown === breaking || thrown === continuing) return thrown as Signal;
    throw thrown;
  }
}

function compilePass(node: For | While, scope: Scope, exits: Exits): Pass {
  const inner: Exits = { loop: true, call: exits.call };
  const listClause = node.listClause && scope.compile(node.listClause, inner);
  const doClause = node.doClause && scope.compile(node.doClause, inner);
  const { source } = scope.unit;
  const ending = (signal: Signal, collected: Value[]): Value => {
    if (signal === returning) return signal;
    const carried = signal.take();
    return carried !== undefined ? carried : listClause ? list(collected) : null;
  };
  return (frame, collected) => {
    checkpoint();
    if (listClause) {
      const value = caught(listClause, frame);
      if (!(value instanceof Signal)) checkedLength(collected.push(value));
      else if (value !== continuing) return ending(value, collected);
      else if (value.carried !== undefined) checkedLength(collected.push(value.take() ?? null));
    }
    if (!doClause) return undefined;
    const value = caught(doClause, frame);
    if (!(value instanceof Signal)) return undefined;
    if (value !== continuing) return ending(value, collected);
    if (value.take() === undefined) return undefined;
    throw located(new UserError("'continue' with a value belongs in a 'list' clause"), source, node);
  };
}

export function compileWhile(node: While, scope: Scope, exits: Exits): Code {
  const condition = compileCondition(node.condition, scope);
  const pass = compilePass(node, scope, exits);
  return (frame) => {
    const collected: Value[] = [];
    while (condition(frame)) {
      const result = pass(frame, collected);
      if (result !== undefined) return result;
    }
    return node.listClause ? list(collected) : null;
  };
}

/** Whether something in the loop can keep its variables alive, so that each run of it needs a frame of its own. */
function captures(node: For): boolean {
  let found = false;
  walk(node, ({ kind }) => !(found ||= kind === "lambda" || kind === "quote"));
  return found;
}

function compileChecked<T>(
  node: Node,
  scope: Scope,
  expected: string,
  read: (value: Value) => T | undefined,
): (frame: Frame) => T {
  const code = scope.compile(node);
  const { source } = scope.unit;
  return (frame: Frame): T => {
    const value = code(frame);
    const checked = read(value);
    if (checked === undefined) throw located(mismatch(expected, value), source, node);
    return checked;
  };
}

const asInteger = (value: Value): bigint | undefined => (typeof value === "bigint" ? value : undefined);
const asElements = (value: Value): ArrayLike<Value> | undefined =>
  value instanceof List ? value.items : typeof value === "string" ? value : undefined;

export function compileFor(node: For, outer: Scope, exits: Exits): Code {
  const elements = node.inClause && compileChecked(node.inClause, outer, "a list or a string after 'in'", asElements);
  const from = node.fromClause && compileChecked(node.fromClause, outer, "an integer after 'from'", asInteger);
  const to = node.toClause && compileChecked(node.toClause, outer, "an integer after 'to'", asInteger);
  const ownFrame = captures(node);
  const scope = new Scope(outer.unit, outer, ownFrame);
  const slot = scope.declareSlot(node.variable.name);
  const when = node.whenClause && compileCondition(node.whenClause, scope);
  const pass = compilePass(node, scope, exits);
  const { size } = scope.frame;
  return (enclosing) => {
    const items = elements?.(enclosing);
    let counter = from?.(enclosing) ?? 0n;
    const last = to?.(enclosing);
    const count = items !== undefined ? items.length : last !== undefined ? Number(last - counter) + 1 : Infinity;
    const frame = ownFrame ? filled([enclosing], size) : enclosing;
    const collected: Value[] = [];
    for (let i = 0; i < count; i++) {
      frame[slot] = items !== undefined ? items[i] : counter++;
      if (when && !when(frame)) break;
      const result = pass(frame, collected);
      if (result !== undefined) return result;
    }
    return node.listClause ? list(collected) : null;
  };
}
