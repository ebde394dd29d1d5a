// The degree of a map, and whether it is dominant or birational.
import { kernelInDegree } from "../../algebra/ideals";
import { rankOfRows } from "../../linear/dense";
import type { Ring } from "../../polynomials/ring";
import { evaluatorAt } from "../../polynomials/substitution";
import { isCertifying } from "../../runtime/context";
import { withinBudget } from "../../runtime/interruption";
import * as maps from "../rational-maps";
import { type RationalMap, varietyDimension } from "../rational-maps";
import type { BlowUpStrategy } from "./blow-up";
import { contractsNoComponent, degreeOfCycle } from "./components";
import { integrality } from "./integrality";
import { invariantsOf } from "./invariants";
import { LinearSystem } from "./linear-system";
import { badDegreeOfCount, degreesOfSystem, projectiveDegrees } from "./projective-degrees";
import { finish, race, type Route, step, type Steps } from "./race";
import { repeated } from "./repetition";
import { lengthOf, sampledCount } from "./section-counts";
import { randomAffinePoint } from "../working-field";

const QUICK_BUDGET = 20_000;

const degreeOfVariety = (ring: Ring): bigint => LinearSystem.of(ring, []).varietyDegree;

/** Whether a bounded effort proves the ring to be a domain. */
const isProvedIntegral = (ring: Ring): boolean => withinBudget(QUICK_BUDGET, () => finish(integrality(ring))) === true;

/** The length of the fibre through a random point, counted on the affine cone; 0 if it is not finite. */
function* sampledFibre(given: LinearSystem): Steps<bigint | undefined> {
  const point = yield* step(() => randomAffinePoint(given.ring));
  const { ring, forms, degree } = given.over(point);
  const values = forms.map(evaluatorAt(point.field, point.coordinates));
  if (values.every((value) => point.field.isZero(value))) return undefined;
  const equations = forms.map((f, i) => f.lift().sub(ring.ambient.constant(values[i])));
  return ((yield* lengthOf(ring.ambient, ring.relations.concat(equations))) ?? 0n) / BigInt(degree);
}

/** The last projective degree is the degree of the map times that of its image. */
function degreeByRatio(map: RationalMap, strategy?: BlowUpStrategy): bigint {
  const [last] = projectiveDegrees(map, strategy, 1);
  if (last <= 1n) return last;
  const fills = varietyDimension(map.target) === varietyDimension(map.source) && isProvedIntegral(map.target);
  if (fills) return last / degreeOfVariety(map.target);
  return last / degreeOfVariety(maps.imageIdeal(map).quotientRing());
}

function* oneIfInvertible(map: RationalMap): Route<bigint> {
  return (yield* step(() => maps.isBirationalOntoImage(map))) ? 1n : undefined;
}

function findDegree(map: RationalMap): bigint {
  const system = LinearSystem.of(map.source, map.forms);
  const { dimension, degree } = system;
  if (map.known.inverse.peek()) return 1n;
  if (dimension > varietyDimension(map.target)) return 0n;
  if (degree === 0 || dimension <= 0) return degreeByRatio(map);
  if (isCertifying()) return race([step(() => degreeByRatio(map)), oneIfInvertible(map)]) as bigint;
  // The points with a special fibre lie over the branch locus, whose degree Bézout's theorem estimates.
  const badDegree = system.ring.variableCount * degree * Number(system.varietyDegree * system.bezoutNumber(dimension));
  return finish(repeated(system, { badDegree, trial: sampledFibre }));
}

/** False is a proof. Where a bounded effort does not tell, the source is taken for a variety. */
function hasIntegralSource({ source }: RationalMap): boolean {
  const decide = (): boolean | undefined => finish(integrality(source));
  return (isCertifying() ? decide() : withinBudget(QUICK_BUDGET, decide)) !== false;
}

