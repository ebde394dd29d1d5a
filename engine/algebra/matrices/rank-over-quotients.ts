import { type GroebnerComputation, startGroebner } from "../../groebner";
import { indices } from "../../linear/dense";
import { sum } from "../../polynomials/addition";
import { dot } from "../../polynomials/grading";
import { hilbertNumerator, maximalIndependentSet, monomialDimension } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { substitution } from "../../polynomials/substitution";
import { isCertifying, random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import type { Matrix } from "../matrix";
import { eachMinor } from "./minors";
import { specialization } from "./specialization";
import { isPrimeIdeal } from "../decomposition";
import { underGRevLex } from "../modules/graded-order";

/** The checkpoints given to work that is worth doing only if it is quick. */
const QUICK = 2000;

/** The Gröbner basis of the columns, not yet run. */
export function columnGroebner(matrix: Matrix): GroebnerComputation {
  const { ring, rowCount } = matrix;
  const shifts = matrix.targetDegrees.map((degree) => (ring.heft ? dot(ring.heft, degree) : 0));
  return startGroebner({ ring, rank: rowCount, shifts, shiftsInOrder: true, generators: matrix.columns() });
}

/** Up to a factor that the arguments after the first determine; zero when the codimension is larger. */
function multiplicity(monomials: readonly Int32Array[], weights: readonly number[], codimension: number): bigint {
  // The derivative at 1 of the numerator of the Hilbert series, of the order of the codimension.
  const falling = (k: number): bigint => indices(codimension).reduce((product, j) => product * BigInt(k - j), 1n);
  return hilbertNumerator(monomials, weights).reduce((total, c, k) => (c === 0n ? total : total + c * falling(k)), 0n);
}

/**
 * True proves that the rows are independent on each component of the largest dimension. A linear space of the
 * complementary dimension meets the closure of each. It is checked to meet none at infinity, and the matrix to be onto
 * wherever it does meet. The argument survives reduction modulo a prime.
 */
function isOntoOnSection(matrix: Matrix, independent: readonly number[]): boolean {
  const { ring, rowCount } = matrix;
  const { field, convert } = specialization(ring.domain, [...ring.relations, ...matrix.rows.flat()], 2 ** 12);
  const section = Ring.scratch(field, ring.variableCount - independent.length);
  const scaled = (f: Poly): Poly => f.scale(field.random(random()));
  let next = 0;
  const linear = ring.names.map((_, v) =>
    independent.includes(v) ? sum(section, section.variables.map(scaled)) : section.variables[next++],
  );
  const topForm = (f: Poly): Poly => {
    const degree = f.totalDegree();
    return f.filterTerms((term) => f.monomial(term).reduce((a, b) => a + b, 0) === degree);
  };
  const atInfinity = new Ideal(section, ring.relations.map(topForm).map(substitution(section, linear, convert)));
  if (monomialDimension(atInfinity.leadMonomials(), section.variableCount) > 0) return false;

  const affine = linear.map((form, v) => (independent.includes(v) ? form.add(scaled(section.one)) : form));
  const points = new Ideal(section, ring.relations.map(substitution(section, affine, convert))).quotientRing();
  const images = affine.map((form) => points.normalize(form));
  const restrict = substitution(points, images, convert);
  const generators = matrix.columns().map((column) => column.map(restrict));
  const computation = startGroebner({ ring: points, rank: rowCount, generators });
  computation.run();
  return computation.leadMonomials().filter(({ exponents }) => exponents.every((e) => e === 0)).length === rowCount;
}

function hasNonzeroMinor(size: number, matrix: Matrix): boolean {
  for (const minor of eachMinor(size, matrix)) if (!minor.isZero()) return true;
  return false;
}

const knownDomains = new WeakSet<Ring>();

/** Over a domain no minor is larger than the rank, so a proof of primality takes turns with the search for one. */
function hasLargerMinor(rank: number, matrix: Matrix): boolean {
  const { ring } = matrix;
  const defining = Ideal.defining(ring);
  let isDomain = knownDomains.has(ring) && !isCertifying() ? true : undefined;
  // There are finitely many minors, so some budget is enough.
  for (let budget = QUICK; !isDomain; budget *= 4) {
    const found = withinBudget(budget, () => hasNonzeroMinor(rank + 1, matrix));
    if (found !== undefined) return found;
    isDomain ??= withinBudget(4 * budget, () => isPrimeIdeal(defining));
  }
  knownDomains.add(ring);
  return false;
}

/**
 * The multiplicity of the image over that of the ring, as in Macaulay2. Over a domain this is the rank; otherwise it
 * is the weighted mean of the ranks on the components of the largest dimension. The mean is refused when it is no
 * integer, and when a larger minor is not zero.
 */
export function rankOverQuotient(given: Matrix): number {
  // Under an order that compares degrees first, initial modules keep multiplicities.
  const matrix = underGRevLex(given);
  const { ring, rowCount } = matrix;
  const initial = ring.relations.map((f) => f.monomial(0));
  const independent = maximalIndependentSet(initial, ring.variableCount) as number[];
  const computation = columnGroebner(matrix);
  if (!withinBudget(QUICK, () => computation.run())) {
    if (isOntoOnSection(matrix, independent)) return rowCount;
    computation.run();
  }
  const leads = indices(rowCount).map(() => [...initial]);
  for (const { exponents, component } of computation.leadMonomials()) leads[component].push(exponents);
  const codimension = ring.variableCount - independent.length;
  const whole = multiplicity(initial, ring.weights, codimension);
  const cokernel = leads.reduce((total, monomials) => total + multiplicity(monomials, ring.weights, codimension), 0n);
  const mean = rowCount - Number(cokernel / whole);
  if (cokernel % whole !== 0n || (mean < rowCount && hasLargerMinor(mean, given))) {
    throw new UserError(
      "this matrix has no one rank: its ring is not a domain, and the rank is not the same throughout",
    );
  }
  return mean;
}
