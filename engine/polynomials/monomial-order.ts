import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import type { Exponents } from "./monomials";

/**
 * One stage of a comparison. `lex` and `grevlex` use up the next variables; `weights` starts at the next variable,
 * as in Macaulay2, and uses up none.
 */
export type OrderBlock =
  | { readonly kind: "lex"; readonly size: number }
  | { readonly kind: "grevlex"; readonly weights: readonly number[] }
  | { readonly kind: "weights"; readonly weights: readonly number[] };

/** A linear form in the exponents of the variables from `start` on. The first form that differs decides. */
export interface OrderRow {
  readonly start: number;
  readonly weights: readonly number[];
}

function rowValue(row: OrderRow, exponents: Exponents, offset: number): number {
  const { weights } = row;
  const first = offset + row.start;
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k] * exponents[first + k];
  return sum;
}

const ones = (n: number): number[] => new Array<number>(n).fill(1);

export class MonomialOrder {
  readonly variableCount: number;
  readonly rows: readonly OrderRow[];
  private readonly isPlainGRevLex: boolean;

  constructor(readonly blocks: readonly OrderBlock[]) {
    const rows: OrderRow[] = [];
    let start = 0;
    for (const block of blocks) {
      if (block.kind === "lex") {
        for (let k = 0; k < block.size; k++) rows.push({ start: start++, weights: [1] });
        continue;
      }
      if (block.weights.length > 0) rows.push({ start, weights: block.weights });
      if (block.kind === "weights") continue;
      if (block.weights.some((weight) => weight <= 0)) throw new UserError("expected positive weights for GRevLex");
      for (let k = block.weights.length - 1; k > 0; k--) rows.push({ start: start + k, weights: [-1] });
      start += block.weights.length;
    }
    this.variableCount = start;
    this.rows = rows;
    this.isPlainGRevLex =
      blocks.length === 1 && blocks[0].kind === "grevlex" && blocks[0].weights.every((w) => w === 1);
    this.checkRows();
  }

  static grevlex(variablesOrWeights: number | readonly number[]): MonomialOrder {
    const weights = typeof variablesOrWeights === "number" ? ones(variablesOrWeights) : variablesOrWeights;
    return new MonomialOrder([{ kind: "grevlex", weights }]);
  }

  static lex(size: number): MonomialOrder {
    return new MonomialOrder([{ kind: "lex", size }]);
  }

  /** Macaulay2's `Eliminate count`: the degree in the first `count` variables, then GRevLex. */
  static eliminate(count: number, variablesOrWeights: number | readonly number[]): MonomialOrder {
    return new MonomialOrder([
      { kind: "weights", weights: ones(count) },
      ...MonomialOrder.grevlex(variablesOrWeights).blocks,
    ]);
  }

  /** The positive weights of the variables that the order compares first, if it starts that way. */
  get gradingWeights(): readonly number[] | undefined {
    const weights = this.rows[0]?.weights ?? [];
    return weights.length === this.variableCount && weights.every((weight) => weight > 0) ? weights : undefined;
  }

  equals(other: MonomialOrder): boolean {
    return this === other || JSON.stringify(this.rows) === JSON.stringify(other.rows);
  }

  /** Positive when the monomial of `a` at offset `i` is the larger. */
  compare(a: Exponents, i: number, b: Exponents, j: number): number {
    if (this.isPlainGRevLex) {
      let degree = 0;
      let last = 0;
      for (let v = 0; v < this.variableCount; v++) {
        const difference = a[i + v] - b[j + v];
        degree += difference;
        if (difference !== 0) last = -difference;
      }
      return degree !== 0 ? degree : last;
    }
    return this.compareFromRow(0, a, i, b, j);
  }

