import { Ideal } from "../../algebra/ideal";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { lcm } from "../../fields/integer-math";
import { QQ } from "../../fields/rationals";
import { kernelBasis } from "../../linear/dense";
import { dot, findHeft } from "../../polynomials/grading";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";

const MOST_WEIGHT = 1000;
const SAMPLED_TERMS = 12;

/** The ideal in a ring whose positive weights make its generators homogeneous, if there are such weights. */
export function asCone(ideal: Ideal): Ideal {
  if (ideal.isGraded()) return ideal;
  const { domain, variableCount: n, names } = ideal.ring;
  const differences = nonzero(ideal.generators).flatMap((f) =>
    f.coefficients
      .slice(1, SAMPLED_TERMS)
      .map((_, k) => names.map((_, v) => QQ.fromInteger(f.exponents[(k + 1) * n + v] - f.exponents[v]))),
  );
  const gradings = kernelBasis(QQ, differences, n).map((vector) => {
    const common = vector.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    return vector.map(({ numerator, denominator }) => Number((numerator * common) / denominator));
  });
  if (gradings.length === 0 || gradings.flat().some((degree) => Math.abs(degree) > MOST_WEIGHT)) return ideal;
  const degrees = names.map((_, v) => gradings.map((grading) => grading[v]));
  const heft = findHeft(degrees, gradings.length);
  const weights = degrees.map((degree) => (heft ? dot(heft, degree) : 0));
  if (weights.some((weight) => weight <= 0 || weight > MOST_WEIGHT)) return ideal;
  if (!ideal.generators.every((f) => f.isHomogeneousFor(weights))) return ideal;
  const ring = Ring.scratch(domain, n, { degrees: weights.map((weight) => [weight]) });
  return new Ideal(
    ring,
    ideal.generators.map((f) => transfer(f, ring)),
  );
}
