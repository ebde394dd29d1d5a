// Classes on projective space, as the coefficients of 1, h, h^2, ... for the hyperplane class h.
import { range } from "../../algebra/ideals/arithmetic";
import { binomial } from "../../algebra/ideals/series";

export type ChowClass = readonly bigint[];

/** `a` times (1 + c h)^exponent, to the same length. The exponent may be negative. */
export function timesPower(a: ChowClass, c: number, exponent: number): bigint[] {
  const factor = a.map((_, j) => binomial(exponent, j) * BigInt(c) ** BigInt(j));
  return a.map((_, k) => range(k + 1).reduce((total, j) => total + a[j] * factor[k - j], 0n));
}

function lowerTerms(segre: ChowClass, k: number, degree: number): bigint {
  return segre.reduce(
    (total, s, j) => (j > k ? total : total + binomial(k, j) * BigInt(degree) ** BigInt(k - j) * s),
    0n,
  );
}

/**
 * With s_j the part of the Segre class of the base locus that has codimension j in X, the k-th projective degree is
 * d^k deg X less the sum of C(k, j) d^(k - j) s_j (Fulton, Proposition 4.4).
 */
export function degreesFromSegre(segre: ChowClass, degree: number, varietyDegree: bigint): bigint[] {
  return segre.map((_, k) => varietyDegree * BigInt(degree) ** BigInt(k) - lowerTerms(segre, k, degree));
}

export function segreFromDegrees(degrees: readonly bigint[], degree: number, varietyDegree: bigint): bigint[] {
  const segre: bigint[] = [];
  degrees.forEach((own, k) =>
    segre.push(varietyDegree * BigInt(degree) ** BigInt(k) - own - lowerTerms(segre, k, degree)),
  );
  return segre;
}

/** The product of the d h / (1 + d h) with the class of X, by codimension in X. */
export function segreOfCompleteIntersection(
  degrees: readonly number[],
  dimension: number,
  varietyDegree: bigint,
): ChowClass {
  const top = degrees.reduce((product, d) => product * BigInt(d), varietyDegree);
  const fundamental = range(dimension + 1).map((j) => (j === degrees.length ? top : 0n));
  return degrees.reduce((segre, d) => timesPower(segre, d, -1), fundamental);
}