  compareFromRow(first: number, a: Exponents, i: number, b: Exponents, j: number): number {
    for (let k = first; k < this.rows.length; k++) {
      const difference = rowValue(this.rows[k], a, i) - rowValue(this.rows[k], b, j);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  /** The indices of `count` consecutive monomials, from the largest to the smallest. */
  sortDescending(exponents: Int32Array, count: number): Int32Array {
    const n = this.variableCount;
    return sortByKeys(
      count,
      this.rows.length,
      (row, values) => this.fillKey(row, exponents, values),
      (i, j) => this.compare(exponents, i * n, exponents, j * n),
    );
  }

  /** Writes the value of one of `rows` on each of the consecutive monomials. */
  fillKey(row: number, exponents: Int32Array, values: Float64Array): void {
    for (let i = 0; i < values.length; i++) values[i] = rowValue(this.rows[row], exponents, i * this.variableCount);
  }

  private checkRows(): void {
    const decided = new Uint8Array(this.variableCount);
    for (const { start, weights } of this.rows) {
      if (start + weights.length > this.variableCount) throw new UserError("the order has more weights than variables");
      // With exponents below 2^30 this keeps every weighted degree exact in a double.
      if (weights.reduce((sum, weight) => sum + Math.abs(weight), 0) > 2 ** 22) {
        throw new UserError("the weights of a monomial order may add up to at most 2^22");
      }
      weights.forEach((weight, k) => {
        if (weight < 0 && !decided[start + k])
          throw new UserError("expected an order in which every variable exceeds 1");
        if (weight > 0) decided[start + k] = 1;
      });
    }
  }
}

/**
 * Sorts 0, ..., count - 1 downwards by the integer keys that `fill` writes, the first key deciding first. As many
 * keys as fit are packed with the index into one double and sorted natively; `compare` settles what remains.
 */
export function sortByKeys(
  count: number,
  keyCount: number,
  fill: (key: number, values: Float64Array) => void,
  compare: (i: number, j: number) => number,
): Int32Array {
  const sorted = new Int32Array(count);
  if (count <= 8) {
    for (let i = 0; i < count; i++) {
      let place = i;
      for (; place > 0 && compare(sorted[place - 1], i) < 0; place--) sorted[place] = sorted[place - 1];
      sorted[place] = i;
    }
    return sorted;
  }
  const [packed, values] = [new Float64Array(count), new Float64Array(count)];
  let used = 0;
  for (let range = count; used < keyCount; used++) {
    checkpoint();
    fill(used, values);
    let [low, high] = [Infinity, -Infinity];
    for (let i = 0; i < count; i++) {
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
    const radix = high - low + 1;
    range *= radix;
    if (range > 2 ** 52) break;
    if (radix > 1) for (let i = 0; i < count; i++) packed[i] = packed[i] * radix + (high - values[i]);
  }
  for (let i = 0; i < count; i++) packed[i] = packed[i] * count + i;
  sortInterruptibly(packed);
  for (let i = 0; i < count; i++) {
    values[i] = Math.floor(packed[i] / count);
    sorted[i] = packed[i] - values[i] * count;
  }
  let comparisons = 0;
  const descending = (i: number, j: number): number => {
    if ((++comparisons & 0xffff) === 0) checkpoint();
    return compare(j, i);
  };
  for (let start = 0, end = 1; used < keyCount && start < count; start = end++) {
    while (end < count && values[end] === values[start]) end++;
    if (end - start > 1) sorted.subarray(start, end).sort(descending);
  }
  return sorted;
}

/** Partitions distinct values until each part is small enough for the native sort, which cannot be cancelled. */
function sortInterruptibly(values: Float64Array): void {
  checkpoint();
  if (values.length <= 1 << 17) return void values.sort();
  const pivot = Float64Array.from({ length: 15 }, (_, k) => values[Math.floor((values.length * k) / 15)]).sort()[7];
  let split = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= pivot) continue;
    values[i] = values[split];
    values[split++] = value;
  }
  sortInterruptibly(values.subarray(0, split));
  sortInterruptibly(values.subarray(split));
}
