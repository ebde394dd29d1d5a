import { linearBasis, normalForms, startGroebner } from "../../groebner";
import { minimalMonomials } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { withinBudget } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import { inEasierOrder } from "../modules/graded-order";
import { nonzero } from "./arithmetic";
import { minimalDifferences } from "./toric";

/** Within this many checkpoints, a basis in the ring's own order is preferred, since its elements read better. */
const SMALL_BASIS_BUDGET = 200;

/** By weighted degree, then by leading monomial. */
function ascending(ring: Ring, polynomials: readonly Poly[]): Poly[] {
  return polynomials
    .map((f) => ({ f, degree: f.weightedDegree() }))
    .sort((a, b) => a.degree - b.degree || ring.order.compare(a.f.exponents, 0, b.f.exponents, 0))
    .map(({ f }) => f);
}

/** Binomials are reduced without matrices, so a Hilbert series would save nothing. */
export function numeratorFor(ideal: Ideal): bigint[] | undefined {
  return ideal.lift().generators.some((f) => f.termCount > 2) ? ideal.knownNumerator() : undefined;
}

function gradedGenerators(ideal: Ideal): Poly[] {
  const { ring } = ideal;
  const given = nonzero(ideal.generators);
  const differences = given.every((f) => f.termCount === 2) && minimalDifferences(ring, ascending(ring, given));
  if (differences) return differences;
  const forms = linearBasis(ring, given).map((f) => ring.normalize(f));
  const sorted = ascending(ring, forms);
  const degrees = [...new Set(sorted.map((f) => f.weightedDegree()))];
  if (degrees.length <= 1) return sorted;
  const generators = sorted.map((f) => [f]);
  const computation = startGroebner({ ring, rank: 1, generators, hilbertNumerator: numeratorFor(ideal) });
  computation.run({ degree: degrees[degrees.length - 1] });
  const needed = computation.necessaryGenerators().map((index) => sorted[index]);
  // Each degree is tidied by the generators below it, which is cheap and keeps the span.
  const tidy: Poly[] = [];
  for (const degree of degrees) {
    const piece = needed.filter((f) => f.weightedDegree() === degree);
    if (piece.length === 0) continue;
    const lower = ring.relations.concat(tidy.map((f) => f.lift()));
    const reduced = tidy.length === 0 ? piece : linearBasis(ring, normalForms(ring, lower, piece));
    for (const f of ascending(ring, reduced)) tidy.push(ring.normalize(f));
  }
  return tidy;
}

/** Drops generators that the earlier ones generate, as far as one Gröbner computation shows. */
function withoutRedundancy(ring: Ring, generators: readonly Poly[]): Poly[] {
  const sorted = ascending(ring, generators);
  if (sorted.length <= 1) return sorted;
  const computation = startGroebner({ ring, rank: 1, generators: sorted.map((f) => [f]) });
  computation.run();
  return computation.necessaryGenerators().map((index) => sorted[index].monic());
}

function ungradedGenerators(ideal: Ideal): Poly[] {
  const { ring } = ideal;
  const given = nonzero(ideal.generators).map((f) => f.monic());
  if (given.length <= 1 && !ring.isQuotient) return given;
  const fromBasis = Ideal.generatedBy(ring, ideal.basis());
  const candidate = fromBasis.isGraded() ? gradedGenerators(fromBasis) : withoutRedundancy(ring, fromBasis.generators);
  if (candidate.length <= 1) return candidate;
  const isBasis =
    given.length === fromBasis.generators.length && given.every((f, k) => f.equals(fromBasis.generators[k]));
  const own = isBasis ? candidate : withoutRedundancy(ring, given);
  return own.length < candidate.length ? own : candidate;
}

function ungradedInEasierOrder(ideal: Ideal): Poly[] {
  const row = ideal.generatorMatrix();
  const found = inEasierOrder(row, (move) => {
    const { ring, rows } = move(row);
    return ungradedGenerators(ring === ideal.ring ? ideal : new Ideal(ring, rows[0]));
  });
  return found[0]?.ring === ideal.ring
    ? found
    : ascending(
        ideal.ring,
        found.map((f) => transfer(f, ideal.ring).monic()),
      );
}

/** Other weights may make the generators homogeneous, as for a toric ideal. Then no complete basis is needed. */
function inhomogeneousGenerators(ideal: Ideal): Poly[] {
  const { ring } = ideal;
  const weights = ideal.otherWeights;
  if (!weights || ring.isQuotient || !ideal.generators.every((f) => f.isHomogeneousFor(weights)))
    return ungradedInEasierOrder(ideal);
  const weighted = Ring.scratch(ring.domain, weights.length, { degrees: weights.map((weight) => [weight]) });
  const cone = new Ideal(
    weighted,
    ideal.generators.map((f) => transfer(f, weighted)),
  );
  const fewest = gradedGenerators(cone).map((f) => transfer(f, ring).monic());
  const fromBasis = withinBudget(SMALL_BASIS_BUDGET, () => ungradedGenerators(ideal));
  return fromBasis?.length === fewest.length ? fromBasis : ascending(ring, fewest);
}

/** Over ZZ, the elements of the basis that the earlier ones do not generate. */
function integerGenerators(ideal: Ideal): Poly[] {
  const kept: Poly[] = [];
  for (const f of Ideal.generatedBy(ideal.ring, ideal.basis()).generators) {
    if (!new Ideal(ideal.ring, kept).contains([f])) kept.push(f);
  }
  return kept;
}

/** Monic generators by ascending degree: the fewest possible for a graded ideal, and otherwise few. */
export function minimalGenerators(ideal: Ideal): Poly[] {
  const { ring } = ideal;
  if (ideal.isZero()) return [];
  if (!ideal.isMonomial()) {
    if (!ring.domain.isField) return integerGenerators(ideal);
    return ideal.isGraded() ? gradedGenerators(ideal) : inhomogeneousGenerators(ideal);
  }
  const monomials = minimalMonomials(nonzero(ideal.generators).map((f) => f.monomial(0)));
  return ascending(
    ring,
    monomials.map((monomial) => ring.monomial(monomial)),
  );
}

/** The same ideal on `minimalGenerators`. */
export function trim(ideal: Ideal): Ideal {
  return new Ideal(ideal.ring, minimalGenerators(ideal)).sharing(ideal);
}
