// The inner loops of multiplication, on keys and digits.
import { checkpoint } from "../../runtime/interruption";
import { sortByKeys } from "../monomial-order";
import { hashMonomials, MonomialTable } from "../monomial-table";

/**
 * Terms by ascending key. Digits of one significance form a plane.
 *
 *     keys:   | term 0: `width` words | term 1 | ...
 *     digits: | plane 0: `step` doubles, one for each term | plane 1 | ...
 */
export interface Packed {
  readonly count: number;
  readonly keys: Int32Array;
  readonly planes: number;
  readonly step: number;
  readonly digits: Float64Array;
  /** Made when first needed: the hashes of the keys, and the ends of the runs of consecutive keys. */
  hashes?: Int32Array;
  runEnds?: number[];
}

export type PackedPair = readonly [short: Packed, long: Packed];

/** Sums of products of digits, not yet settled. Those of term t lie at `places[t]` in each plane. */
export interface Sums extends Packed {
  readonly places: Int32Array;
}

const MOST_DENSE_SUMS = 2 ** 23;
const WORK_BETWEEN_CHECKPOINTS = 2 ** 12;

function scatter(sums: Float64Array, base: number, places: Int32Array, factor: number, g: Packed, plane: number): void {
  const { digits, count } = g;
  const from = plane * g.step;
  for (let j = 0; j < count; j++) sums[base + places[j]] += factor * digits[from + j];
}

/** Multiplies by four terms with consecutive keys at once, so that each sum is read and written once for all four. */
function slide(sums: Float64Array, base: number, window: Float64Array, g: Packed, plane: number): void {
  const { digits, keys } = g;
  const runEnds = g.runEnds as number[];
  const from = plane * g.step;
  const a0 = window[0], a1 = window[1], a2 = window[2], a3 = window[3]; // prettier-ignore
  for (let run = 0, j = 0; run < runEnds.length; run++) {
    let at = base + keys[j];
    let next = 0, second = 0, third = 0; // prettier-ignore
    for (const end = runEnds[run]; j < end; j++) {
      const b = digits[from + j];
      sums[at++] += a0 * b + next;
      next = a1 * b + second;
      second = a2 * b + third;
      third = a3 * b;
    }
    sums[at] += next;
    sums[at + 1] += second;
    sums[at + 2] += third;
  }
}

function runEndsOf({ keys, count }: Packed): number[] {
  const ends: number[] = [];
  for (let j = 1; j <= count; j++) if (j === count || keys[j] !== keys[j - 1] + 1) ends.push(j);
  return ends;
}

const window = new Float64Array(4);

function addDenseProduct(sums: Float64Array, step: number, low: number, f: Packed, g: Packed): void {
  const hasRuns = 2 * (g.runEnds ??= runEndsOf(g)).length < g.count;
  for (let i = 0, end = 1, work = 0; i < f.count; i = end++) {
    while (hasRuns && end < f.count && f.keys[end] < f.keys[i] + 4) end++;
    for (let a = 0; a < f.planes; a++) {
      window[1] = window[2] = window[3] = 0;
      for (let term = i; term < end; term++) window[f.keys[term] - f.keys[i]] = f.digits[a * f.step + term];
      for (let b = 0; b < g.planes; b++) {
        const base = (a + b) * step + f.keys[i] - low;
        if (end - i > 1) slide(sums, base, window, g, b);
        else scatter(sums, base, g.keys, window[0], g, b);
      }
      work += g.count * g.planes;
      if (work < 16 * WORK_BETWEEN_CHECKPOINTS) continue;
      checkpoint();
      work = 0;
    }
  }
}

/** The key is the place of its sum. */
function convolveDensely(pairs: readonly PackedPair[], planes: number, low: number, range: number): Sums {
  const step = range + 3;
  const digits = new Float64Array(planes * step);
  for (const [f, g] of pairs) {
    checkpoint();
    addDenseProduct(digits, step, low, f, g);
  }
  const places = new Int32Array(range);
  let count = 0;
  for (let place = 0; place < range; place++) {
    let plane = 0;
    while (plane < planes && digits[plane * step + place] === 0) plane++;
    if (plane < planes) places[count++] = place;
  }
  const keys = new Int32Array(count);
  for (let term = 0; term < count; term++) keys[term] = places[term] + low;
  return { count, keys, planes, step, digits, places };
}

/** A hash table gives the places of one term's products, and they serve for all planes. */
function convolveSparsely(pairs: readonly PackedPair[], planes: number, width: number): Sums {
  const longest = pairs.reduce((most, [, g]) => Math.max(most, g.count), 0);
  const table = new MonomialTable(width, 4 * longest);
  const found = new Int32Array(longest);
  let [step, work] = [4 * longest, 0];
  let digits = new Float64Array(planes * step);
  for (const [f, g] of pairs) {
    const left = (f.hashes ??= hashMonomials(f.keys, f.count, width));
    const right = (g.hashes ??= hashMonomials(g.keys, g.count, width));
    for (let i = 0; i < f.count; i++) {
      for (let j = 0; j < right.length; j++) {
        work = (work + 1) & (WORK_BETWEEN_CHECKPOINTS - 1);
        if (work === 0) checkpoint();
        found[j] = table.internProduct(f.keys, i * width, g.keys, j * width, (left[i] + right[j]) | 0);
      }
      if (table.size > step) {
        const larger = new Float64Array(2 * digits.length);
        for (let plane = 0; plane < planes; plane++)
          larger.set(digits.subarray(plane * step, (plane + 1) * step), 2 * plane * step);
        [digits, step] = [larger, 2 * step];
      }
      for (let a = 0; a < f.planes; a++) {
        for (let b = 0; b < g.planes; b++) scatter(digits, (a + b) * step, found, f.digits[a * f.step + i], g, b);
      }
    }
  }
  const { size: count, words } = table;
  const negated = (word: number, values: Float64Array): void => {
    for (let id = 0; id < count; id++) values[id] = -words[id * width + word];
  };
  const places = sortByKeys(count, width, negated, (i, j) => {
    let word = 0;
    while (word + 1 < width && words[i * width + word] === words[j * width + word]) word++;
    return words[j * width + word] - words[i * width + word];
  });
  const keys = new Int32Array(count * width);
  for (let term = 0; term < count; term++) {
    for (let word = 0; word < width; word++) keys[term * width + word] = words[places[term] * width + word];
  }
  return { count, keys, planes, step, digits, places };
}

/** The least key of the products, and how many keys there are from it to the largest, for keys of one word. */
export function keyRange(pairs: readonly (readonly Pick<Packed, "keys" | "count">[])[]): {
  low: number;
  range: number;
} {
  let [low, high] = [Infinity, 0];
  for (const [f, g] of pairs) {
    low = Math.min(low, f.keys[0] + g.keys[0]);
    high = Math.max(high, f.keys[f.count - 1] + g.keys[g.count - 1]);
  }
  return { low: low | 0, range: (high - low + 1) | 0 };
}

/** The sum of the products of at least one pair of nonzero polynomials. */
export function convolve(pairs: readonly PackedPair[], width: number): Sums {
  let [planes, products] = [0, 0];
  for (const [f, g] of pairs) {
    planes = Math.max(planes, f.planes + g.planes - 1);
    products += f.count * g.count;
  }
  const { low, range } = keyRange(pairs);
  const isDense = width === 1 && range * planes <= Math.min(MOST_DENSE_SUMS, 16 * products);
  return isDense ? convolveDensely(pairs, planes, low, range) : convolveSparsely(pairs, planes, width);
}
