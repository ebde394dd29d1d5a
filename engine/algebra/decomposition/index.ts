// Minimal primes and radicals over a field, in polynomial and quotient rings. Chance only finds certificates.
import { exactQuotient } from "../../polynomials/division";
import { minimalMonomials } from "../../polynomials/monomial-ideal";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { NotImplementedError } from "../../runtime/errors";
import { type Factorization, factorPolynomial, squarefreePart } from "../factoring/factor";
import { flattening } from "../factoring/integral-form";
import { Ideal } from "../ideal";
import { colength, isStandardFinite, sectionVerdict } from "./certificates";
import { ALGEBRA_DIMENSION_LIMIT } from "./finite-algebra";
import { isFiniteScheme, zeroDimensionalRadical } from "./points";
import { intersectAll, type PrimaryComponent, primaryComponents } from "./primary";
import { coveringPrimes, isPrime, minimalCover } from "./splitting";

/** An ideal moved to a polynomial ring in GRevLex over QQ or a finite field, with the way back. */
interface WorkingForm {
  readonly ideal: Ideal;
  readonly back: (ideal: Ideal) => Ideal;
  /** Whether the way back inverts elements, so that a prime may become the unit ideal. */
  readonly localizes: boolean;
}

function workingForm(original: Ideal): WorkingForm {
  const { ring } = original;
  const { domain, ambient, weights } = ring;
  if (!domain.isField) throw new NotImplementedError("minimal primes and radicals over ZZ");
  const lifted = original.lift();
  const flat = flattening(ambient);
  if (flat) {
    const inner = workingForm(new Ideal(flat.ring, lifted.generators.map(flat.clear).concat(flat.relations)));
    const back = (ideal: Ideal): Ideal => Ideal.generatedBy(ring, inner.back(ideal).generators.map(flat.restore));
    return { ideal: inner.ideal, back, localizes: true };
  }
  const isGraded = ambient.degrees.every((degree, v) => degree.length === 1 && degree[0] === weights[v]);
  const isReady = isGraded && ambient.order.equals(MonomialOrder.grevlex(weights));
  const working = isReady
    ? ambient
    : Ring.scratch(domain, weights.length, { degrees: weights.map((weight) => [weight]) });
  const moved = (ideal: Ideal, target: Ring): Ideal =>
    ideal.ring === target
      ? ideal
      : Ideal.generatedBy(
          target,
          ideal.generators.map((f) => transfer(f, target.ambient)),
        );
  return { ideal: moved(lifted, working), back: (ideal) => moved(ideal, ring), localizes: false };
}

/** By descending dimension. The unit ideal has none. */
export function minimalPrimes(original: Ideal): Ideal[] {
  const { ideal, back, localizes } = workingForm(original);
  const primes = minimalCover(ideal).map(back);
  return localizes ? primes.filter((prime) => !prime.isUnit()) : primes;
}

export function isPrimeIdeal(original: Ideal): boolean {
  const { ideal, back, localizes } = workingForm(original);
  if (!localizes) return isPrime(ideal);
  for (const prime of coveringPrimes(ideal)) {
    const localized = back(prime);
    if (!localized.isUnit() && original.contains(localized.generators)) return true;
  }
  return false;
}

/** An irredundant primary decomposition with its associated primes, the minimal ones first. The unit ideal has none. */
export function primaryDecomposition(original: Ideal): PrimaryComponent[] {
  const { ideal, back, localizes } = workingForm(original);
  const components = primaryComponents(ideal).map(({ primary, prime }) => ({
    primary: back(primary),
    prime: back(prime),
  }));
  return localizes ? components.filter(({ prime }) => !prime.isUnit()) : components;
}

function radicalOf(ideal: Ideal): Ideal {
  const { ring } = ideal;
  const [basis, leads] = [ideal.basis(), ideal.leadMonomials()];
  if (basis.every((f) => f.termCount === 1)) {
    return new Ideal(
      ring,
      minimalMonomials(leads.map((lead) => lead.map(Math.sign))).map((support) => ring.monomial(support)),
    );
  }
  if (basis.length === 1) return new Ideal(ring, [squarefreePart(basis[0])]);
  // An ideal whose initial ideal is radical is radical itself.
  if (leads.every((lead) => lead.every((exponent) => exponent <= 1))) return ideal;
  if (isFiniteScheme(ideal) && ideal.isGraded()) return new Ideal(ring, ring.variables);
  const isSmall = isFiniteScheme(ideal) && colength(leads, ring.variableCount) <= ALGEBRA_DIMENSION_LIMIT;
  if (isSmall && isStandardFinite(ring.domain)) return zeroDimensionalRadical(ideal);
  if (sectionVerdict(ideal, "radical") !== "unknown") return ideal;
  return intersectAll(minimalCover(ideal));
}

export function radical(original: Ideal): Ideal {
  const { ideal, back } = workingForm(original);
  return back(radicalOf(ideal));
}

/** `factorPolynomial`, also over algebraic extensions. There the factors are the minimal primes, which norms separate. */
export function factorOverAnyDomain(f: Poly): Factorization {
  if (f.isConstant() || f.ring.relations.length > 0 || !flattening(f.ring)?.relations.length)
    return factorPolynomial(f);
  let rest = f;
  const factors = minimalPrimes(new Ideal(f.ring, [f])).map((prime) => {
    const factor = f.ring.normalize(prime.basis()[0]);
    let multiplicity = 0;
    for (let next = exactQuotient(rest, factor); next; next = exactQuotient(rest, factor))
      [rest, multiplicity] = [next, multiplicity + 1];
    return { factor, multiplicity };
  });
  return { unit: rest.leadCoefficient, factors };
}
