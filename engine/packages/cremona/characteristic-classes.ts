// Segre and Chern classes of projective schemes, pushed forward to projective space.
import { minimalPrimes } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { dimension, minimalGenerators } from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import { degeneracyDimension } from "../fast-minors/degeneracy";
import { jacobianProblem } from "../fast-minors/regularity";
import type { RationalMap } from "../rational-maps";
import type { BlowUpStrategy } from "./blow-up";
import { type ChowClass, segreFromDegrees, timesPower } from "./chow-classes";
import { LinearSystem } from "./linear-system";
import { degreesOfSystem, projectiveDegrees } from "./projective-degrees";

const SMOOTHNESS_BUDGET = 50_000;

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
export function fewGenerators(ideal: Ideal): readonly Poly[] {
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
export function smoothnessOf(given: Ideal, budget = SMOOTHNESS_BUDGET): boolean | undefined {
  return withinBudget(budget, () => {
    const ideal = given.lift();
    if (ideal.isZero() || dimension(ideal) <= 0) return true;
    if (degeneracyDimension(jacobianProblem(ideal), 0) > 0) return false;
    const isPure = LinearSystem.of(ideal.quotientRing(), []).overWorkingField().isProvedCohenMacaulay();
    return isPure || minimalPrimes(ideal).every((prime) => dimension(prime) === dimension(ideal)) || undefined;
  });
}
