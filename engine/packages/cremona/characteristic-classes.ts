// Segre and Chern classes of projective schemes, pushed forward to projective space.
import { minimalPrimes, radical } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { degree as degreeOf, dimension, minimalGenerators } from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { binomial } from "../../algebra/ideals/series";
import { jacobian } from "../../algebra/matrices/calculus";
import { minors } from "../../algebra/matrices/minors";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { LimitError, UserError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import type { RationalMap } from "../rational-maps";
import type { BlowUpStrategy } from "./blow-up";
import { type ChowClass, degreesFromSegre, segreFromDegrees, timesPower } from "./chow-classes";
import { LinearSystem } from "./linear-system";
import { degreesOfSystem, projectiveDegrees } from "./projective-degrees";

const SMOOTHNESS_BUDGET = 50_000;
/** Inclusion and exclusion runs over the subsets of the generators. */
const MOST_GENERATORS = 24;

export interface FoundClass {
  readonly coefficients: ChowClass;
  /** The characteristic is small enough for wild ramification, which Aluffi's formula does not account for. */
  readonly mayBeWild: boolean;
}

export function expectProjectiveScheme(ideal: Ideal): void {
  const { ring } = ideal;
  if (!ring.domain.isField || !ring.isStandardGraded || ring.variableCount === 0) {
    throw new UserError("expected an ideal in a ring over a field, with variables that all have degree 1");
  }
  if (!ideal.isHomogeneous()) throw new UserError("expected a homogeneous ideal");
}

/** Projective degrees see only the largest components, but smaller ones add to a Segre class. */
function expectPureDimension(system: LinearSystem): void {
  if (system.dimension <= 0 || system.overWorkingField().isProvedCohenMacaulay()) return;
  const dimensions = minimalPrimes(Ideal.defining(system.ring)).map(dimension);
  if (dimensions.some((own) => own !== dimensions[0])) {
    throw new UserError("expected an ambient variety whose components all have one dimension");
  }
}

function pushedForward(system: LinearSystem, degrees: readonly bigint[]): ChowClass {
  const below = range(system.ring.variableCount - degrees.length).map(() => 0n);
  return below.concat(segreFromDegrees(degrees, system.degree, system.varietyDegree));
}

/** The Segre class of the subscheme in Proj of its ring. */
export function segreClass(ideal: Ideal, strategy?: BlowUpStrategy): ChowClass {
  expectProjectiveScheme(ideal);
  const system = LinearSystem.of(ideal.ring, fewGenerators(ideal));
  expectPureDimension(system);
  return pushedForward(system, degreesOfSystem(system, strategy));
}

/** Of the scheme that the forms cut out in the source. */
export function segreClassOfBase(map: RationalMap, strategy?: BlowUpStrategy): ChowClass {
  const system = LinearSystem.of(map.source, map.forms);
  const degrees = projectiveDegrees(map, strategy);
  if (!map.known.inverse.peek()) expectPureDimension(system);
  return pushedForward(system, degrees);
}

/** The given generators if none is redundant, since echelon forms over QQ have large coefficients. */
function fewGenerators(ideal: Ideal): readonly Poly[] {
  const given = nonzero(ideal.generators);
  const isRegular = given.length < ideal.ring.variableCount && !ideal.ring.isQuotient;
  if (isRegular && dimension(ideal) === ideal.ring.variableCount - given.length) return given;
  const minimal = minimalGenerators(ideal);
  return minimal.length === given.length ? given : minimal;
}

/** c(T P^n) times the Segre class in P^n. For a smooth variety it is the Chern class of the tangent bundle. */
export function chernFultonClass(ideal: Ideal, strategy?: BlowUpStrategy): ChowClass {
  return timesPower(segreClass(ideal.lift(), strategy), 1, ideal.ring.variableCount);
}

/** Whether the scheme is smooth of one dimension; undefined if a bounded effort does not tell. */
export function smoothnessOf(given: Ideal): boolean | undefined {
  return withinBudget(SMOOTHNESS_BUDGET, () => {
    const ideal = given.lift();
    const { ring } = ideal;
    if (ideal.isZero() || dimension(ideal) <= 0) return true;
    const singular = minors(ring.variableCount - dimension(ideal), jacobian(ideal.generatorMatrix()));
    const locus = ideal.add(new Ideal(ring, singular));
    if (dimension(locus) > 0) return false;
    const isPure = LinearSystem.of(ideal.quotientRing(), []).overWorkingField().isProvedCohenMacaulay();
    return isPure || minimalPrimes(ideal).every((prime) => dimension(prime) === dimension(ideal)) || undefined;
  });
}

/**
 * The class of the complement of a hypersurface is the sum of g_j (-h)^j (1 + h)^(n - j), for the projective degrees g
 * of the gradient (Aluffi 2003, Theorem 2.1). They are read off the singular scheme, so that the equation can join its
 * derivatives when the characteristic divides its degree.
 */
function classOfComplement(ring: Ring, equation: Poly, strategy?: BlowUpStrategy): FoundClass {
  const degree = equation.totalDegree();
  const gradient = ring.names.map((_, v) => equation.derivative(v));
  const lacksEuler = ring.domain.isZero(ring.domain.fromInteger(degree));
  const system = LinearSystem.of(ring, lacksEuler ? [...gradient, equation] : gradient);
  const segre = segreFromDegrees(degreesOfSystem(system, strategy), system.degree, 1n);
  const polar = degreesFromSegre(segre, degree - 1, 1n);
  const n = ring.variableCount - 1;
  const coefficients = polar.map((_, k) =>
    range(k + 1).reduce((total, j) => total + (j % 2 === 0 ? polar[j] : -polar[j]) * binomial(n - j, k - j), 0n),
  );
  // A branch of a polar curve meets the hypersurface with an order of at most the product of their degrees.
  const p = BigInt(ring.domain.characteristic);
  const mayBeWild = p > 0n && segre.some((c) => c !== 0n) && polar.some((g) => p <= g * BigInt(degree));
  return { coefficients, mayBeWild };
}

const reducedEquation = (f: Poly): Poly => minimalGenerators(radical(new Ideal(f.ring, [f])))[0];

/** By inclusion and exclusion over the unions of the hypersurfaces that cut out the scheme. */
export function classByHypersurfaces(ring: Ring, equations: readonly Poly[], strategy?: BlowUpStrategy): FoundClass {
  if (equations.length > MOST_GENERATORS) {
    throw new LimitError(`the class of a singular scheme can be found for at most ${MOST_GENERATORS} generators`);
  }
  const total = ring.names.map((_, k) => binomial(ring.variableCount, k));
  const known = new Map<string, FoundClass>();
  const visit = (union: Poly, from: number, sign: bigint): void => {
    for (let i = from; i < equations.length; i++) {
      const larger = reducedEquation(union.mul(equations[i]));
      const complement = known.get(String(larger)) ?? classOfComplement(ring, larger, strategy);
      known.set(String(larger), complement);
      complement.coefficients.forEach((c, k) => (total[k] += sign * c));
      visit(larger, i + 1, -sign);
    }
  };
  visit(ring.one, 0, -1n);
  return { coefficients: total, mayBeWild: [...known.values()].some((part) => part.mayBeWild) };
}

/** The Chern-Schwartz-MacPherson class of the support. Its last coefficient is the Euler characteristic. */
export function chernSchwartzMacPherson(given: Ideal, strategy?: BlowUpStrategy): FoundClass {
  expectProjectiveScheme(given);
  const ideal = given.lift();
  const { ring } = ideal;
  if (dimension(ideal) <= 1) {
    const points = dimension(ideal) < 1 ? 0n : degreeOf(radical(ideal));
    return { coefficients: ring.names.map((_, k) => (k === ring.variableCount - 1 ? points : 0n)), mayBeWild: false };
  }
  const equations = fewGenerators(ideal);
  if (equations.length !== 1 && smoothnessOf(ideal)) {
    return { coefficients: chernFultonClass(ideal, strategy), mayBeWild: false };
  }
  return classByHypersurfaces(ring, equations, strategy);
}
