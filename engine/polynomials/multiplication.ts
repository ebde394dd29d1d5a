import { lcm } from "../fields/integer-math";
import { ZZ } from "../fields/integers";
import type { Rational } from "../fields/rational";
import { overCommonDenominator, QQ } from "../fields/rationals";
import { fractionsOver } from "../fields/smooth-denominators";
import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import { exponentOverflow } from "./monomials";
import { Poly } from "./poly";
import { PolyBuilder } from "./poly-builder";
import { packedSumOfProducts } from "./products";
import { type Pair, SHORT, shortSumOfProducts } from "./products/short";
import type { Ring } from "./ring";

const integerRings = new WeakMap<Ring, Ring>();

/** Packing pays when the pairs have this many products of terms on average. */
const PACKING_THRESHOLD = 12;

/** For a ring over QQ, the polynomial ring over ZZ with its variables and order. */
export function integerRingOf(ring: Ring): Ring {
  const integers = integerRings.get(ring.ambient) ?? ring.with({ domain: ZZ });
  integerRings.set(ring.ambient, integers);
  return integers;
}

/** Writes a polynomial over QQ as `numerator / denominator`, with the numerator over ZZ. */
export function clearDenominators(f: Poly): { numerator: Poly; denominator: bigint } {
  const { numerators, denominator } = overCommonDenominator(f.coefficients as readonly Rational[]);
  return { numerator: new Poly(integerRingOf(f.ring), numerators, f.exponents), denominator };
}

/** The other way: `numerator / denominator` in a ring over QQ. */
export function restoreDenominator(ring: Ring, numerator: Poly, denominator: bigint): Poly {
  const coefficients = fractionsOver(numerator.coefficients as readonly bigint[], denominator);
  return ring.normalize(new Poly(ring, coefficients, numerator.exponents));
}

function multiplyByTerm(f: Poly, term: Poly): Poly {
  if (term.isConstant()) return f.scale(term.coefficients[0]);
  const n = f.ring.variableCount;
  const exponents = new Int32Array(f.exponents.length);
  let bits = 0;
  for (let at = 0; at < exponents.length; at += n) {
    for (let v = 0; v < n; v++) bits |= exponents[at + v] = f.exponents[at + v] + term.exponents[v];
  }
  if (bits > limits.exponent) throw exponentOverflow();
  return f.ring.normalize(new Poly(f.ring, f.scale(term.coefficients[0]).coefficients, exponents));
}

export function multiply(f: Poly, g: Poly): Poly {
  const { ring } = f;
  if (f.isZero() || g.isZero()) return ring.zero;
  if (g.termCount === 1) return multiplyByTerm(f, g);
  if (f.termCount === 1) return multiplyByTerm(g, f);
  return sumOfProducts(ring, [[f, g]]);
}

function sumOverRationals(ring: Ring, pairs: readonly Pair[]): Poly {
  const cleared = pairs.map((pair) => pair.map(clearDenominators));
  const own = cleared.map(([f, g]) => f.denominator * g.denominator);
  const denominator = own.reduce((common, d) => (common % d === 0n ? common : lcm(common, d)));
  const scaled = cleared.map(([{ numerator: f }, { numerator: g }], k): Pair => {
    checkpoint();
    return f.termCount <= g.termCount ? [f.scale(denominator / own[k]), g] : [f, g.scale(denominator / own[k])];
  });
  return restoreDenominator(ring, sumOfProducts(integerRingOf(ring), scaled), denominator);
}

/** The sum of the products of the pairs. The ring's relations are applied once, at the end. */
export function sumOfProducts(ring: Ring, given: readonly Pair[]): Poly {
  const pairs = given.filter(([f, g]) => !f.isZero() && !g.isZero());
  if (pairs.length === 0) return ring.zero;
  if (ring.domain === QQ) return sumOverRationals(ring, pairs);
  const products = pairs.reduce((total, [f, g]) => total + f.termCount * g.termCount, 0);
  checkpoint();
  if (products <= SHORT) return ring.normalize(shortSumOfProducts(ring, pairs));
  const packed = products > PACKING_THRESHOLD * pairs.length && packedSumOfProducts(ring, pairs);
  if (packed) return ring.normalize(packed);
  const builder = new PolyBuilder(ring, SHORT);
  for (const [f, g] of pairs) builder.addProduct(f, g);
  return builder.build();
}

export function product(ring: Ring, factors: readonly Poly[]): Poly {
  return factors.reduce((total, factor) => total.mul(factor), ring.one);
}

/** In characteristic p the p-th power of a sum is the sum of the p-th powers. */
function frobenius(f: Poly): Poly {
  const { domain } = f.ring;
  const p = domain.characteristic;
  const coefficients = f.coefficients.map((c) => domain.pow(c, p));
  const exponents = f.exponents.map((exponent) => exponent * Number(p));
  return new Poly(f.ring, coefficients, exponents);
}

export function power(f: Poly, exponent: bigint): Poly {
  const { ring } = f;
  const { domain } = ring;
  if (exponent === 0n) return ring.one;
  if (exponent === 1n) return f;
  if (f.isConstant()) return ring.constant(domain.pow(f.leadCoefficient, exponent));
  if (exponent < 0n) throw new UserError("expected a nonnegative exponent");
  checkpoint();
  if (ring.relations.length === 0) {
    if (BigInt(f.exponents.reduce((a, b) => Math.max(a, b))) * exponent > limits.exponent) throw exponentOverflow();
    if (f.termCount === 1) {
      const exponents = f.exponents.map((e) => e * Number(exponent));
      return new Poly(ring, [domain.pow(f.coefficients[0], exponent)], exponents);
    }
    const p = domain.characteristic;
    if (p > 0n && exponent >= p) return power(frobenius(f), exponent / p).mul(power(f, exponent % p));
  }
  let result = f;
  for (const bit of exponent.toString(2).slice(1)) {
    checkpoint();
    result = result.mul(result);
    if (bit === "1") result = result.mul(f);
  }
  return result;
}
