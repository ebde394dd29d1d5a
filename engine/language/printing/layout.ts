import { Rational } from "../../fields/rational";
import { checkpoint, smallStep } from "../../runtime/interruption";
import { everyPaced, mapPaced } from "../../runtime/pacing";
import { compareText } from "../collation";
import { HashTable } from "../values/hash-table";
import { isOption, isSequence, List } from "../values/list";
import { beside, fraction, Net, parenthesized, separated, stack, subscripted, superscripted } from "../values/net";
import { types, type Value } from "../values/type";
import { asIndexedVariable, IndexedVariableTable } from "../variables";
import { writeExpression } from "./expressions";
import { clipped, netOf, textOf, typeName } from "./forms";
import { realText } from "./numbers";
import { bracketsOf, formsWithin, ownText } from "./text";

type Part = (value: Value, budget: number) => Net;

function netsWithin<I>(items: readonly I[], budget: number, form: (item: I, budget: number) => Net): Net[] {
  const nets = formsWithin(items, budget, form, (net) => net.area);
  return nets.length < items.length ? [...nets, Net.of("...")] : nets;
}

/** `Name{...}` around a column of rows. */
function labelled(name: string, column: readonly Net[]): Net {
  return beside([`${name}{`, stack(column), "}"]);
}

function expressionNet(value: List, budget: number): Net | undefined {
  const endsRaised = (factor: Value): boolean =>
    factor instanceof List && factor.type === types.Power && factor.items[1] !== 1n;
  return writeExpression<Net>(value, {
    leaf: (item) => netOf(item, budget),
    parenthesized,
    sum: (terms, signs) => beside(terms.flatMap((term, i) => (i > 0 ? [` ${signs[i - 1]} `, term] : [term]))),
    product(factors, values) {
      const baseline = (i: number): string => factors[i].rows[factors[i].height - 1] ?? "";
      const touches = (i: number): boolean =>
        endsRaised(values[i - 1]) || baseline(i - 1).endsWith(")") || baseline(i).startsWith("(");
      return beside(factors.flatMap((factor, i) => (i > 0 && !touches(i) ? ["*", factor] : [factor])));
    },
    negated: (operand) => beside(["-", operand]),
    power: superscripted,
    quotient: fraction,
    raises: true,
  });
}

function verticalNet({ type, items }: List, budget: number, part: Part): Net {
  if (items.length === 0) return Net.of("{}");
  let nets = netsWithin(items, budget, part);
  if (type.inherits(types.NumberedVerticalList)) {
    const width = `${nets.length - 1}`.length;
    nets = mapPaced(nets, (net, i) => beside([`${i}`.padEnd(width), " => ", net]));
  }
  const column = stack(nets);
  const rows = mapPaced(column.rows, (row) => `{${row.padEnd(column.width)}}`);
  return new Net(rows, column.height);
}

export function listNet(value: List, budget: number, part: Part): Net {
  const { type, items } = value;
  const indexed = asIndexedVariable(value);
  if (indexed) {
    const indices = isSequence(indexed[1]) ? indexed[1].items : [indexed[1]];
    return subscripted(indexed[0].name, separated(netsWithin(indices, budget, netOf), ","));
  }
  if (isOption(value)) {
    const key = part(items[0], budget);
    return beside([isOption(items[0]) ? beside(["(", key, ")"]) : key, " => ", part(items[1], budget)]);
  }
  if (type === types.Time && items.length === 2) {
    return stack([part(items[1], budget), `-- ${textOf(items[0])} seconds`]);
  }
  if (type.inherits(types.VerticalList)) return verticalNet(value, budget, part);
  const inside = separated(
    netsWithin(items, budget, (item, room) => (item === null ? Net.of("") : part(item, room))),
    ", ",
  );
  const [open, close] = bracketsOf(type);
  const prefix = !type.inherits(types.VisibleList)
    ? typeName(type)
    : isSequence(value) && items.length === 1
      ? "1 : "
      : "";
  return beside([prefix + open, inside, close]);
}

export function tableNet(table: HashTable, budget: number, part: Part): Net {
  if (table.type === types.Set) return beside(["set {", separated(netsWithin(table.keys(), budget, part), ", "), "}"]);
  const entries = table.entries();
  const row = ([key, value]: [Value, Value], room: number): Net => beside([part(key, room), " => ", part(value, room)]);
  const rows = formsWithin(entries, budget, row, (net) => net.area);
  const ordered = sortedRows(rows, entries);
  return labelled(typeName(table.type), rows.length < entries.length ? [...ordered, Net.of("...")] : ordered);
}

/** By the printed form of the keys. Integer keys are in order already. */
function sortedRows(rows: readonly Net[], entries: readonly [Value, Value][]): readonly Net[] {
  if (everyPaced(entries, ([key]) => typeof key === "bigint")) return rows;
  const keyed = mapPaced(rows, (net, i) => ({ net, text: textOf(entries[i][0], 200) }));
  return mapPaced(
    keyed.sort((a, b) => (smallStep(), compareText(a.text, b.text))),
    ({ net }) => net,
  );
}

function rationalNet({ numerator, denominator }: Rational, budget: number): Net {
  if (denominator === 1n) return netOf(numerator, budget);
  const size = fraction(netOf(numerator < 0n ? -numerator : numerator, budget), netOf(denominator, budget));
  return numerator < 0n ? beside(["- ", size]) : size;
}

/** The two-dimensional form of one of the language's own values. */
export function ownNet(value: Value, budget: number): Net {
  if (value instanceof Net) return value;
  if (value instanceof Rational) return rationalNet(value, budget);
  if (value instanceof List && !value.type.mutable)
    return expressionNet(value, budget) ?? listNet(value, budget, netOf);
  if (
    value instanceof HashTable &&
    (!value.type.mutable || value.size === 0) &&
    !(value instanceof IndexedVariableTable)
  )
    return tableNet(value, budget, netOf);
  return Net.of(clipped(ownText(value, budget, textOf, false), budget));
}

/** What follows `o5 = `. A real number on its own shows all its digits. */
export function topLevelNet(value: Value, budget: number): Net {
  return typeof value === "number" ? Net.of(realText(value, 15)) : netOf(value, budget);
}

/** Breaks a net that is wider than `width` into strips, after a space where there is one, with rules between them. */
export function wrapped(net: Net, width: number, ruled = true): Net {
  if (width <= 0 || net.width <= width) return net;
  const baseline = net.rows[net.height - 1] ?? "";
  const isBlank = (column: number): boolean => net.rows.every((row) => (row[column] ?? " ") === " ");
  const strips: (Net | string)[] = [];
  for (let start = 0; start < net.width;) {
    checkpoint();
    let end = Math.min(net.width, start + width);
    if (end < net.width) {
      let space = end;
      while (space > start + width / 3 && !(baseline[space] === " " && isBlank(space))) space--;
      if (space > start + width / 3) end = space;
    }
    const rows = net.rows.map((row) => row.slice(start, end));
    const [first, last] = [rows.findIndex((row) => row.trim() !== ""), rows.findLastIndex((row) => row.trim() !== "")];
    if (start > 0 && ruled) strips.push("-".repeat(width));
    if (first >= 0) strips.push(new Net(rows.slice(first, last + 1), net.height - first));
    for (start = end; start < net.width && isBlank(start);) start++;
  }
  return stack(strips);
}
