import { context } from "../../runtime/context";
import { Interrupted, NotImplementedError, UserError } from "../../runtime/errors";
import { setAlarm } from "../../runtime/interruption";
import { mismatch } from "../messages";
import type { Block, Command, If, Node, Try } from "../syntax/ast";
import { List } from "../values/list";
import type { Frame } from "../values/symbol";
import { types, type Value } from "../values/type";
import type { Code, Exits, Scope } from "./scope";
import { breaking, continuing, returning, Signal, throwing } from "./signals";
import { located } from "./trace";

export function compileCondition(node: Node, scope: Scope): (frame: Frame) => boolean {
  const code = scope.compile(node);
  const { source } = scope.unit;
  return (frame) => {
    const value = code(frame);
    if (value === true || value === false) return value;
    throw located(mismatch("the condition to be true or false", value), source, node);
  };
}

export function compileIf(node: If, scope: Scope, exits: Exits): Code {
  const condition = compileCondition(node.condition, scope);
  const thenClause = scope.compile(node.thenClause, exits);
  if (!node.elseClause) return (frame) => (condition(frame) ? thenClause(frame) : null);
  const elseClause = scope.compile(node.elseClause, exits);
  return (frame) => (condition(frame) ? thenClause(frame) : elseClause(frame));
}

export function compileBlock(node: Block, scope: Scope, exits: Exits): Code {
  const steps = node.items.map((item) => scope.compile(item, exits));
  return (frame) => {
    let value: Value = null;
    for (let i = 0; i < steps.length; i++) {
      value = steps[i](frame);
      if (value instanceof Signal) break;
    }
    return value;
  };
}

/** A cancel, and a fault of the engine itself, pass through `try`. */
function isCatchable(error: unknown): boolean {
  return error instanceof UserError || (error instanceof Interrupted && error.reason === "alarm");
}

export function compileTry(node: Try, scope: Scope, exits: Exits): Code {
  const body = scope.compile(node.body, exits);
  const thenClause = node.thenClause && scope.compile(node.thenClause, exits);
  const elseClause = node.elseClause && scope.compile(node.elseClause, exits);
  const { source } = scope.unit;
  return (frame) => {
    let value: Value;
    try {
      value = body(frame);
    } catch (thrown) {
      if (!isCatchable(thrown instanceof RangeError ? located(thrown, source, node) : thrown)) throw thrown;
      return elseClause ? elseClause(frame) : null;
    }
    return thenClause && !(value instanceof Signal) ? thenClause(frame) : value;
  };
}

function compileJump(signal: Signal, node: Command, scope: Scope, returnable: boolean): Code {
  const operand = node.operand.kind === "empty" ? undefined : scope.compile(node.operand);
  return (frame) => {
    signal.carried = operand?.(frame);
    if (returnable) return signal;
    throw signal;
  };
}

/** At least three significant digits, and no exponent. */
function secondsText(seconds: number): string {
  return seconds.toFixed(Math.min(12, Math.max(3, 3 - Math.floor(Math.log10(seconds)))));
}

const wallSeconds = (): number => performance.now() / 1000;

export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function compileTimed({ keyword }: Command, operand: Code): Code {
  const clock = keyword.startsWith("elapsed") ? wallSeconds : processorSeconds;
  return (frame) => {
    const start = clock();
    const value = operand(frame);
    const seconds = clock() - start;
    if (keyword === "timing" || keyword === "elapsedTiming") return new List(types.Time, [seconds, value]);
    const text = secondsText(seconds);
    context().write(keyword === "time" ? `     -- used ${text} seconds\n` : ` -- ${text} seconds elapsed\n`);
    return value;
  };
}

function compileCatch(operand: Code): Code {
  return (frame) => {
    try {
      return operand(frame);
    } catch (thrown) {
      if (thrown !== throwing) throw thrown;
      return throwing.take() ?? null;
    }
  };
}

/** Holds back an alarm. A cancel is never held back. */
function compileShield(operand: Code): Code {
  return (frame) => {
    const left = setAlarm(0);
    const start = wallSeconds();
    try {
      return operand(frame);
    } finally {
      if (left > 0) setAlarm(Math.max(1e-9, left - (wallSeconds() - start)));
    }
  };
}

export function compileCommand(node: Command, scope: Scope, exits: Exits): Code {
  switch (node.keyword) {
    case "break":
      return compileJump(breaking, node, scope, exits.loop);
    case "continue":
      return compileJump(continuing, node, scope, exits.loop);
    case "return":
      return compileJump(returning, node, scope, exits.call);
    case "throw":
      return compileJump(throwing, node, scope, false);
    case "catch":
      return compileCatch(scope.compile(node.operand));
    case "shield":
      return compileShield(scope.compile(node.operand));
    case "step":
      throw located(new NotImplementedError("the debugger"), scope.unit.source, node);
    default:
      return compileTimed(node, scope.compile(node.operand));
  }
}