/** The degree of the function field of the source over that of the image; 0 if the fibres are not finite. */
export function mapDegree(map: RationalMap, strategy?: BlowUpStrategy): bigint {
  map.expectWellDefined();
  const { degree } = invariantsOf(map);
  const find = (): bigint => {
    if (!hasIntegralSource(map)) return degreeOfCycle(map, strategy);
    return strategy ? degreeByRatio(map, strategy) : findDegree(map);
  };
  return strategy ? degree.set(find()) : degree.remember(find);
}

/** The rank of the differential at one point of projective space bounds the dimension of the image from below. */
function hasDifferentialOfRank(given: LinearSystem, rank: number): boolean {
  const { ring, forms } = given.overWorkingField();
  if (ring.isQuotient) return false;
  const valueOf = evaluatorAt(ring.domain, randomAffinePoint(ring).coordinates);
  const rows = forms.map((f) => [valueOf(f), ...ring.names.map((_, v) => valueOf(f.derivative(v)))]);
  return rankOfRows(ring.domain, rows) > rank;
}

function* falseIfEquation(map: RationalMap): Route<boolean> {
  for (const power of [1, 2, 3]) {
    const degree = map.target.degrees[0].map((d) => d * power);
    if ((yield* step(() => kernelInDegree(map.ringMap, degree))).length > 0) return false;
  }
  return undefined;
}

/** Whether the k-th projective degree is positive. One section with points is a proof. */
function* hasPositiveDegree(system: LinearSystem, k: number): Route<boolean> {
  if (isCertifying()) {
    if (yield* sampledCount(yield* step(() => system.overWorkingField()), k)) return true;
    return (yield* step(() => degreesOfSystem(system, undefined, k)))[0] > 0n;
  }
  const trial = function* (reduced: LinearSystem): Steps<bigint | undefined> {
    const count = yield* sampledCount(reduced, k);
    return count && 1n;
  };
  const badDegree = badDegreeOfCount(system, system.bezoutNumber(k - 1), true);
  return (yield* repeated(system, { badDegree, ceiling: 1n, trial })) > 0n;
}

/** False if the image is smaller than the target, or if an equation of the image turns up. */
function mayFillTarget(map: RationalMap, dimension: number): boolean {
  const system = LinearSystem.of(map.source, map.forms);
  if (dimension > system.dimension || system.degree === 0) return false;
  const known = invariantsOf(map).degrees.peek();
  if (known) return known[dimension] > 0n;
  if (hasDifferentialOfRank(system, dimension)) return true;
  return race([hasPositiveDegree(system, dimension), falseIfEquation(map)]) as boolean;
}

/** An unmixed scheme that holds a variety of its own dimension and degree is that variety. */
function fillsByKnownDegrees(map: RationalMap): boolean {
  const [last, degree] = [invariantsOf(map).degrees.peek()?.at(-1), invariantsOf(map).degree.peek()];
  if (!last || !degree) return false;
  const target = LinearSystem.of(map.target, []);
  return last === degree * target.varietyDegree && target.overWorkingField().isProvedCohenMacaulay();
}

/** Whether the image is dense in the target as a scheme, so that the ring map is injective. */
export function isDominant(map: RationalMap): boolean {
  map.expectWellDefined();
  return invariantsOf(map).isDominant.remember(() => {
    if (map.known.inverse.peek()) return true;
    const dimension = varietyDimension(map.target);
    if (map.known.image.peek() || dimension <= 0 || !hasIntegralSource(map)) return maps.isDominant(map);
    if (!mayFillTarget(map, dimension)) return false;
    // The image is a variety, so it fills a target of its dimension exactly when that is one too.
    const proof = integrality(map.target);
    return fillsByKnownDegrees(map) || (race([proof, step(() => maps.isDominant(map))], proof) as boolean);
  });
}

export function isBirational(map: RationalMap, strategy?: BlowUpStrategy): boolean {
  const decide = (): boolean =>
    varietyDimension(map.source) === varietyDimension(map.target) &&
    (hasIntegralSource(map) || contractsNoComponent(map, strategy)) &&
    mapDegree(map, strategy) === 1n &&
    isDominant(map);
  const known = invariantsOf(map).isBirational;
  return strategy ? known.set(decide()) : known.remember(decide);
}
