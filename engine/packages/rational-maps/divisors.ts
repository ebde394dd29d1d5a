// Weil divisors on a normal variety, and the maps that their sections give.
import { isPrimeIdeal, minimalPrimes } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import {
  codimension,
  dimension,
  idealInDegree,
  idealPower,
  idealProduct,
  minimalGenerators,
  quotient,
  saturate,
  trim,
} from "../../algebra/ideals";
import { jacobian } from "../../algebra/matrices/calculus";
import { rank } from "../../algebra/matrices/rank";
import { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { LimitError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { expectProjective, integralityOf, varietyDimension } from "./varieties";

export interface DivisorTerm {
  readonly prime: Ideal;
  readonly coefficient: bigint;
}

const LARGEST_COEFFICIENT = 2n ** 20n;

function expectDomain(ring: Ring): void {
  if (!ring.domain.isField) throw new UserError("expected divisors on a ring over a field");
  if (integralityOf(ring) === false)
    throw new UserError("expected divisors on a domain, but the ring's ideal is not prime");
}

/** The Jacobian criterion, which makes the local ring at a prime of height one a valuation ring. */
function expectSmoothAlong(prime: Ideal): void {
  const { ambient, relations } = prime.ring;
  if (relations.length === 0) return;
  const residues = prime.quotientRing();
  const rows = jacobian(Matrix.fromRows(ambient, [relations])).rows.map((row) => row.map((f) => residues.normalize(f)));
  if (rank(Matrix.fromRows(residues, rows)) < codimension(Ideal.defining(prime.ring))) {
    throw new UserError("expected a normal ring, but it is singular along a component of the divisor");
  }
}

/** In a valuation ring each colon by the maximal ideal lowers the order by one. */
function orderAlong(ideal: Ideal, prime: Ideal): bigint {
  let order = 0n;
  for (let rest = ideal; prime.contains(rest.generators); rest = quotient(rest, prime)) order++;
  return order;
}

/** A nonzero element of least degree, as a principal ideal. */
function principalIn(ideal: Ideal): Ideal {
  const least = minimalGenerators(ideal).reduce((f, g) => (g.weightedDegree() < f.weightedDegree() ? g : f));
  return new Ideal(ideal.ring, [least]);
}

/** The double dual, which keeps only the components of codimension one. */
function reflexiveHull(ideal: Ideal): Ideal {
  const principal = principalIn(ideal);
  return trim(quotient(principal, quotient(principal, ideal)));
}

/** A sum of distinct primes of height one, with nonzero integer coefficients. */
export class Divisor {
  readonly terms: readonly DivisorTerm[];

  /** The caller vouches for the primes, which may repeat. */
  private constructor(
    readonly ring: Ring,
    terms: readonly DivisorTerm[],
  ) {
    const merged: DivisorTerm[] = [];
    for (const { prime, coefficient } of terms) {
      checkpoint();
      const place = merged.findIndex((term) => term.prime.equals(prime));
      if (place < 0) merged.push({ prime, coefficient });
      else merged[place] = { prime: merged[place].prime, coefficient: merged[place].coefficient + coefficient };
    }
    this.terms = merged.filter(({ coefficient }) => coefficient !== 0n);
  }

  static fromTerms(ring: Ring, terms: readonly DivisorTerm[]): Divisor {
    expectDomain(ring);
    for (const { prime } of terms) {
      expectSameRing(prime.ring, ring);
      if (codimension(prime) !== 1 || !isPrimeIdeal(prime)) throw new UserError("expected prime ideals of height one");
      expectSmoothAlong(prime);
    }
    return new Divisor(ring, terms);
  }

  /** The part of codimension one of the scheme, with its multiplicities. */
  static of(ideal: Ideal): Divisor {
    const { ring } = ideal;
    expectDomain(ring);
    if (ideal.isZero()) throw new UserError("zero has no divisor");
    const components = codimension(ideal) === 1 ? minimalPrimes(ideal) : [];
    const primes = components.filter((prime) => codimension(prime) === 1).map(trim);
    primes.forEach(expectSmoothAlong);
    return new Divisor(
      ring,
      primes.map((prime) => ({ prime, coefficient: orderAlong(ideal, prime) })),
    );
  }

  add(other: Divisor): Divisor {
    if (this.ring !== other.ring) throw new UserError("expected divisors on the same ring");
    return new Divisor(this.ring, this.terms.concat(other.terms));
  }

  scale(factor: bigint): Divisor {
    return new Divisor(
      this.ring,
      this.terms.map(({ prime, coefficient }) => ({ prime, coefficient: factor * coefficient })),
    );
  }

  equals(other: Divisor): boolean {
    return this.add(other.scale(-1n)).terms.length === 0;
  }

  /** The elements that vanish along the part with positive coefficients, at least to those orders. */
  positiveIdeal(): Ideal {
    const powers = this.terms.flatMap(({ prime, coefficient }) => {
      if (coefficient > LARGEST_COEFFICIENT)
        throw new LimitError("the ideal of a divisor needs coefficients below 2^20");
      return coefficient > 0n ? [idealPower(prime, Number(coefficient))] : [];
    });
    return powers.reduce((product, power) => reflexiveHull(idealProduct(product, power)), Ideal.unit(this.ring));
  }

  /** O(D) is `numerators / denominator`. */
  private asFractions(): { numerators: Ideal; denominator: Ideal } {
    const poles = this.positiveIdeal();
    const denominator = principalIn(poles);
    return { numerators: quotient(idealProduct(denominator, this.scale(-1n).positiveIdeal()), poles), denominator };
  }

  /** Whether O(D) is invertible away from the vertex of the cone, where its trace ideal then has no zeros. */
  isCartierOnProj(): boolean {
    const { numerators } = this.asFractions();
    const principal = principalIn(numerators);
    return dimension(quotient(idealProduct(numerators, quotient(principal, numerators)), principal)) <= 0;
  }

  /** A basis of the global sections of O(D) on Proj, as numerators over one denominator. */
  sections(): Poly[] {
    const { ring } = this;
    expectProjective(ring, "source");
    if (!this.terms.every(({ prime }) => prime.isHomogeneous())) throw new UserError("expected a homogeneous divisor");
    if (varietyDimension(ring) < 1) throw new UserError("expected a divisor on a variety of positive dimension");
    // Below depth two, some sections would have no numerator in the ring.
    const hyperplane = principalIn(new Ideal(ring, ring.variables));
    if (ring.relations.length > 1 && !saturate(hyperplane).equals(hyperplane)) {
      throw new UserError("expected a normal ring, but this one has depth one: the variety is not projectively normal");
    }
    const { numerators, denominator } = this.asFractions();
    return idealInDegree(numerators, ring.degreeOfMonomial(denominator.generators[0].exponents)).reverse();
  }
}
