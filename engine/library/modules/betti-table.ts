// A Betti table is a hash table from (place, multidegree, weight) to a count.
import type { Degree } from "../../polynomials/grading";
import { LimitError } from "../../runtime/errors";
import {
  convert,
  grid,
  HashTable,
  int,
  integer,
  type Kind,
  listOf,
  mapped,
  kindOf,
  newType,
  registerClass,
  tuple,
  types,
} from "../declare";
import { mapPaced } from "../../runtime/pacing";

export interface BettiNumber {
  readonly place: number;
  readonly degree: Degree;
  readonly weight: number;
  readonly count: bigint;
}

const MOST_CELLS = 1_000_000;
const keyKind = tuple(int, listOf(int), int);

export const bettiType = newType("BettiTally", types.VirtualTally);

class BettiTable extends HashTable {}
bettiType.newTable = (entries) => tableOf(numbersIn(new HashTable(types.HashTable, entries)));

function compareNumbers(a: BettiNumber, b: BettiNumber): number {
  return a.place - b.place || (a.degree.map((d, k) => d - b.degree[k]).find(Boolean) ?? a.weight - b.weight);
}

function numbersIn(table: HashTable): BettiNumber[] {
  return table.entries().map(([key, count]) => {
    const [place, degree, weight] = convert(keyKind, key);
    return { place, degree, weight, count: convert(integer, count) };
  });
}

/** Adds up the counts of equal keys, and drops zeros. */
function tableOf(numbers: readonly BettiNumber[]): HashTable {
  const table = new BettiTable(bettiType);
  for (const { place, degree, weight, count } of numbers.toSorted(compareNumbers)) {
    const key = keyKind.to([place, degree, weight]);
    const total = count + ((table.get(key) as bigint | undefined) ?? 0n);
    if (total === 0n) table.delete(key);
    else table.set(key, total);
  }
  return table;
}

export const bettiKind: Kind<readonly BettiNumber[]> = mapped(kindOf(HashTable, bettiType), numbersIn, tableOf);

function span(values: readonly number[]): number[] {
  const [low, high] = [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  if (high - low > MOST_CELLS) throw new LimitError("this Betti table has too many rows to lay out; use `pairs`");
  return Array.from({ length: Math.max(0, high - low + 1) }, (_, k) => low + k);
}

/** The heading, the totals, and a row for each value of the weight less the place. */
function cellsOf(table: HashTable): string[][] {
  const numbers = numbersIn(table);
  const [places, rows] = [
    span(numbers.map(({ place }) => place)),
    span(numbers.map(({ place, weight }) => weight - place)),
  ];
  const [totals, counts] = [places.map(() => 0n), mapPaced(rows, () => places.map(() => 0n))];
  for (const { place, weight, count } of numbers) {
    totals[place - places[0]] += count;
    counts[weight - place - rows[0]][place - places[0]] += count;
  }
  const shown = (count: bigint): string => (count === 0n ? "." : `${count}`);
  return [
    ["", ...places.map(String)],
    ["total:", ...totals.map(shown)],
    ...mapPaced(rows, (row, k) => [`${row}:`, ...counts[k].map(shown)]),
  ];
}

function bettiText(table: HashTable): string {
  const entries = numbersIn(table).map(
    ({ place, degree, weight, count }) => `(${place},{${degree.join(", ")}},${weight}) => ${count}`,
  );
  return `new BettiTally from {${entries.join(", ")}}`;
}

function bettiTex(table: HashTable): string {
  const lines = mapPaced(cellsOf(table), (row) => row.join(" & ").replace("total:", "\\text{total:}"));
  return `\\begin{matrix}\n${lines.join("\\\\\n")}\n\\end{matrix}`;
}

registerClass(BettiTable, {
  type: bettiType,
  text: bettiText,
  inline: (table) => `Betti table, ${cellsOf(table)[1].join(" ")}`,
  net: (table) => grid(cellsOf(table), " ", "right").raised(1),
  tex: bettiTex,
});
