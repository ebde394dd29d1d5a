import { UserError } from "../runtime/errors";
import type { Generic, Method } from "./dispatch";
import { inlineOf, typeName } from "./printing/forms";
import { session } from "./session";
import { nearestName } from "./spelling";
import { Sym } from "./values/symbol";
import { classOf } from "./values/traits";
import { types, type Value } from "./values/type";
import { asIndexedVariable } from "./variables";

/** A value of the wrong kind. Whoever knows its role puts that before the message. */
export class Mismatch extends UserError {}

/** A short form of `value` with its class, for messages. */
export function described(value: Value): string {
  return value === null ? "null" : `${inlineOf(value, 40)} (of class ${typeName(classOf(value))})`;
}

/** The first of `values` that is a name without a value, or is subscripted from one. */
function unassignedAmong(values: readonly Value[]): Sym | undefined {
  return values
    .map((value) => asIndexedVariable(value)?.[0] ?? value)
    .find((value): value is Sym => value instanceof Sym && !value.isProtected && value.current() === value);
}

function suggestionFor({ name }: Sym): string | undefined {
  const { globals, topLevel, builtins } = session();
  const defined = [...globals.values(), ...topLevel.values()].filter((symbol) => symbol.value !== symbol);
  const near = nearestName(name, [...defined.map((symbol) => symbol.name), ...builtins.names()]);
  return near === undefined ? undefined : `did you mean ${near}?`;
}

/** `heading` and `detail`, unless the cause is a name that m2ts lacks; with advice if the cause may be a misspelling. */
function explained(heading: string, culprits: readonly Value[], detail = ""): string {
  const name = unassignedAmong(culprits);
  const lacked = name && session().builtins.lacking(name.name);
  if (lacked !== undefined) return lacked;
  const suggestion = name && suggestionFor(name);
  return heading + (suggestion === undefined ? "" : `; ${suggestion}`) + detail;
}

export function mismatch(expected: string, given: Value): Mismatch {
  return new Mismatch(explained(`expected ${expected}, but got ${described(given)}`, [given]));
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
    explained(`no method for ${name}(${classes})`, shown, given + listing(`${name} accepts:`, signatures)),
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
    const reason = first.isProtected ? "" : ": it has no value";
    return new UserError(explained(`${first.name} is not a function${reason}`, [first]));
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
  return new UserError(explained(heading, args, given + listing("there are methods for:", near)));
}
