// The primes of an ideal that meet a polynomial ring of independent variables in zero. Over the function field of those
// variables the ideal is zero-dimensional, and minimal polynomials split it (Gianni, Trager and Zacharias).
import { smallGcd } from "../../fields/integer-math";
import { groebnerBasis } from "../../groebner";
import { minimalMonomials } from "../../polynomials/monomial-ideal";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { substitution, transfer } from "../../polynomials/substitution";
import { factorPolynomial } from "../factoring/factor";
import { coefficientAt, foldExponents, leastBy, mapExponents } from "../factoring/terms";
import { Ideal } from "../ideal";
import { eliminate, saturateByElement } from "../ideals";
import { colength, genericFibreVerdict } from "./certificates";
import { frobeniusRadical, powerPreimage } from "./frobenius";
import { trialElements } from "./residue-fields";

export interface GenericFibre {
  readonly dependent: readonly number[];
  /** A minimal Gröbner basis over the function field, without denominators, and its leading coefficients. */
  readonly basis: readonly Poly[];
  readonly leadCoefficients: readonly Poly[];
  /** The dimension over the function field. */
  readonly rank: number;
  /** The intersection of the primary components in which the other variables stay independent. */
  readonly contraction: Ideal;
}

export function distinctFactors(polynomials: readonly Poly[]): Poly[] {
  const factors = polynomials.flatMap((f) => factorPolynomial(f).factors.map(({ factor }) => factor));
  return [...new Map(factors.map((factor) => [String(factor), factor])).values()];
}

/** The ideal has no component of higher dimension than the number of variables outside `dependent`. */
export function genericFibre(ideal: Ideal, dependent: readonly number[]): GenericFibre {
  const { ring } = ideal;
  const independent = [...ring.names.keys()].filter((v) => !dependent.includes(v));
  const sequence = [...dependent, ...independent];
  const blocks = [dependent, independent].map((block) => ({
    kind: "grevlex" as const,
    weights: block.map((v) => ring.weights[v]),
  }));
  const blockRing = Ring.scratch(ring.domain, sequence.length, {
    degrees: sequence.map((v) => [ring.weights[v]]),
    order: new MonomialOrder(blocks),
  });
  const positions = ring.names.map((_, v) => sequence.indexOf(v));
  const full = groebnerBasis(
    blockRing,
    ideal.basis().map((f) => transfer(f, blockRing, positions)),
  );
  const leadOf = (f: Poly): Int32Array => f.monomial(0).slice(0, dependent.length);
  const coefficientOf = (f: Poly): Poly => coefficientAt(f, [...dependent.keys()], 0);
  const leads = minimalMonomials(full.map(leadOf));
  const chosen = leads.map((lead) =>
    leastBy(
      full.filter((f) => lead.every((exponent, v) => exponent === f.exponents[v])),
      (f) => coefficientOf(f).totalDegree() * coefficientOf(f).termCount,
    ),
  );
  const back = (f: Poly): Poly => transfer(f, ring, sequence);
  const [leadCoefficients, rank] = [chosen.map((f) => back(coefficientOf(f))), colength(leads, dependent.length)];
  const contraction = distinctFactors(leadCoefficients).reduce((current, h) => saturateByElement(current, h), ideal);
  return { dependent, basis: chosen.map(back), leadCoefficients, rank, contraction };
}

/** The minimal polynomial over the function field without denominators, in a ring with one more variable at the end. */
function minimalPolynomialOver({ contraction, dependent }: GenericFibre, element: Poly): Poly {
  const { domain, weights, variableCount: n } = contraction.ring;
  const degrees = [...weights, Math.max(1, element.weightedDegree())].map((weight) => [weight]);
  const ring = Ring.scratch(domain, n + 1, { degrees });
  const moved = (f: Poly): Poly => transfer(f, ring, [...weights.keys()]);
  const graph = new Ideal(ring, [...contraction.basis().map(moved), ring.variables[n].sub(moved(element))]);
  // All its primes have height one in what is left, so the ideal is principal.
  return leastBy(
    eliminate(graph, dependent).generators.filter((f) => !f.isZero()),
    (f) => f.weightedDegree(),
  );
}

/** The largest power of the characteristic that divides every exponent of the last variable. */
function inseparableDegree(f: Poly): number {
  const p = Number(f.ring.domain.characteristic);
  const stride = foldExponents(f, smallGcd)[f.ring.variableCount - 1];
  let power = 1;
  while (p > 0 && stride % (power * p) === 0) power *= p;
  return power;
}

/** Raising variables to powers of p is a bijection on primes, and these powers make every variable separable. */
function* inseparablePrimes({ contraction, dependent }: GenericFibre, exponents: readonly number[]): Generator<Ideal> {
  for (const prime of primesOfFibre(genericFibre(powerPreimage(contraction, exponents), dependent))) {
    const pulledBack = prime.basis().map((f) => mapExponents(f, (exponent, v) => exponent * exponents[v]));
    yield frobeniusRadical(new Ideal(contraction.ring, contraction.basis().concat(pulledBack)));
  }
}

/** The primes of the contraction. The field is finite or has characteristic zero. */
export function* primesOfFibre(fibre: GenericFibre): Generator<Ideal> {
  const { contraction, dependent, rank } = fibre;
  const { ring } = contraction;
  if (rank === 0) return;
  if (rank === 1 || genericFibreVerdict(fibre, dependent) === "prime") return yield contraction;
  const exponents = ring.names.map(() => 1);
  let tried = 0;
  for (const element of trialElements(ring, dependent)) {
    const minimal = minimalPolynomialOver(fibre, element);
    const { factors } = factorPolynomial(minimal);
    const generates = minimal.degreeIn(ring.variableCount) === rank;
    if (factors.length > 1 || factors[0].multiplicity > 1) {
      const atElement = substitution(ring, [...ring.variables, element]);
      for (const { factor } of factors) {
        const part = genericFibre(new Ideal(ring, [...contraction.basis(), atElement(factor)]), dependent);
        if (generates) yield part.contraction;
        else yield* primesOfFibre(part);
      }
      return;
    }
    if (generates) return yield contraction;
    if (++tried <= dependent.length) exponents[element.support()[0]] = inseparableDegree(minimal);
    if (tried === dependent.length && exponents.some((exponent) => exponent > 1))
      return yield* inseparablePrimes(fibre, exponents);
  }
}
