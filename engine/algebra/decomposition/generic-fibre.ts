// The primes of an ideal that meet a polynomial ring of independent variables in zero. Over the function field of those
// variables the ideal is zero-dimensional, and minimal polynomials split it (Gianni, Trager and Zacharias).
import { smallGcd } from "../../fields/integer-math";
import type { Power } from "../../fields/univariate/finite-factoring";
import { idealBasis } from "../../groebner";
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
import { hasFinitelyManyPoints } from "./finite-algebra";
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

function distinctFactors(polynomials: readonly Poly[]): Poly[] {
  const factors = polynomials.flatMap((f) => factorPolynomial(f).factors.map(({ factor }) => factor));
  return [...new Map(factors.map((factor) => [String(factor), factor])).values()].sort(
    (f, g) => f.totalDegree() - g.totalDegree(),
  );
}

/** A Gröbner basis for an order that compares the dependent variables first, each element with its lead in them. */
function blockBasis(
  ideal: Ideal,
  dependent: readonly number[],
): { element: Poly; lead: Int32Array; coefficient: Poly }[] {
  const { ring } = ideal;
  const independent = [...ring.names.keys()].filter((v) => !dependent.includes(v));
  if (independent.length === 0)
    return ideal.basis().map((element) => ({ element, lead: element.monomial(0), coefficient: ring.one }));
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
  const generators = ideal.basis().map((f) => transfer(f, blockRing, positions));
  return idealBasis(blockRing, generators, { hilbertNumerator: ideal.knownNumerator() })
    .basis()
    .map((f) => ({
      element: transfer(f, ring, sequence),
      lead: f.monomial(0).slice(0, dependent.length),
      coefficient: transfer(coefficientAt(f, [...dependent.keys()], 0), ring, sequence),
    }));
}

/** The caller may know that the ideal is its own contraction, which saves the saturations. */
export function genericFibre(ideal: Ideal, dependent: readonly number[], isContracted = false): GenericFibre {
  const full = blockBasis(ideal, dependent);
  const leads = minimalMonomials(full.map(({ lead }) => lead));
  const chosen = leads.map((minimal) =>
    leastBy(
      full.filter(({ lead }) => lead.every((exponent, v) => exponent === minimal[v])),
      ({ coefficient }) => coefficient.totalDegree() * coefficient.termCount,
    ),
  );
  const leadCoefficients = chosen.map(({ coefficient }) => coefficient);
  // A complete intersection is unmixed, so if it is finite over the independent variables every component lies over all of them.
  const monicLeads = full.filter(({ coefficient }) => coefficient.isConstant()).map(({ lead }) => lead);
  const isFlat = ideal.generators.length === dependent.length && hasFinitelyManyPoints(monicLeads, dependent.length);
  const denominators = isContracted || isFlat ? [] : distinctFactors(leadCoefficients);
  return {
    dependent,
    basis: chosen.map(({ element }) => element),
    leadCoefficients,
    rank: colength(leads, dependent.length),
    contraction: denominators.reduce((current, h) => saturateByElement(current, h), ideal),
  };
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
  for (const prime of primesOfFibre(genericFibre(powerPreimage(contraction, exponents), dependent, true))) {
    const pulledBack = prime.basis().map((f) => mapExponents(f, (exponent, v) => exponent * exponents[v]));
    yield frobeniusRadical(new Ideal(contraction.ring, contraction.basis().concat(pulledBack)));
  }
}

/** Given the factors of a minimal polynomial at its element, the part of the fibre on which one of them is zero. */
function partWhereVanishes(
  { contraction, dependent }: GenericFibre,
  factors: readonly Power<Poly>[],
  index: number,
): { ideal: Ideal; isContracted: boolean } {
  const { ring } = contraction;
  const { factor, multiplicity } = factors[index];
  const cut = (ideal: Ideal): Ideal => new Ideal(ring, [...ideal.basis(), factor]);
  if (dependent.length === ring.variableCount) return { ideal: cut(contraction), isContracted: true };
  // Removing the other parts, unlike cutting this one out, creates no components of lower dimension.
  const primary = factors.reduce(
    (current, other, k) => (k === index ? current : saturateByElement(current, other.factor)),
    contraction,
  );
  return multiplicity === 1 ? { ideal: primary, isContracted: true } : { ideal: cut(primary), isContracted: false };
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
      const values = factors.map(({ factor, multiplicity }) => ({ factor: atElement(factor), multiplicity }));
      for (const index of values.keys()) {
        const part = partWhereVanishes(fibre, values, index);
        if (generates && part.isContracted) yield part.ideal;
        else yield* primesOfFibre(genericFibre(part.ideal, dependent, part.isContracted));
      }
      return;
    }
    if (generates) return yield contraction;
    if (++tried <= dependent.length) exponents[element.support()[0]] = inseparableDegree(minimal);
    if (tried === dependent.length && exponents.some((exponent) => exponent > 1))
      return yield* inseparablePrimes(fibre, exponents);
  }
}
