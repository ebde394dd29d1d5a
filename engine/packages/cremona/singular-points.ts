// Euler characteristics from the singular points, one at a time, over a finite field of any characteristic.
import { radical } from "../../algebra/decomposition";
import { closedPoints } from "../../algebra/decomposition/points";
import { Ideal } from "../../algebra/ideal";
import { degree as degreeOf, dimension } from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { tangentCone } from "../../algebra/ideals/classical";
import { hilbertFunction, hilbertPolynomial, poincare } from "../../algebra/ideals/hilbert";
import { saturateByElement } from "../../algebra/ideals/saturation";
import { hilbertPolynomialAt } from "../../algebra/ideals/series";
import { jacobian } from "../../algebra/matrices/calculus";
import { minors } from "../../algebra/matrices/minors";
import { Matrix } from "../../algebra/matrix";
import { rankProfile } from "../../linear/dense";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { substitution, transfer } from "../../polynomials/substitution";

/** An affine scheme with one of its closed points moved to the origin, over the field of that point. */
interface Germ {
  readonly ideal: Ideal;
  readonly conjugates: bigint;
}

const sumOf = (numbers: readonly bigint[]): bigint => numbers.reduce((a, b) => a + b, 0n);

function jacobianMinors(ring: Ring, equations: readonly Poly[], size: number): Poly[] {
  return minors(size, jacobian(Matrix.fromRows(ring, [equations])));
}

/** The scheme at each of the finitely many points where the further equations hold. */
function germsOf(scheme: Ideal, equations: readonly Poly[]): Germ[] {
  const points = scheme.add(new Ideal(scheme.ring, equations));
  if (points.isUnit()) return [];
  return closedPoints(points).map((point) => {
    const { extension, coordinates } = point.solve();
    const ring = Ring.scratch(extension.field, coordinates.length);
    const shifted = ring.variables.map((x, v) => x.add(ring.constant(coordinates[v])));
    const moved = scheme.generators.map(substitution(ring, shifted, extension.embed));
    return { ideal: new Ideal(ring, nonzero(moved)), conjugates: BigInt(point.degree) };
  });
}

/** Each point is met once, in the chart of its first coordinate that is not zero. */
function projectiveGerms({ ring, generators }: Ideal, locus: readonly Poly[]): Germ[] {
  const space = Ring.scratch(ring.domain, ring.variableCount - 1);
  return ring.names.flatMap((_, chart) => {
    const places = range(ring.variableCount).map((v) => (v === chart ? -1 : v - Number(v > chart)));
    const move = (f: Poly): Poly => transfer(f, space, places);
    return germsOf(new Ideal(space, generators.map(move)), locus.map(move).concat(space.variables.slice(0, chart)));
  });
}

/**
 * 2 delta + 1 - r, for a reduced curve with r branches at the origin. Blowing up lowers delta by the sum of the
 * e - H(k), for the Hilbert function H of the tangent cone and its limit e (Northcott). That sum is positive at a
 * singular point, so the recursion ends.
 */
function milnorNumberOfCurve(curve: Ideal): bigint {
  const { ring, generators } = curve;
  const cone = tangentCone(curve);
  const multiplicity = degreeOf(cone);
  if (multiplicity === 1n) return 0n;
  const settled = poincare(cone).reduce((most, { degree }) => Math.max(most, degree[0]), 0);
  const drop = sumOf(range(settled).map((k) => multiplicity - hilbertFunction(cone, [k])));
  const above = ring.variables.flatMap((t, chart) => {
    const images = ring.variables.map((x, v) => (v === chart ? t : x.mul(t)));
    const strict = saturateByElement(new Ideal(ring, generators.map(substitution(ring, images))), t);
    return germsOf(strict, ring.variables.slice(0, chart + 1));
  });
  return 2n * drop + 1n + sumOf(above.map(({ ideal, conjugates }) => conjugates * (milnorNumberOfCurve(ideal) - 1n)));
}

/** For a prime of a projective curve: that of the normalisation, less the branches that its singular points join. */
export function eulerCharacteristicOfCurve(prime: Ideal): bigint {
  const { ring, generators } = prime;
  const germs = projectiveGerms(prime, jacobianMinors(ring, generators, ring.variableCount - 2));
  const local = germs.map(({ ideal, conjugates }) => conjugates * milnorNumberOfCurve(ideal));
  return 2n * hilbertPolynomialAt(hilbertPolynomial(prime), 0) + sumOf(local);
}

/**
 * The number of vanishing cycles of one equation on a smooth space that the others cut out. By Deligne's formula the
 * Milnor number is that number plus a Swan conductor. A p-group acts trivially in rank below p - 1 modulo a prime that
 * generates the units of ZZ/p, so a positive conductor makes the Milnor number at least p.
 */
function vanishingCycles({ ring, generators }: Ideal): bigint | undefined {
  const linearParts = generators.map((f) => ring.names.map((_, v) => f.derivative(v).constantCoefficient));
  const { pivotRows } = rankProfile(ring.domain, linearParts);
  if (pivotRows.length !== generators.length - 1) return undefined;
  const critical = pivotRows.map((k) => generators[k]).concat(jacobianMinors(ring, generators, generators.length));
  const cone = tangentCone(new Ideal(ring, critical));
  if (dimension(cone) > 0) return undefined;
  return degreeOf(cone) < ring.domain.characteristic ? degreeOf(cone) : undefined;
}

/**
 * By how much the Euler characteristic of a complete intersection exceeds that of a smooth one. Undefined unless its
 * singular points are finitely many, of hypersurface type, and proved tame.
 */
export function eulerExcess(ideal: Ideal): bigint | undefined {
  const { ring, generators } = ideal;
  if (dimension(ideal) !== ring.variableCount - generators.length) return undefined;
  const locus = jacobianMinors(ring, generators, generators.length);
  const singular = ideal.add(new Ideal(ring, locus));
  if (dimension(singular) !== 1) return dimension(singular) < 1 ? 0n : undefined;
  const sign = dimension(ideal) % 2 === 0 ? 1n : -1n;
  // Reduced singular points have Milnor number 1, and need not be found one by one.
  if (degreeOf(singular) === degreeOf(radical(singular))) return sign * degreeOf(singular);
  let total = 0n;
  for (const germ of projectiveGerms(ideal, locus)) {
    const count = vanishingCycles(germ.ideal);
    if (count === undefined) return undefined;
    total += germ.conjugates * count;
  }
  return sign * total;
}
