// Points of a variety whose Gröbner basis is at hand: independent variables get random values, and the rest are solved for.
import { colength } from "../../algebra/decomposition/certificates";
import { closedPoints, isFiniteScheme, minimalPolynomial } from "../../algebra/decomposition/points";
import { tableAlgebra } from "../../algebra/decomposition/multiplication-tables";
import { residueFields } from "../../algebra/decomposition/residue-fields";
import { fromUnivariate } from "../../algebra/factoring/terms";
import { Ideal } from "../../algebra/ideal";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { specialization } from "../../algebra/matrices/specialization";
import { CoordinateField } from "../../fields/galois-field";
import { factorOverFiniteField } from "../../fields/univariate/finite-factoring";
import { PrimeField } from "../../fields/prime-field";
import { complement } from "../../linear/dense";
import { maximalIndependentSet } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { substitution } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { imageOf, type Point, unchanged } from "../random-points/point";

const FIBRES = 4;
/** Points of low degree are cheap to find and to compute at, so each fibre gets a wider choice than the last. */
const MOST_DEGREE = [2, 4, Infinity, Infinity];
const LARGE_SCHEME = 60;

function oneOfLeast<T>(items: readonly T[], degree: (item: T) => number): T | undefined {
  return random()
    .shuffled(items)
    .sort((a, b) => degree(a) - degree(b))[0];
}

/** The points at which the last variable has one minimal polynomial. A Gröbner basis isolates them faster than tables do. */
function fewPointsOf(ideal: Ideal, mostDegree: number): Ideal | undefined {
  const { ring } = ideal;
  const last = ring.variableCount - 1;
  const factors = factorOverFiniteField(ring.domain, minimalPolynomial(ideal, ring.variables[last]), mostDegree);
  const least = oneOfLeast(factors, ({ factor }) => factor.length);
  return least && new Ideal(ring, ideal.basis().concat(fromUnivariate(ring, least.factor, last)));
}

function pointOfFiniteScheme(whole: Ideal, mostDegree: number): Point | undefined {
  const isLarge = colength(whole.leadMonomials(), whole.ring.variableCount) > LARGE_SCHEME;
  const ideal = isLarge ? fewPointsOf(whole, mostDegree) : whole;
  if (!ideal) return undefined;
  const { domain } = ideal.ring;
  if (!(domain instanceof PrimeField)) {
    const solved = oneOfLeast(closedPoints(ideal, "tables", mostDegree), ({ degree }) => degree)?.solve();
    return (
      solved && { field: solved.extension.field, convert: solved.extension.embed, coordinates: solved.coordinates }
    );
  }
  const residue = oneOfLeast(residueFields(tableAlgebra(ideal), mostDegree), ({ modulus }) => modulus.length);
  if (!residue) return undefined;
  const [modulus, values] = [residue.modulus as number[], residue.variables() as number[][]];
  if (modulus.length === 2) return { field: domain, convert: unchanged, coordinates: values.map(([c = 0]) => c) };
  // One point does not repay the tables of a standard field.
  const field = new CoordinateField(domain, modulus, "a");
  const coordinates = values.map((value) => field.fromCoordinates(modulus.slice(1).map((_, k) => value[k] ?? 0)));
  return { field, convert: (c) => field.fromResidue(c as number), coordinates };
}

/** On a largest component, over a field of at least `fieldSize` elements, or for QQ modulo a prime. */
export function fibrePoint(ideal: Ideal, alsoDefined: readonly Poly[], fieldSize: number): Point | undefined {
  const { variableCount: n, domain } = ideal.ring;
  const basis = ideal.basis();
  const independent = maximalIndependentSet(ideal.leadMonomials(), n);
  if (!independent) return undefined;
  const dependent = complement(independent, n);
  const { field, convert } = specialization(domain, basis.concat(alsoDefined), independent.length > 0 ? fieldSize : 0);
  const ring = Ring.scratch(field, dependent.length);
  for (let fibre = 0; fibre < FIBRES; fibre++) {
    const images = ideal.ring.names.map(
      (_, v) => ring.variables[dependent.indexOf(v)] ?? ring.constant(field.randomNonzero(random())),
    );
    const scheme = new Ideal(ring, nonzero(basis.map(substitution(ring, images, convert))));
    if (scheme.isUnit() || !isFiniteScheme(scheme)) continue;
    const point =
      dependent.length === 0
        ? { field, convert: unchanged, coordinates: [] }
        : pointOfFiniteScheme(scheme, MOST_DEGREE[fibre]);
    if (point) return { ...imageOf(point, images), convert: (c) => point.convert(convert(c)) };
  }
  return undefined;
}
