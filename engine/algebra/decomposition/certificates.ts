// Cheap proofs that an ideal is prime or radical. If an algebra is free over a polynomial ring, the characteristic
// polynomial of an element specialises to every fibre, and so would a factorisation of it.
import type { Domain, Scalar } from "../../fields/domain";
import { extensionOfSize } from "../../fields/extension";
import { GaloisField } from "../../fields/galois-field";
import { BigPrimeField, PrimeField } from "../../fields/prime-field";
import { randomPrimeField } from "../../fields/primes";
import type { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import { FactorDegrees } from "../../fields/univariate/factor-degrees";
import { distinctDegreeParts } from "../../fields/univariate/finite-factoring";
import { UnivariateRing } from "../../fields/univariate/univariate-ring";
import { sum } from "../../polynomials/addition";
import { hilbertNumerator, maximalIndependentSet } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { evaluatorAt, homogenize, type ScalarMap, substitution, transfer } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { Ideal } from "../ideal";
import { degree, substituteLinear } from "../ideals";
import { hasFinitelyManyPoints, powersIn } from "./finite-algebra";
import { tableAlgebra } from "./multiplication-tables";

/** "radical" leaves open whether the ideal is prime, and "unknown" proves nothing. */
export type Verdict = "prime" | "radical" | "unknown";

/** A proof is worth more tries when the elimination that it saves has a high degree. */
const fibreCount = (rank: number): number => Math.min(12, 2 + (rank >> 1));
const FAILED_FIBRES = 2;
const DEGREE_LIMIT = 2000;

/** Whether the field is ZZ/p or GF(q), which have the fastest algorithms. */
export function isStandardFinite(domain: Domain): boolean {
  return domain instanceof PrimeField || domain instanceof BigPrimeField || domain instanceof GaloisField;
}

/** A large finite field that the coefficients of the polynomials map to. */
function largeFiniteField(
  polynomials: readonly Poly[],
  rank: number,
): { field: Domain; convert: ScalarMap } | undefined {
  const { domain } = polynomials[0].ring;
  if (isStandardFinite(domain)) {
    const { field, embed } = extensionOfSize(domain, Math.max(64, 8 * rank));
    return { field, convert: embed };
  }
  if (domain !== QQ) return undefined;
  const field = randomPrimeField(random(), 24);
  const convert = (c: Scalar): Scalar | undefined => field.fromRational(c as Rational);
  const isDefined = polynomials.every((f) => f.coefficients.every((c) => convert(c) !== undefined));
  return isDefined ? { field, convert: convert as ScalarMap } : undefined;
}

/**
 * The reduction of an ideal over QQ by a random prime, with the same initial ideal. Its quotient is then free over the
 * local ring of the prime, so it is a domain if the reduced one is.
 */
export function flatReduction(ideal: Ideal): Ideal | undefined {
  const large = ideal.ring.domain === QQ && largeFiniteField(ideal.basis(), 0);
  if (!large) return undefined;
  const ring = ideal.ring.with({ domain: large.field });
  return Ideal.fromGroebnerBasis(
    ring,
    ideal.basis().map((f) => f.mapCoefficients(ring, (c) => large.convert(c))),
  );
}

function randomLinearForm(ring: Ring): Poly {
  return sum(
    ring,
    ring.variables.map((x) => x.scale(ring.domain.random(random()))),
  );
}

/** The length of the quotient by an ideal with finitely many points, from its Hilbert series at 1. */
export function colength(leads: readonly Int32Array[], variableCount: number): number {
  let series = hilbertNumerator(leads, new Array<number>(variableCount).fill(1));
  for (let k = 0; k < variableCount; k++) {
    let total = 0n;
    series = series.slice(0, -1).map((c) => (total += c));
  }
  return Number(series.reduce((a, b) => a + b, 0n));
}

/** Each fibre is a zero-dimensional ideal over a finite field, or undefined where the algebra is not known to be free. */
function verdictFromFibres(rank: number, goal: Verdict, nextFibre: () => Ideal | undefined): Verdict {
  if (rank > DEGREE_LIMIT) return "unknown";
  const degrees = new FactorDegrees(rank);
  let verdict: Verdict = "unknown";
  for (
    let [count, failures] = [0, 0];
    count < fibreCount(rank) && verdict !== goal && (failures < FAILED_FIBRES || count > failures);
    count++
  ) {
    const fibre = nextFibre();
    const characteristic = fibre && powersIn(tableAlgebra(fibre), randomLinearForm(fibre.ring)).minimalPolynomial;
    const ring = fibre && UnivariateRing.over(fibre.ring.domain);
    if (
      !ring ||
      characteristic?.length !== rank + 1 ||
      ring.gcd(characteristic, ring.derivative(characteristic)).length > 1
    ) {
      failures++;
      continue;
    }
    degrees.observe(distinctDegreeParts(ring.domain, characteristic));
    if (degrees.provesIrreducible) return "prime";
    verdict = "radical";
  }
  return verdict;
}

/**
 * The verdict on the generic fibre over the variables outside `dependent`, from a Gröbner basis over their function
 * field. The algebra is free where the leading coefficients do not vanish.
 */
export function genericFibreVerdict(
  { basis, leadCoefficients, rank }: { basis: readonly Poly[]; leadCoefficients: readonly Poly[]; rank: number },
  dependent: readonly number[],
  goal: Verdict = "prime",
): Verdict {
  return verdictFromFibres(rank, goal, () => {
    const large = largeFiniteField(basis, rank);
    if (!large) return undefined;
    const { field, convert } = large;
    const ring = Ring.scratch(field, dependent.length);
    const point = basis[0].ring.names.map(() => field.random(random()));
    if (leadCoefficients.map(evaluatorAt(field, point, convert)).some((value) => field.isZero(value))) return undefined;
    const images = point.map((c, v) => ring.variables[dependent.indexOf(v)] ?? ring.constant(c));
    return new Ideal(ring, basis.map(substitution(ring, images, convert)));
  });
}

/** Forms in one more variable that generate the ideal of the projective closure, or of the cone over it. */
function closureForms(ideal: Ideal): Poly[] {
  const n = ideal.ring.variableCount;
  const ring = Ring.scratch(ideal.ring.domain, n + 1);
  const positions = [...ideal.ring.names.keys()];
  const generators = ideal.isHomogeneous() ? ideal.generators : ideal.basis();
  return generators.filter((f) => !f.isZero()).map((f) => homogenize(transfer(f, ring, positions), n));
}

/**
 * The verdict on a proper nonzero ideal of a polynomial ring in GRevLex, from random linear sections. It is reached when
 * the projective closure is arithmetically Cohen-Macaulay: then an Artinian section has the degree as its length, and
 * by Nakayama's lemma the ring is free over the linear forms.
 */
export function sectionVerdict(ideal: Ideal, goal: Verdict = "prime"): Verdict {
  const { variableCount: n, isStandardGraded } = ideal.ring;
  const independent = new Set(maximalIndependentSet(ideal.leadMonomials(), n));
  const dependent = [...ideal.ring.names.keys()].filter((v) => !independent.has(v));
  if (independent.size === 0) {
    return genericFibreVerdict(
      { basis: ideal.basis(), leadCoefficients: [], rank: colength(ideal.leadMonomials(), n) },
      dependent,
      goal,
    );
  }
  if (!isStandardGraded) return "unknown";
  const [forms, rank] = [closureForms(ideal), Number(degree(ideal))];
  return verdictFromFibres(rank, goal, () => {
    const large = largeFiniteField(forms, rank);
    if (!large) return undefined;
    const ring = Ring.scratch(large.field, dependent.length);
    const images = forms[0].ring.names.map(
      (_, v) =>
        ring.variables[dependent.indexOf(v)] ?? randomLinearForm(ring).add(ring.constant(large.field.random(random()))),
    );
    const fibre = substituteLinear(forms, ring, images, large.convert);
    const atInfinity = fibre.map((f, k) => {
      const top = forms[k].totalDegree();
      return f.filterTerms((term) => f.monomial(term).reduce((a, b) => a + b, 0) === top);
    });
    const leads = new Ideal(ring, atInfinity).leadMonomials();
    const isFree = hasFinitelyManyPoints(leads, dependent.length) && colength(leads, dependent.length) === rank;
    return isFree ? new Ideal(ring, fibre) : undefined;
  });
}
