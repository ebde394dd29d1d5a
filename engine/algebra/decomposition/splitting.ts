// Covers a variety by irreducible ones, trying the cheapest way to split or to finish first.
import { largestIndependentSets, monomialMinimalPrimes } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { checkpoint } from "../../runtime/interruption";
import { factorPolynomial } from "../factoring/factor";
import { leastBy } from "../factoring/terms";
import { Ideal } from "../ideal";
import { dimension, saturate, saturateByElement } from "../ideals";
import { colength, flatReduction, isStandardFinite, sectionVerdict } from "./certificates";
import { genericFibre, primesOfFibre } from "./generic-fibre";
import { closedPoints, isFiniteScheme } from "./points";

const INDEPENDENT_SETS_COMPARED = 40;

/** The ideal is in a polynomial ring with GRevLex order. */
interface Branch {
  readonly ideal: Ideal;
  /** Components on which one of these vanishes are found in another branch. */
  readonly nonzero: readonly Poly[];
  /** Elements of the ideal that may factor although no element of its basis does. */
  readonly members: readonly Poly[];
  /** The distinct factors of polynomials met so far in this ring, or none for an irreducible one. */
  readonly factored: Map<string, readonly Poly[]>;
}

function properFactors(f: Poly, { factored }: Branch): readonly Poly[] {
  const key = String(f);
  const known = factored.get(key);
  if (known) return known;
  const { factors } = factorPolynomial(f);
  const proper = factors.length === 1 && factors[0].multiplicity === 1 ? [] : factors.map(({ factor }) => factor);
  factored.set(key, proper);
  return proper;
}

/** The factors of an element of the ideal, of which none lies in it. */
function splittingFactors(branch: Branch): readonly Poly[] | undefined {
  const { ideal, members } = branch;
  for (const f of [...members, ...ideal.basis()].sort((f, g) => f.termCount - g.termCount)) {
    const factors = properFactors(f, branch);
    if (factors.length > 0 && ideal.normalForms(factors).every((remainder) => !remainder.isZero())) return factors;
  }
  return undefined;
}

/** Variables that lead an element of the basis, or occur in none, take no part in the decomposition. */
function* coverInSubring(
  branch: Branch,
  solved: readonly Poly[],
  rest: readonly Poly[],
  kept: readonly number[],
): Generator<Ideal> {
  const { ring } = branch.ideal;
  const subring = Ring.scratch(ring.domain, kept.length, { degrees: kept.map((v) => [ring.weights[v]]) });
  const positions = ring.names.map((_, v) => kept.indexOf(v));
  const down = (polynomials: readonly Poly[]): Poly[] =>
    polynomials.filter((f) => f.support().every((v) => positions[v] >= 0)).map((f) => transfer(f, subring, positions));
  const nonzero = down(branch.ideal.normalForms(branch.nonzero));
  for (const prime of cover({
    ideal: new Ideal(subring, down(rest)),
    nonzero,
    members: down(branch.members),
    factored: new Map(),
  })) {
    yield new Ideal(ring, solved.concat(prime.generators.map((f) => transfer(f, ring, kept))));
  }
}

/** The complement of an independent set of the largest size, over which the initial ideal has low degree. */
export function dependentVariables(ideal: Ideal): number[] {
  const [leads, variables] = [ideal.leadMonomials(), [...ideal.ring.names.keys()]];
  const choices = largestIndependentSets(leads, variables.length, INDEPENDENT_SETS_COMPARED).map((independent) =>
    variables.filter((v) => !independent.includes(v)),
  );
  return leastBy(choices, (dependent) =>
    colength(
      leads.map((lead) => Int32Array.from(dependent, (v) => lead[v])),
      dependent.length,
    ),
  );
}

function* coverUnsplit(branch: Branch): Generator<Ideal> {
  const { ideal, nonzero } = branch;
  if (ideal.basis().length === 1) return yield ideal;
  if (isFiniteScheme(ideal) && isStandardFinite(ideal.ring.domain)) {
    for (const point of closedPoints(ideal)) yield point.ideal();
    return;
  }
  const saturated = nonzero.reduce((current, f) => saturateByElement(current, f), ideal);
  if (!ideal.contains(saturated.generators)) return yield* cover({ ...branch, ideal: saturated });
  // Points are their own generic fibre, and binomials have cheap bases in every order but costly dense sections.
  const wantsSection = !isFiniteScheme(ideal) && ideal.basis().some((f) => f.termCount > 2);
  if (wantsSection && sectionVerdict(ideal) === "prime") return yield ideal;
  const reduction = wantsSection && flatReduction(ideal);
  if (reduction && isPrime(reduction)) return yield ideal;
  const fibre = genericFibre(ideal, dependentVariables(ideal));
  yield* primesOfFibre(fibre);
  if (!ideal.contains(fibre.contraction.generators))
    yield* cover({ ...branch, ideal: saturate(ideal, fibre.contraction) });
}

function* cover(branch: Branch): Generator<Ideal> {
  checkpoint();
  const { ideal } = branch;
  const { ring } = ideal;
  if (ideal.isUnit() || ideal.normalForms(branch.nonzero).some((remainder) => remainder.isZero())) return;
  const basis = ideal.basis();
  if (basis.every((f) => f.termCount === 1)) {
    for (const prime of monomialMinimalPrimes(ideal.leadMonomials(), ring.variableCount))
      yield new Ideal(
        ring,
        prime.map((v) => ring.variables[v]),
      );
    return;
  }
  const factors = splittingFactors(branch);
  if (factors) {
    const nonzero = branch.nonzero.slice();
    for (const factor of factors.toSorted((f, g) => f.termCount - g.termCount)) {
      if (nonzero.some((f) => f.equals(factor))) continue;
      const generators = ideal.generators.length < basis.length ? ideal.generators : basis;
      yield* cover({ ...branch, ideal: new Ideal(ring, [...generators, factor]), nonzero: nonzero.slice() });
      nonzero.push(factor);
    }
    return;
  }
  const isSolved = (f: Poly): boolean => f.leadTerm().totalDegree() === 1;
  const rest = basis.filter((f) => !isSolved(f));
  const kept = [...new Set(rest.flatMap((f) => f.support()))].sort((v, w) => v - w);
  if (rest.length === 0) yield ideal;
  else if (kept.length < ring.variableCount) yield* coverInSubring(branch, basis.filter(isSolved), rest, kept);
  else yield* coverUnsplit(branch);
}

/**
 * Primes over an ideal of a polynomial ring in GRevLex, with all its minimal primes among them. They are found on demand,
 * and a prime ideal is the first and only one.
 */
export function coveringPrimes(ideal: Ideal): Generator<Ideal> {
  return cover({ ideal, nonzero: [], members: ideal.generators.filter((f) => !f.isZero()), factored: new Map() });
}

export function isPrime(ideal: Ideal): boolean {
  const [first] = coveringPrimes(ideal);
  return first !== undefined && ideal.contains(first.generators);
}

/** The minimal ones, by descending dimension. Of two primes of one dimension, neither holds the other. */
export function minimalCover(ideal: Ideal): Ideal[] {
  const distinct = new Map<string, { prime: Ideal; dimension: number }>();
  for (const prime of coveringPrimes(ideal)) distinct.set(prime.basis().join(), { prime, dimension: dimension(prime) });
  const kept: { prime: Ideal; dimension: number }[] = [];
  for (const next of [...distinct.values()].sort((a, b) => b.dimension - a.dimension)) {
    if (!kept.some((larger) => larger.dimension > next.dimension && next.prime.contains(larger.prime.generators)))
      kept.push(next);
  }
  return kept.map(({ prime }) => prime);
}
