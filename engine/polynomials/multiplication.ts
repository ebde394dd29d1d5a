import { ZZ } from "../fields/integers";
import { Rational } from "../fields/rational";
import { overCommonDenominator, QQ } from "../fields/rationals";
import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import { exponentOverflow } from "./monomials";
import { Poly } from "./poly";
import { PolyBuilder } from "./poly-builder";
import type { Ring } from "./ring";

const integerRings = new WeakMap<Ring, Ring>();

/** Writes a polynomial over QQ as `numerator / denominator`, with the numerator over ZZ. */
export function clearDenominators(f: Poly): { numerator: Poly; denominator: bigint } {
  const ring = integerRings.get(f.ring.ambient) ?? f.ring.with({ domain: ZZ });
  integerRings.set(f.ring.ambient, ring);
  const { numerators, denominator } = overCommonDenominator(f.coefficients as readonly Rational[]);
  return { numerator: new Poly(ring, numerators, f.exponents), denominator };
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
  if (ring.domain !== QQ) return new PolyBuilder(ring, f.termCount + g.termCount).addProduct(f, g).build();
  const [left, right] = [clearDenominators(f), clearDenominators(g)];
  const denominator = left.denominator * right.denominator;
  return multiply(left.numerator, right.numerator).mapCoefficients(ring, (c) => Rational.of(c as bigint, denominator));
}

/** The sum of the products of the pairs. */
export function sumOfProducts(ring: Ring, pairs: readonly (readonly [Poly, Poly])[]): Poly {
  if (ring.domain === QQ) return pairs.reduce((total, [f, g]) => total.add(f.mul(g)), ring.zero);
  const builder = new PolyBuilder(ring);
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
