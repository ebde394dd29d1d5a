// Aluffi's formula for the class of a hypersurface, and when it holds in characteristic p.
import { squarefreePart } from "../../algebra/factoring/factor";
import { radical } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { minimalGenerators } from "../../algebra/ideals";
import { range } from "../../algebra/ideals/arithmetic";
import { binomial } from "../../algebra/ideals/series";
import type { Scalar } from "../../fields/domain";
import { QQ } from "../../fields/rationals";
import { randomForm } from "../../polynomials/graded-pieces";
import type { Poly } from "../../polynomials/poly";
import { product } from "../../polynomials/multiplication";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { LimitError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { workingField } from "../working-field";
import type { BlowUpStrategy } from "./blow-up";
import { type ChowClass, degreesFromSegre, segreFromDegrees, timesPower } from "./chow-classes";
import { LinearSystem } from "./linear-system";
import { degreesOfSystem } from "./projective-degrees";

/** Inclusion and exclusion runs over the subsets of the generators. */
export const MOST_GENERATORS = 24;
/** The integers of at most this size stand for the coefficients of an equation in characteristic 0. */
const LIFT_HEIGHT = 1000;

const reducedEquation = (f: Poly): Poly => minimalGenerators(radical(new Ideal(f.ring, [f])))[0];
const lacksEulerIdentity = (f: Poly): boolean => f.ring.domain.isZero(f.ring.domain.fromInteger(f.totalDegree()));

/**
 * The projective degrees of the gradient. They are read off the singular scheme, so that the equation can join its
 * derivatives when the characteristic divides its degree.
 */
function polarDegrees(equation: Poly, strategy?: BlowUpStrategy): bigint[] {
  const { ring } = equation;
  const gradient = ring.names.map((_, v) => equation.derivative(v));
  const system = LinearSystem.of(ring, lacksEulerIdentity(equation) ? [...gradient, equation] : gradient);
  const segre = segreFromDegrees(degreesOfSystem(system, strategy), system.degree, 1n);
  return degreesFromSegre(segre, equation.totalDegree() - 1, 1n);
}

/**
 * Wild ramification needs p to divide the order with which a branch of a polar curve meets the hypersurface, which is
 * at most the product of their degrees. A smooth hypersurface has none.
 */
function isBeyondWildness(equation: Poly, polar: readonly bigint[]): boolean {
  const [p, degree] = [equation.ring.domain.characteristic, BigInt(equation.totalDegree())];
  return p === 0n || polar.every((g, k) => g === (degree - 1n) ** BigInt(k)) || polar.every((g) => g * degree < p);
}

/** The multiple of the equation with the smallest integer coefficients, over QQ; undefined if they are not small. */
function liftOf(equation: Poly, rational: Ring): Poly | undefined {
  const { domain } = equation.ring;
  const height = Math.min(LIFT_HEIGHT, Number(domain.characteristic >> 1n));
  const candidates = range(2 * height + 1).map((k) => k - height);
  const integers = new Map(candidates.map((k) => [domain.key(domain.fromInteger(k)), k]));
  const monic = equation.monic();
  let best: { size: number; values: number[] } | undefined;
  for (let multiple = 1; multiple <= height; multiple++) {
    checkpoint();
    const lift = (c: Scalar): number => integers.get(domain.key(domain.mul(c, domain.fromInteger(multiple)))) ?? NaN;
    const values = monic.coefficients.map(lift);
    const size = values.reduce((total, value) => total + Math.abs(value), 0);
    if (size < (best?.size ?? Infinity)) best = { size, values };
  }
  const values = best?.values;
  return values && monic.mapCoefficients(rational, (_, term) => QQ.fromInteger(values[term]));
}

/**
 * The true degrees are the signed Euler characteristics of the affine parts of general sections of the complement.
 * They are at least the polar degrees if p does not divide the degree, since wild terms only add to the count of
 * critical points (Grothendieck, Ogg and Shafarevich). They are at most those of a lift, by semicontinuity. So if the
 * two bounds agree, these are the degrees. A hyperplane adds 1 to the degree, and to each polar degree the one before.
 */
function degreesOfLift(equation: Poly, polar: bigint[], lift: Poly, strategy?: BlowUpStrategy): bigint[] | undefined {
  const upper = polarDegrees(squarefreePart(lift), strategy);
  if (!lacksEulerIdentity(equation)) return upper.every((g, k) => g === polar[k]) ? upper : undefined;
  const { field, convert } = workingField(equation.ring.domain, [equation]);
  const ring = Ring.scratch(field, equation.ring.variableCount);
  const withHyperplane = (): bigint[] => {
    const union = transfer(equation, ring, undefined, convert).mul(randomForm(ring, [1]));
    return union.isZero() ? [] : polarDegrees(union, strategy);
  };
  const agrees = (): boolean => String(withHyperplane()) === String(timesPower(upper, 1, 1));
  return agrees() || agrees() ? upper : undefined;
}

/** The class of the complement is the sum of g_j (-h)^j (1 + h)^(n - j) (Aluffi 2003, Theorem 2.1). */
function classOfComplement(polar: readonly bigint[]): ChowClass {
  const n = polar.length - 1;
  return polar.map((_, k) =>
    range(k + 1).reduce((total, j) => total + (j % 2 === 0 ? polar[j] : -polar[j]) * binomial(n - j, k - j), 0n),
  );
}

/** What to do about a hypersurface for which the characteristic is small. */
export type WhenSmall = "give up" | "compare with a lift" | "assume tameness";

/** By inclusion and exclusion over the unions of the hypersurfaces that cut out the scheme; undefined if it gives up. */
export function classByHypersurfaces(
  { ring, generators }: Ideal,
  strategy: BlowUpStrategy | undefined,
  whenSmall: WhenSmall,
): ChowClass | undefined {
  if (generators.length > MOST_GENERATORS) {
    throw new LimitError(`the class of a singular scheme can be found for at most ${MOST_GENERATORS} generators`);
  }
  const rational = ring.with({ domain: QQ });
  const lifts = whenSmall === "compare with a lift" ? generators.map((f) => liftOf(f, rational)) : [];
  const trueDegrees = (union: Poly, chosen: readonly number[]): bigint[] | undefined => {
    const polar = polarDegrees(union, strategy);
    if (whenSmall === "assume tameness" || isBeyondWildness(union, polar)) return polar;
    const factors = chosen.flatMap((i) => lifts[i] ?? []);
    return factors.length < chosen.length
      ? undefined
      : degreesOfLift(union, polar, product(rational, factors), strategy);
  };
  const total = ring.names.map((_, k) => binomial(ring.variableCount, k));
  const known = new Map<string, bigint[]>();
  const visit = (union: Poly, chosen: readonly number[]): boolean => {
    for (let i = (chosen.at(-1) ?? -1) + 1; i < generators.length; i++) {
      const larger = reducedEquation(union.mul(generators[i]));
      const polar = known.get(String(larger)) ?? trueDegrees(larger, [...chosen, i]);
      if (!polar) return false;
      known.set(String(larger), polar);
      classOfComplement(polar).forEach((c, k) => (total[k] += chosen.length % 2 === 0 ? -c : c));
      if (!visit(larger, [...chosen, i])) return false;
    }
    return true;
  };
  return visit(ring.one, []) ? total : undefined;
}
