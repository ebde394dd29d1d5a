// The values that scripts get from the numerator of a Hilbert series, be it of a ring, an ideal or a module.
import {
  collectTerms,
  denominatorFactors,
  exactSeriesQuotient,
  expandSeries,
  type Series,
} from "../../algebra/ideals/series";
import { session } from "../../language/session";
import { type Degree, dot } from "../../polynomials/grading";
import { MonomialOrder, type OrderBlock } from "../../polynomials/monomial-order";
import { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { LimitError, UserError } from "../../runtime/errors";
import { limits } from "../../runtime/limits";
import {
  bool,
  indexedVariable,
  intOrInfinity,
  List,
  option,
  type Options,
  symbolNamed,
  types,
  type Value,
} from "../declare";
import { integerRing, monoidOf, polynomialRing, printAscending } from "../rings/api";
import { checkVariableCount } from "../rings/monoid";
import { Laurent, laurentRings } from "./laurent";

const ringsOfWorkspaces = new WeakMap<object, Map<string, Ring>>();

/** The same ring at each call in one workspace. */
export function workspaceRing(key: string, build: () => Ring): Ring {
  const rings = ringsOfWorkspaces.get(session()) ?? new Map<string, Ring>();
  ringsOfWorkspaces.set(session(), rings);
  if (!rings.has(key)) rings.set(key, build());
  return rings.get(key) as Ring;
}

/** Read backwards, it lists terms by degree and then lexicographically, as a power series is written. */
function seriesOrder(length: number): MonomialOrder {
  const weights = (entry: (k: number) => number): OrderBlock => ({
    kind: "weights",
    weights: Array.from({ length }, (_, k) => entry(k)),
  });
  const ties = Array.from({ length: Math.max(0, length - 1) }, (_, v) => weights((k) => (k === v ? -1 : 0)));
  return new MonomialOrder([weights(() => 1), ...ties, { kind: "lex", size: length }]);
}

/** ZZ[T] or ZZ[T_0, T_1, ...]. */
export function degreesRing(length: number): Ring {
  return workspaceRing(`degrees ${checkVariableCount(length)}`, () => {
    const T = symbolNamed("T");
    const variables = length === 1 ? [T] : Array.from({ length }, (_, k) => indexedVariable(T, BigInt(k)));
    const ring = polynomialRing(integerRing, monoidOf(variables, { order: () => seriesOrder(length) }));
    laurentRings.add(ring);
    return printAscending(ring);
  });
}

/** An element of the degrees ring, perhaps with negative powers. */
export function seriesValue(length: number, series: Series): Value {
  const ring = degreesRing(length);
  const shift = ring.names.map((_, k) => series.reduce((most, term) => Math.max(most, -term.degree[k]), 0));
  const builder = new PolyBuilder(ring);
  for (const { degree, coefficient } of series) {
    builder.addTerm(
      coefficient,
      degree.map((entry, k) => entry + shift[k]),
    );
  }
  return new Laurent(builder.build(), shift).value();
}

/** The inverse of `seriesValue`. */
function seriesOf(value: Value): { length: number; series: Series } {
  const top = value instanceof Laurent ? value.shown : value;
  if (!(top instanceof Poly) || top.ring.domain !== integerRing.domain) {
    throw new UserError("expected a polynomial with integer coefficients, as `poincare` gives");
  }
  const series = top.coefficients.map((coefficient, term) => ({
    degree: Array.from(top.monomial(term)),
    coefficient: coefficient as bigint,
  }));
  return { length: top.ring.variableCount, series: collectTerms(series) };
}

/** The coefficients of a `poincare` polynomial, graded by the ring's heft vector. */
export function denseNumerator(ring: Ring, value: Poly): bigint[] {
  const { length, series } = seriesOf(value);
  const { heft } = ring;
  if (!heft || length !== ring.degreeLength) throw new UserError("expected an element of the ring's `degreesRing`");
  const terms = collectTerms(series.map(({ degree, coefficient }) => ({ degree: [dot(heft, degree)], coefficient })));
  const top = terms.at(-1)?.degree[0] ?? -1;
  if (top > limits.listLength) throw new LimitError(`a degree of ${top} is too large for a Hilbert series`);
  const dense = new Array<bigint>(Math.max(0, top + 1)).fill(0n);
  for (const { degree, coefficient } of terms) dense[degree[0]] = coefficient;
  return dense;
}

export type Denominator = readonly { readonly degree: Degree; readonly count: number }[];

/** The numerator over a product of powers of the 1 - T^degree. */
export function quotientValue(length: number, numerator: Series, denominator: Denominator): Value {
  const one = { degree: new Array<number>(length).fill(0), coefficient: 1n };
  const powers = denominator.map(({ degree, count }) => {
    const base = seriesValue(length, collectTerms([one, { degree, coefficient: -1n }]));
    return new List(types.Power, [base, BigInt(count)]);
  });
  return new List(types.Divide, [seriesValue(length, numerator), new List(types.Product, powers)]);
}

function reducedValue(length: number, numerator: Series, denominator: Denominator): Value {
  let rest = numerator;
  const left = denominator.map(({ degree, count }) => {
    for (let quotient; count > 0 && (quotient = exactSeriesQuotient(rest, degree)); count--) rest = quotient;
    return { degree, count };
  });
  return quotientValue(
    length,
    rest,
    left.filter(({ count }) => count > 0),
  );
}

/** Cancels the factors of the denominator of a `quotientValue` that divide its numerator. */
export function reduceHilbert({ items: [top, bottom] }: List): Value {
  const unexpected = new UserError("expected a Hilbert series, as `hilbertSeries` gives");
  if (!(bottom instanceof List) || bottom.type !== types.Product) throw unexpected;
  const { length, series } = seriesOf(top);
  const denominator = bottom.items.map((power) => {
    const [base, count] = power instanceof List && power.type === types.Power ? power.items : [];
    if (typeof count !== "bigint") throw unexpected;
    const factor = seriesOf(base);
    const one = factor.series.find((term) => term.coefficient === 1n && term.degree.every((entry) => entry === 0));
    const other = factor.series.find((term) => term.coefficient === -1n);
    if (!one || !other || factor.series.length !== 2 || factor.length !== length) throw unexpected;
    return { degree: other.degree, count: Number(count) };
  });
  return reducedValue(length, series, denominator);
}

export const seriesOptions = {
  Order: option(intOrInfinity, Infinity, "Gives the terms of the power series below this degree."),
  Reduce: option(bool, false, "Cancels common factors, as `reduceHilbert` does."),
};

export function hilbertSeriesValue(ring: Ring, numerator: Series, options: Options<typeof seriesOptions>): Value {
  const length = ring.degreeLength;
  if (options.Order < Infinity) return seriesValue(length, expandSeries(ring, numerator, options.Order));
  if (ring.degrees.some((degree) => degree.every((entry) => entry === 0))) {
    throw new UserError("expected a ring with no variable of degree zero");
  }
  const factors = denominatorFactors(ring);
  const descending = length === 1 ? factors.reverse() : factors;
  return (options.Reduce ? reducedValue : quotientValue)(length, numerator, descending);
}
