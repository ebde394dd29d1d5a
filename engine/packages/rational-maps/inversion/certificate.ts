// Whether given forms invert a map.
import type { Domain, Scalar } from "../../../fields/domain";
import { extensionOfSize } from "../../../fields/extension";
import type { Poly } from "../../../polynomials/poly";
import { evaluatorAt, substitution } from "../../../polynomials/substitution";
import { isCertifying, random } from "../../../runtime/context";
import { areProportional, type RationalMap } from "../rational-map";

/** A rational map, perhaps with parameters: these follow the variables, and the forms, and go to themselves. */
export type PolynomialMap = Pick<RationalMap, "source" | "target" | "forms">;

const SAFETY_BITS = 48;
/** `Domain.random` draws from this many elements of an infinite field. */
const INFINITE_FIELD_DRAWS = 2 ** 31;

/** Exact: the forms, evaluated at those of the map, are a nonzero multiple of the variables. */
function composesToIdentity({ source, forms }: PolynomialMap, candidate: readonly Poly[]): boolean {
  const composed = candidate.map(substitution(source, forms));
  return composed.some((f) => !f.isZero()) && areProportional(source.variables.slice(0, candidate.length), composed);
}

function isMultiple(field: Domain, point: readonly Scalar[], values: readonly Scalar[]): boolean {
  return values.every((c, v) => field.equals(field.mul(point[v], values[0]), field.mul(point[0], c)));
}

/**
 * Each x_v g_0(f) - x_0 g_v(f) should vanish. One that does not has degree D, and by Schwartz and Zippel it passes at
 * a point drawn from N values with chance at most D / N. Points are drawn until that leaves less than 2^-48.
 */
function passesAtPoints(map: PolynomialMap, candidate: readonly Poly[], degree: number): boolean {
  const { field, embed } = extensionOfSize(map.source.domain, 4 * degree);
  const draws = Math.min(Number(field.size ?? INFINITE_FIELD_DRAWS), 2 ** 64);
  let isNonzero = false;
  // Each point adds at least two bits.
  for (let bits = 0; bits < SAFETY_BITS; bits += Math.log2(draws / degree)) {
    const point = map.source.names.map(() => field.random(random()));
    const image = map.forms.map(evaluatorAt(field, point, embed));
    const values = candidate.map(evaluatorAt(field, image, embed));
    if (!isMultiple(field, point, values)) return false;
    isNonzero ||= !field.isZero(values[0]);
  }
  return isNonzero || composesToIdentity(map, candidate);
}

/** False is a proof. True is wrong with a chance below 2^-48, and never under `certified`. */
export function inverts(map: PolynomialMap, candidate: readonly Poly[]): boolean {
  const topDegree = (forms: readonly Poly[]): number => Math.max(0, ...forms.map((f) => f.totalDegree()));
  const degree = 1 + topDegree(map.forms) * topDegree(candidate);
  const isExact = isCertifying() || map.source.relations.length > 0 || 4 * degree > INFINITE_FIELD_DRAWS;
  return isExact ? composesToIdentity(map, candidate) : passesAtPoints(map, candidate, degree);
}
