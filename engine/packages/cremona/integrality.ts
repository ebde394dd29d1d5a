// A quick proof that a projective scheme is a variety, on which the dimension of an image decides dominance.
import { closedPoints, isFiniteScheme } from "../../algebra/decomposition/points";
import { Ideal } from "../../algebra/ideal";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { integralityOf, isKnownIntegral, markIntegral } from "../rational-maps";
import { LinearSystem } from "./linear-system";
import { type Route, step, type Steps } from "./race";

const SECTIONS = 16;
const LARGEST_DEGREE = 200n;

/** Bit k of the result says whether some of the numbers add up to k. */
const subsetSums = (numbers: readonly number[]): bigint => numbers.reduce((sums, n) => sums | (sums << BigInt(n)), 1n);

/** The degrees of the closed points of a random section, in one affine chart. */
function degreesOfPoints(variety: LinearSystem): number[] {
  const { ring, restrict } = variety.section(0);
  const space = Ring.scratch(ring.domain, ring.variableCount - 1);
  const places = [...space.names.keys(), -1];
  const chart = new Ideal(
    space,
    restrict(variety.equations).map((f) => transfer(f, space, places)),
  );
  return isFiniteScheme(chart) ? closedPoints(chart, "tables").map((point) => point.degree) : [];
}

/**
 * A Cohen-Macaulay scheme with a section of distinct points is reduced, and the degree of a component is then a sum of
 * degrees of closed points of that section. A few sections leave no such sum but the whole degree.
 */
function* hasIrreducibleSections(ring: Ring): Steps<boolean> {
  const variety = yield* step(() => LinearSystem.of(ring, []).overWorkingField());
  const { varietyDegree, dimension } = variety;
  if (dimension < 1 || varietyDegree > LARGEST_DEGREE) return false;
  if (!(yield* step(() => variety.isProvedCohenMacaulay()))) return false;
  let possible = -1n;
  for (let attempt = 0; attempt < SECTIONS; attempt++) {
    const degrees = yield* step(() => degreesOfPoints(variety));
    if (BigInt(degrees.reduce((a, b) => a + b, 0)) !== varietyDegree) continue;
    possible &= subsetSums(degrees);
    if (possible === 1n + (1n << varietyDegree)) return true;
  }
  return false;
}

/** Whether the ring is a domain. It gives up where `integralityOf` does. */
export function* integrality(ring: Ring): Route<boolean> {
  if (ring.relations.length === 0 || isKnownIntegral(ring)) return true;
  if (!(yield* hasIrreducibleSections(ring))) return yield* step(() => integralityOf(ring));
  markIntegral(ring);
  return true;
}
