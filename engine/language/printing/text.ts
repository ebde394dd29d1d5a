import { Rational } from "../../fields/rational";
import { checkpoint } from "../../runtime/interruption";
import { joinPaced, mapPaced, replacePaced } from "../../runtime/pacing";
import { OutputStream } from "../output";
import { Fn } from "../values/function";
import { HashTable } from "../values/hash-table";
import { isOption, List } from "../values/list";
import { Net } from "../values/net";
import { Sym } from "../values/symbol";
import { Binding } from "../values/traits";
import { Atom, Type, types, type Value } from "../values/type";
import { asIndexedVariable, IndexedVariableTable } from "../variables";
import { writeExpression } from "./expressions";
import { bindingOf, textOf, typeName } from "./forms";
import { integerText, realExternal, realText } from "./numbers";

type Part = (value: Value, budget: number) => string;

/** The forms of `items`, up to the first that exhausts the budget. */
export function formsWithin<I, T>(
  items: Iterable<I>,
  budget: number,
  form: (item: I, budget: number) => T,
  size: (form: T) => number,
): T[] {
  const forms: T[] = [];
  for (const item of items) {
    if (budget < 0) break;
    checkpoint();
    forms.push(form(item, budget));
    budget -= size(forms[forms.length - 1]) + 1;
  }
  return forms;
}

function joined<I>(items: readonly I[], budget: number, form: (item: I, budget: number) => string, by: string): string {
  const forms = formsWithin(items, budget, form, (text) => text.length);
  return joinPaced(forms, by) + (forms.length < items.length ? by : "");
}

const escapes = new Map(Object.entries({ '"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t", "\r": "\\r" }));

export function quoted(text: string): string {
  return `"${replacePaced(text, /["\\\n\t\r]/g, (character) => escapes.get(character) ?? character)}"`;
}

export function bracketsOf(type: Type): [string, string] {
  if (type.inherits(types.Sequence)) return ["(", ")"];
  if (type.inherits(types.Array)) return ["[", "]"];
  return type.inherits(types.AngleBarList) ? ["<|", "|>"] : ["{", "}"];
}

/** Whether lists of this type are written with brackets alone. */
export function isPlainList(type: Type): boolean {
  return type.parent === types.VisibleList && type.name !== undefined;
}

/** Mutable containers can hold themselves, so they show only their size. */
export function sizeOnly(type: Type, size: number): string {
  return `${typeName(type)}{${size === 0 && type.inherits(types.BasicList) ? "" : `...${size}...`}}`;
}

function pairText([key, value]: readonly Value[], budget: number, part: Part): string {
  const left = isOption(key) ? `(${part(key, budget)})` : part(key, budget);
  return `${left} => ${part(value, budget - left.length)}`;
}

function listText(value: List, budget: number, part: Part, external: boolean): string {
  const { type, items } = value;
  const enclosed = (index: Value): string =>
    bindingOf(index) < Binding.atom || asIndexedVariable(index) ? `(${part(index, budget)})` : part(index, budget);
  const indexed = asIndexedVariable(value);
  if (indexed) return `${indexed[0].name}_${enclosed(indexed[1])}`;
  if (isOption(value)) return pairText(items, budget, part);
  if (type.mutable && !external) return sizeOnly(type, items.length);
  const expression = external
    ? undefined
    : writeExpression<string>(value, {
        leaf: (item) => part(item, budget),
        parenthesized: (inner) => `(${inner})`,
        sum: (terms, signs) => terms.map((term, i) => (i > 0 ? signs[i - 1] + term : term)).join(""),
        product: (factors) => factors.join("*"),
        negated: (operand) => `-${operand}`,
        power: (base, exponent) => `${base}^${exponent}`,
        quotient: (numerator, denominator) => `${numerator}/${denominator}`,
        raises: false,
      });
  if (expression !== undefined) return expression;
  const element: Part = (item, room) => (item === null && items.length > 1 && part === textOf ? "" : part(item, room));
  const inside = joined(items, budget, element, external || type === types.Sequence ? "," : ", ");
  if (type === types.Sequence && items.length === 1) return external ? `1:(${inside})` : `1 : (${inside})`;
  if (isPlainList(type)) return bracketsOf(type).join(inside);
  return external ? `new ${typeName(type)} from {${inside}}` : `${typeName(type)}{${inside}}`;
}

function tableText(table: HashTable, budget: number, part: Part, external: boolean): string {
  if (table instanceof IndexedVariableTable) return table.symbol.name;
  if (table.type.mutable && !external) return sizeOnly(table.type, table.size);
  if (table.type === types.Set && !external) return `set {${joined(table.keys(), budget, part, ", ")}}`;
  const pair = (entry: [Value, Value], room: number): string => pairText(entry, room, part);
  return `new ${typeName(table.type)} from {${joined(table.entries(), budget, pair, ", ")}}`;
}

/** `toString` or `toExternalString` of one of the language's own values, whose elements `part` writes. */
export function ownText(value: Value, budget: number, part: Part, external: boolean): string {
  if (typeof value === "bigint") return integerText(value, budget);
  if (typeof value === "string") return external ? quoted(value) : value;
  if (typeof value === "number") return external ? realExternal(value) : realText(value);
  if (typeof value === "boolean") return String(value);
  if (value === null) return "null";
  if (value instanceof Rational) {
    const numerator = integerText(value.numerator, budget);
    const whole = value.denominator === 1n && !external;
    return whole || numerator.length > budget ? numerator : `${numerator}/${integerText(value.denominator, budget)}`;
  }
  if (value instanceof List) return listText(value, budget, part, external);
  if (value instanceof HashTable) return tableText(value, budget, part, external);
  if (value instanceof Sym) {
    const bare = !external || (value.current() === value && value.type === types.Symbol);
    return bare ? value.name : `symbol ${value.name}`;
  }
  if (value instanceof Net) {
    if (!external) return value.toString();
    return `((stack(${joinPaced(mapPaced(value.rows, quoted), ",")}))^${value.height < 1 ? `(${value.height - 1})` : value.height - 1})`;
  }
  if (value instanceof Type) return value.name ?? `${typeName(value.type)} of ${typeName(value.parent ?? types.Thing)}`;
  if (value instanceof Fn) return value.name ?? `-*Function${value.place()}*-`;
  if (value instanceof Atom || value instanceof OutputStream) return value.name;
  throw new TypeError(`no printed form for ${value.constructor.name}`);
}
