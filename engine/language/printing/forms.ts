import { genericNamed, noOptions, type Generic } from "../dispatch";
import { mismatch } from "../messages";
import { beside, Net } from "../values/net";
import { Binding, classOf, traitsOf } from "../values/traits";
import { types, type Type, type Value } from "../values/type";
import { nameOf } from "../variables";
import { ownBinding } from "./expressions";
import { ownNet } from "./layout";
import { inlineInteger } from "./numbers";
import { ownTex, texOfName, typewriter } from "./tex";
import { ownText } from "./text";

// The printed forms of any value. `Traits` explains budgets.

const toStringMethods = genericNamed("toString");
const externalMethods = genericNamed("toExternalString");
const netMethods = genericNamed("net");
const texMethods = genericNamed("texMath");
const expressionMethods = genericNamed("expression");

/** The result of the method that a script has installed for printing `value`, if there is one. */
function byScript(generic: Generic, value: Value): Value | undefined {
  if (generic.installedMethods().length === 0) return undefined;
  const method = generic.select([value]);
  return method?.installed ? method.invoke([value], noOptions) : undefined;
}

function stringByScript(generic: Generic, value: Value): string | undefined {
  const result = byScript(generic, value);
  if (result === undefined || typeof result === "string") return result;
  throw mismatch(`the method of ${generic.name} to give a string`, result);
}

function displayed(value: Value): Value {
  return byScript(expressionMethods, value) ?? value;
}

/** `toString` */
export function textOf(given: Value, budget = Infinity): string {
  const custom = stringByScript(toStringMethods, given) ?? nameOf(given);
  if (custom !== undefined) return custom;
  const value = displayed(given);
  return traitsOf(value)?.text(value, budget) ?? ownText(value, budget, textOf, false);
}

/** `toExternalString` */
export function externalOf(value: Value): string {
  const custom = stringByScript(externalMethods, value);
  if (custom !== undefined) return custom;
  const traits = traitsOf(value);
  if (traits) return traits.external?.(value) ?? traits.text(value, Infinity);
  return nameOf(value) ?? ownText(value, Infinity, externalOf, true);
}

/** One line of at most `budget` characters. It runs no script and starts no computation. */
export function inlineOf(value: Value, budget = 80): string {
  const part = (item: Value, room: number): string => {
    const traits = traitsOf(item);
    if (traits) return nameOf(item) ?? traits.inline?.(item, room) ?? traits.text(item, room);
    if (typeof item === "bigint") return inlineInteger(item, budget);
    if (typeof item === "string") return JSON.stringify(item.slice(0, Math.max(0, room)));
    if (item instanceof Net) return part(item.toString(), room);
    return item === null ? "null" : (nameOf(item) ?? ownText(item, room, part, false));
  };
  const text = part(value, budget).replaceAll("\n", " ");
  return text.length > budget ? `${text.slice(0, Math.max(0, budget - 1))}…` : text;
}

/** `text`, cut to the budget. */
export function clipped(text: string, budget: number): string {
  return text.length > budget ? `${text.slice(0, Math.max(0, budget))}...` : text;
}

/** The two-dimensional form that `print` and the command line show. */
export function netOf(given: Value, budget = Infinity): Net {
  const custom = byScript(netMethods, given) ?? nameOf(given);
  if (typeof custom === "string" || custom instanceof Net) return Net.of(custom);
  if (custom !== undefined) throw mismatch("the method of net to give a net or a string", custom);
  return unnamedNet(displayed(given), budget);
}

function unnamedNet(value: Value, budget: number): Net {
  const traits = traitsOf(value);
  if (!traits) return ownNet(value, budget);
  return traits.net?.(value, budget) ?? Net.of(clipped(traits.text(value, budget), budget));
}

/** `describe` */
export function descriptionOf(value: Value): Net {
  return traitsOf(value)?.describe?.(value) ?? unnamedNet(value, Infinity);
}

/** `texMath` */
export function texOf(given: Value, budget = Infinity): string {
  const custom = stringByScript(texMethods, given);
  if (custom !== undefined) return custom;
  const name = nameOf(given);
  if (name !== undefined) return texOfName(name);
  const value = displayed(given);
  const traits = traitsOf(value);
  if (!traits) return ownTex(value, budget);
  return traits.tex?.(value, budget) ?? typewriter(clipped(traits.text(value, budget), budget));
}

export function bindingOf(value: Value): Binding {
  if (nameOf(value) !== undefined) return Binding.atom;
  const traits = traitsOf(value);
  return traits ? (traits.binding?.(value) ?? Binding.atom) : ownBinding(value);
}

export function typeName(type: Type): string {
  return type.name ?? inlineOf(type.value, 60);
}

const untyped = new Set([types.Nothing, types.Boolean, types.ZZ, types.String, types.Net]);

/** What follows `o5 : `, or undefined for values that have no such line. */
export function typeLineOf(value: Value): Net | undefined {
  const own = traitsOf(value)?.typeLine?.(value);
  if (own !== undefined) return own === null ? undefined : Net.of(own);
  const type = classOf(value);
  if (untyped.has(type)) return undefined;
  if (type === types.RR) return Net.of("RR (of precision 53)");
  const name = netOf(type.value, 2000);
  return type.inherits(types.Expression) ? beside(["Expression of class ", name]) : name;
}

/** Whether the command line shows the type line even after `;`, as Macaulay2 does for ideals and matrices. */
export function showsTypeWhenSilent(value: Value): boolean {
  return traitsOf(value)?.typeLineWhenSilent === true;
}
