// The forms in which minors are kept between the steps of an expansion.
import { ZZ } from "../../fields/integers";
import type { Packed } from "../../polynomials/products/convolution";
import { digitsFor, longestOf } from "../../polynomials/products/digits";
import { extentOf, MonomialPacking } from "../../polynomials/products/monomial-packing";
import { PackedArithmetic } from "../../polynomials/products/packed-arithmetic";
import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { PolyRows } from "./constant-matrices";

/** Undefined stands for zero. */
export interface MinorArithmetic<T> {
  entry(row: number, column: number, negated: boolean): T | undefined;
  /** Each pair is an entry and a subminor. */
  sumOfProducts(pairs: readonly (readonly [T, T])[]): T | undefined;
  toPoly(minor: T, rows: readonly number[]): Poly;
}

/** With longer entries or coefficients, each product is left to choose its own method. */
const MOST_TERMS = 2000;
const MOST_BITS = 120;
/** Small minors with no more products of terms than this are expanded faster as they are. */
const MOST_SHORT_PRODUCTS = 6000;

function entryCache<T>(entries: PolyRows, convert: (entry: Poly, row: number) => T): MinorArithmetic<T>["entry"] {
  const known = entries.map((): T[] => []);
  return (i, j, negated) => {
    const entry = entries[i][j];
    return entry.isZero()
      ? undefined
      : (known[i][2 * j + Number(negated)] ??= convert(negated ? entry.neg() : entry, i));
  };
}

export function polynomialArithmetic(ring: Ring, entries: PolyRows): MinorArithmetic<Poly> {
  const nonzero = (f: Poly): Poly | undefined => (f.isZero() ? undefined : f);
  return {
    entry: entryCache(entries, (entry) => entry),
    sumOfProducts: (pairs) => nonzero(sumOfProducts(ring, pairs)),
    toPoly: (minor) => minor,
  };
}

/** One packing serves all minors up to `size`, since each of their terms has one factor from each of their rows. */
export function packedArithmetic(ring: Ring, entries: PolyRows, size: number): MinorArithmetic<Packed> | undefined {
  const { order, domain } = ring;
  const all = entries.flat();
  const terms = all.reduce((most, entry) => Math.max(most, entry.termCount), 1);
  if (size * terms ** size <= MOST_SHORT_PRODUCTS && size <= 5) return undefined;
  const bits = domain === ZZ ? longestOf(all.flatMap((entry) => entry.coefficients)) : 0;
  const codec = digitsFor(domain, size * terms, () => bits);
  if (!codec || ring.relations.length > 0 || terms > MOST_TERMS || bits > MOST_BITS) return undefined;
  const extents = entries.map((row) => {
    checkpoint();
    return extentOf(order, row);
  });
  const largestSum = (values: number[]): number =>
    values.sort((a, b) => b - a).reduce((sum, value, k) => (k < size ? sum + value : sum), 0);
  const spans = order.rows.map((_, r) => largestSum(extents.map(({ highs, lows }) => highs[r] - lows[r])));
  const reach = order.rows.map((_, r) => largestSum(extents.map(({ highs }) => Math.abs(highs[r]))));
  const packing = MonomialPacking.of(order, spans, reach);
  if (!packing) return undefined;
  const arithmetic = new PackedArithmetic(ring, packing, codec);
  return {
    entry: entryCache(entries, (entry, i) => arithmetic.pack(entry, packing.pack(entry, extents[i].highs), bits)),
    sumOfProducts(pairs) {
      const minor = arithmetic.sumOfProducts(pairs);
      return minor.count === 0 ? undefined : minor;
    },
    toPoly(minor, rows) {
      const highs = spans.map((_, r) => rows.reduce((sum, i) => sum + extents[i].highs[r], 0));
      return arithmetic.unpack(minor, highs);
    },
  };
}
