import type { Domain, Scalar } from "../fields/domain";
import { checkpoint } from "../runtime/interruption";
import { sumOfProducts } from "./multiplication";
import type { Poly } from "./poly";
import { PolyBuilder } from "./poly-builder";
import type { Ring } from "./ring";

/** A homomorphism from one coefficient domain to another. */
export type ScalarMap = (coefficient: Scalar) => Scalar;

const unchanged: ScalarMap = (coefficient) => coefficient;

/**
 * Rewrites `f` in `target`, which may have another order. Variable v goes to variable `positions[v]`, or to 1 where
 * that is -1; by default each keeps its place.
 */
export function transfer(f: Poly, target: Ring, positions?: readonly number[], convert: ScalarMap = unchanged): Poly {
  const n = f.ring.variableCount;
  if (!positions && f.ring.order.equals(target.order)) return f.mapCoefficients(target, (c) => convert(c));
  const builder = new PolyBuilder(target, f.termCount);
  const image = new Float64Array(target.variableCount);
  for (let term = 0; term < f.termCount; term++) {
    if ((term & 0xfff) === 0) checkpoint();
    image.fill(0);
    for (let v = 0; v < n; v++) {
      const position = positions ? positions[v] : v;
      if (position >= 0 && position < image.length) image[position] += f.exponents[term * n + v];
    }
    builder.addTerm(convert(f.coefficients[term]), image);
  }
  return builder.build();
}

/** Raises each term to the top weighted degree of `f` with one variable of its ring, whose weight is 1. */
export function homogenize(f: Poly, variable: number, weights: readonly number[] = f.ring.weights): Poly {
  const top = f.weightedDegree(weights);
  const builder = new PolyBuilder(f.ring, f.termCount);
  f.coefficients.forEach((c, term) => {
    const exponents = Array.from(f.monomial(term));
    exponents[variable] += top - exponents.reduce((degree, e, v) => degree + e * weights[v], 0);
    builder.addTerm(c, exponents);
  });
  return builder.build();
}

/** The value at a point over `domain`, as a function that remembers the powers of the coordinates. */
export function evaluatorAt(
  domain: Domain,
  point: readonly Scalar[],
  convert: ScalarMap = unchanged,
): (f: Poly) => Scalar {
  const tables = point.map((coordinate) => [domain.one, coordinate]);
  const powerOf = (v: number, exponent: number): Scalar => {
    if (exponent > 256) return domain.pow(point[v], BigInt(exponent));
    const table = tables[v];
    while (table.length <= exponent) table.push(domain.mul(table[table.length - 1], point[v]));
    return table[exponent];
  };
  return (f) => {
    const n = f.ring.variableCount;
    let total = domain.zero;
    for (let term = 0; term < f.termCount; term++) {
      if ((term & 0x3ff) === 0) checkpoint();
      let value = convert(f.coefficients[term]);
      for (let v = 0; v < n; v++) {
        const exponent = f.exponents[term * n + v];
        if (exponent > 0) value = domain.mul(value, powerOf(v, exponent));
      }
      total = domain.add(total, value);
    }
    return total;
  };
}

/** The homomorphism that sends the variables to `images`, as a function that remembers their powers. */
export function substitution(target: Ring, images: readonly Poly[], convert: ScalarMap = unchanged): (f: Poly) => Poly {
  const tables = images.map((image) => new Map([[1, image]]));
  const powerOf = (v: number, exponent: number): Poly => {
    const table = tables[v];
    const known = table.get(exponent) ?? table.get(exponent - 1)?.mul(images[v]) ?? images[v].pow(exponent);
    table.set(exponent, known);
    return known;
  };
  // Images with several terms are factored out one variable at a time; the others are multiplied term by term.
  const places = images.map((_, v) => v);
  const long = places.filter((v) => images[v].termCount > 1).sort((v, w) => images[v].termCount - images[w].termCount);
  const short = places.filter((v) => images[v].termCount <= 1);
  const { domain } = target;

  const shortPart = (f: Poly, terms: readonly number[]): Poly => {
    const builder = new PolyBuilder(target, terms.length);
    const exponents = new Float64Array(target.variableCount);
    for (const term of terms) {
      checkpoint();
      let c = convert(f.coefficients[term]);
      exponents.fill(0);
      for (const v of short) {
        const exponent = f.exponents[term * images.length + v];
        if (exponent === 0) continue;
        const { leadCoefficient, exponents: monomial } = images[v];
        if (!domain.isOne(leadCoefficient)) c = domain.mul(c, domain.pow(leadCoefficient, BigInt(exponent)));
        for (let w = 0; w < monomial.length; w++) exponents[w] += exponent * monomial[w];
      }
      if (!domain.isZero(c)) builder.addTerm(c, exponents);
    }
    return builder.build();
  };

  const expand = (f: Poly, terms: readonly number[], level: number): Poly => {
    const exponentAt = (term: number): number => f.exponents[term * images.length + long[level]];
    while (level < long.length && terms.every((term) => exponentAt(term) === 0)) level++;
    if (level === long.length) return shortPart(f, terms);
    const groups = new Map<number, number[]>();
    for (const term of terms) {
      const group = groups.get(exponentAt(term));
      if (group) group.push(term);
      else groups.set(exponentAt(term), [term]);
    }
    const pairs = [...groups]
      .sort(([a], [b]) => a - b)
      .map(([e, group]) => [expand(f, group, level + 1), e === 0 ? target.one : powerOf(long[level], e)] as const);
    return sumOfProducts(target, pairs);
  };

  return (f) => expand(f, Array.from(f.coefficients.keys()), 0);
}
