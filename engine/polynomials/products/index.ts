// Chooses how to multiply long polynomials.
import type { Scalar } from "../../fields/domain";
import { bitLength } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import { BigPrimeField, PrimeField } from "../../fields/prime-field";
import { checkpoint } from "../../runtime/interruption";
import { Poly } from "../poly";
import type { Ring } from "../ring";
import { keyRange, type PackedPair } from "./convolution";
import { digitsFor, longestOf } from "./digits";
import { kroneckerCost, kroneckerSums } from "./kronecker";
import { extentOf, MonomialPacking } from "./monomial-packing";
import { PackedArithmetic } from "./packed-arithmetic";
import type { Pair } from "./short";

interface Keyed {
  readonly poly: Poly;
  readonly keys: Int32Array;
  readonly count: number;
  /** Of its longest coefficient, as an integer. */
  readonly bits: number;
}

/** Pairs whose products have their keys in one packing, below the same `highs`. */
interface Problem {
  readonly ring: Ring;
  readonly packing: MonomialPacking;
  readonly highs: readonly number[];
  readonly pairs: readonly (readonly [short: Keyed, long: Keyed])[];
}

/** Past these many products of digits for one of coefficients, or digits in one, whole integers are faster. */
const MOST_DIGIT_PRODUCTS = 200;
const MOST_PLANES = 64;
const MOST_KRONECKER_SLOTS = 2 ** 24;

function problemOf(ring: Ring, given: readonly Pair[]): Problem | undefined {
  const { order, domain } = ring;
  const extents = given.map((pair) => pair.map((factor) => extentOf(order, [factor])));
  const highs = order.rows.map((_, r) =>
    extents.reduce((top, [f, g]) => Math.max(top, f.highs[r] + g.highs[r]), -Infinity),
  );
  const spans = highs.map((high, r) =>
    extents.reduce((span, [f, g]) => Math.max(span, high - f.lows[r] - g.lows[r]), 0),
  );
  const packing = MonomialPacking.of(order, spans, highs);
  if (!packing) return undefined;
  const residueBits = bitLength(domain.characteristic);
  const keyed = (poly: Poly, below: readonly number[]): Keyed => {
    const bits = domain === ZZ ? longestOf(poly.coefficients) : residueBits;
    return { poly, keys: packing.pack(poly, below), count: poly.termCount, bits };
  };
  const pairs = given.map(([f, g], k) => {
    checkpoint();
    const own = extents[k][0].highs;
    const rest = highs.map((high, r) => high - own[r]);
    return f.termCount <= g.termCount
      ? ([keyed(f, own), keyed(g, rest)] as const)
      : ([keyed(g, rest), keyed(f, own)] as const);
  });
  return { ring, packing, highs, pairs };
}

/** Undefined when it would take more than `rivalCost` nanoseconds. */
function byKronecker({ ring, packing, highs, pairs }: Problem, summands: number, rivalCost: number): Poly | undefined {
  const { domain } = ring;
  const isPrime = domain instanceof PrimeField || domain instanceof BigPrimeField;
  if (packing.width > 1 || !(isPrime || domain === ZZ)) return undefined;
  const slotBits =
    pairs.reduce((most, [f, g]) => Math.max(most, f.bits + g.bits), 0) + Math.ceil(Math.log2(summands)) + 2;
  const spanOf = ({ keys, count }: Keyed): number => keys[count - 1] - keys[0] + 1;
  const cost = pairs.reduce((total, [f, g]) => total + kroneckerCost(spanOf(f), spanOf(g), slotBits), 0);
  const { low, range } = keyRange(pairs);
  if (cost + 20 * range > rivalCost || range > MOST_KRONECKER_SLOTS) return undefined;
  const integers = pairs.map((pair) =>
    pair.map(({ poly, keys }) => ({ keys, integers: (poly.coefficients as bigint[]).map(BigInt) })),
  );
  const [coefficients, keys]: [Scalar[], number[]] = [[], []];
  kroneckerSums(integers, low, range, slotBits).forEach((sum, place) => {
    if ((place & 0xfff) === 0) checkpoint();
    const c = domain.fromBigInt(sum);
    if (domain.isZero(c)) return;
    coefficients.push(c);
    keys.push(low + place);
  });
  return new Poly(ring, coefficients, packing.unpack(new Int32Array(keys), keys.length, highs));
}

/**
 * The sum of the products of nonzero pairs, with no relations applied. Undefined where neither digits nor Kronecker
 * substitution suits the coefficients and the exponents.
 */
export function packedSumOfProducts(ring: Ring, given: readonly Pair[]): Poly | undefined {
  const problem = problemOf(ring, given);
  if (!problem) return undefined;
  const { packing, highs, pairs } = problem;
  const summands = pairs.reduce((total, [short]) => total + short.count, 0);
  const shortBits = (): number => pairs.reduce((most, [f, g]) => Math.max(most, Math.min(f.bits, g.bits)), 0);
  const codec = digitsFor(ring.domain, summands, shortBits);
  // Estimates in nanoseconds.
  let [digitCost, scalarCost] = [codec ? 0 : Infinity, 0];
  for (const [f, g] of pairs) {
    const [a, b] = [f, g].map(({ bits }) => codec?.planesFor(bits) ?? 0);
    const isLong = ring.domain === ZZ && (a * b > MOST_DIGIT_PRODUCTS || a + b > MOST_PLANES);
    digitCost += isLong ? Infinity : 0.5 * a * b * f.count * g.count;
    scalarCost += (100 + (f.bits * g.bits) / 4096) * f.count * g.count;
  }
  const substituted = byKronecker(problem, summands, Math.min(digitCost, scalarCost));
  if (substituted || !codec || digitCost === Infinity) return substituted;
  const arithmetic = new PackedArithmetic(ring, packing, codec);
  const packed = pairs.map(([f, g]): PackedPair => [
    arithmetic.pack(f.poly, f.keys, f.bits),
    arithmetic.pack(g.poly, g.keys, g.bits),
  ]);
  return arithmetic.unpack(arithmetic.sumOfProducts(packed), highs);
}
