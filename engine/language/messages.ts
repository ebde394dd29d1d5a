import { UserError } from "../runtime/errors";
import type { Generic, Method } from "./dispatch";
import { inlineOf, typeName } from "./printing/forms";
import { session } from "./session";
import { Sym } from "./values/symbol";
import { classOf } from "./values/traits";
import { types, type Value } from "./values/type";

/** A value of the wrong kind. Whoever knows its role puts that before the message. */
export class Mismatch extends UserError {}

/** A short form of `value` with its class, for messages. */
export function described(value: Value): string {
  return value === null ? "null" : `${inlineOf(value, 40)} (of class ${typeName(classOf(value))})`;
}

/** If one of `values` is a name without a value: a sentence on what may have been meant. */
function adviceAmong(values: readonly Value[]): string {
  const active = session();
  for (const value of values) {
    if (!(value instanceof Sym) || value.isProtected || value.current() !== value) continue;
    const defined = [...active.globals.values()].filter((symbol) => symbol.value !== symbol);
    const names = defined.map(({ name }) => name);
    return `\n${active.builtins.adviceOn(value.name, names) ?? `${value.name} has no value`}`;
  }
  return "";
}

export function mismatch(expected: string, given: Value): Mismatch {
  return new Mismatch(`expected ${expected}, but got ${described(given)}${adviceAmong([given])}`);
}

const SHOWN = 12;

function listing(heading: string, signatures: readonly string[]): string {
  const distinct = [...new Set(signatures)];
  if (distinct.length === 0) return "";
  const more = distinct.length > SHOWN ? [`and ${distinct.length - SHOWN} more`] : [];
  return `\n${heading}${[...distinct.slice(0, SHOWN), ...more].map((line) => `\n  ${line}`).join("")}`;
}

function allMethods(generic: Generic): Method[] {
  return [...generic.installedMethods(), ...generic.builtinMethods];
}

export function noMethod(name: string, generic: Generic, args: readonly Value[]): UserError {
  const shown = args.slice(0, 8);
  const classes = shown.map((value) => typeName(classOf(value))).join(", ") + (args.length > 8 ? ", ..." : "");
  const given = shown.map((value, i) => `\n  argument ${i + 1}: ${described(value)}`).join("");
  const signatures = allMethods(generic).map((method) => `${name}(${method.types.map(typeName).join(", ")})`);
  return new UserError(
    `no method for ${name}(${classes})${given}${adviceAmong(shown)}${listing(`${name} accepts:`, signatures)}`,
  );
}

const POSTFIX = new Set(["!", "_*", "^*", "(*)", "~"]);

export function operatorForm(operator: string, operands: readonly string[]): string {
  if (operator.endsWith(" =")) return `${operatorForm(operator.slice(0, -2), operands.slice(0, -1))} = ...`;
  if (operands.length === 1) return POSTFIX.has(operator) ? `${operands[0]} ${operator}` : `${operator} ${operands[0]}`;
  return operands.join(operator === "SPACE" ? " " : ` ${operator} `);
}

export function noOperatorMethod(operator: Generic, args: readonly Value[]): UserError {
  const { name } = operator;
  const [first] = args;
  if (name === "SPACE" && first instanceof Sym && first.type === types.Symbol && first.current() === first) {
    const advice = adviceAmong([first]).slice(1);
    if (advice.startsWith("m2ts")) return new UserError(advice);
    const hint = advice === "" || advice.endsWith("has no value") ? "" : `; ${advice}`;
    return new UserError(`${first.name} is not a function${first.isProtected ? "" : ": it has no value"}${hint}`);
  }
  const classes = args.map(classOf);
  const form = operatorForm(name, classes.map(typeName));
  const sides = args.length === 1 ? ["operand"] : ["left", "right", "value"];
  const given = args.map((value, i) => `\n  ${sides[i]}: ${described(value)}`).join("");
  const near = allMethods(operator)
    .filter((method) => method.types.length === args.length && method.types[0] !== types.Thing)
    .filter((method) => args.length === 1 || classes[0].inherits(method.types[0]))
    .map((method) => operatorForm(name, method.types.map(typeName)));
  const heading = name === "SPACE" ? `no method for the adjacent objects ${form}` : `no method for ${form}`;
  return new UserError(`${heading}${given}${adviceAmong(args)}${listing("there are methods for:", near)}`);
}
