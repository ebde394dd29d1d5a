// A Hilbert polynomial, written in those of the projective spaces.
import { binomial, collectTerms, hilbertPolynomialAt } from "../../algebra/ideals/series";
import { Rational } from "../../fields/rational";
import type { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import {
  anything,
  beside,
  Binding,
  bool,
  builtin,
  type Declaration,
  declareType,
  either,
  extend,
  int,
  integer,
  kindOf,
  listOf,
  mapped,
  natural,
  newType,
  operator,
  option,
  type Options,
  registerClass,
  subscripted,
  symbolNamed,
  tuple,
  type Value,
} from "../declare";
import { monoidOf, polynomialRing, rationalRing } from "../rings/api";
import { checkVariableCount } from "../rings/monoid";
import { quotientValue, workspaceRing } from "./hilbert-values";

class ProjectivePolynomial {
  /** Of P^0, P^1, ..., with no trailing zero. */
  readonly coefficients: readonly bigint[];

  constructor(coefficients: readonly bigint[]) {
    this.coefficients = coefficients.slice(0, coefficients.findLastIndex((c) => c !== 0n) + 1);
  }

  terms(): [dimension: number, coefficient: bigint][] {
    return [...this.coefficients.entries()].filter(([, c]) => c !== 0n);
  }

  plus(other: ProjectivePolynomial, factor: bigint): ProjectivePolynomial {
    const length = Math.max(this.coefficients.length, other.coefficients.length);
    const sum = (k: number): bigint => (this.coefficients[k] ?? 0n) + factor * (other.coefficients[k] ?? 0n);
    return new ProjectivePolynomial(Array.from({ length }, (_, k) => sum(k)));
  }
}

const zero = new ProjectivePolynomial([]);
const projectiveType = newType("ProjectiveHilbertPolynomial");
const projectiveKind = kindOf(ProjectivePolynomial, projectiveType);
const constantKind = mapped(integer, (n) => new ProjectivePolynomial([n]));
const operandKind = either(projectiveKind, constantKind);

/** The sign and the coefficient that stand before a term. */
function prefix(c: bigint, place: number, times: string): string {
  const size = c < 0n ? -c : c;
  return (c < 0n ? (place > 0 ? " - " : "- ") : place > 0 ? " + " : "") + (size === 1n ? "" : `${size}${times}`);
}

const inlineForm = (P: ProjectivePolynomial, times: string, space: (n: number) => string): string =>
  P.terms().reduce((text, [n, c], place) => text + prefix(c, place, times) + space(n), "") || "0";

registerClass(ProjectivePolynomial, {
  type: projectiveType,
  same: (P, Q) => P.coefficients.join() === Q.coefficients.join(),
  hash: (P) => P.coefficients.length,
  text: (P) => inlineForm(P, "*", (n) => `projectiveHilbertPolynomial(${n})`),
  inline: (P) => inlineForm(P, "*", (n) => `P_${n}`),
  tex: (P) => inlineForm(P, "\\,", (n) => `\\texttt{P}_{${n}}`),
  net(P) {
    const parts = P.terms().flatMap(([n, c], place) => [prefix(c, place, "*"), subscripted("P", `${n}`)]);
    return beside(parts.length > 0 ? parts : ["0"]);
  },
  binding: () => Binding.sum,
});

/** In QQ[i]. The polynomial of P^n is the binomial coefficient of i + n over n. */
function expanded(coefficients: readonly bigint[]): Poly {
  const ring = workspaceRing("Hilbert polynomials", () => polynomialRing(rationalRing, monoidOf([symbolNamed("i")])));
  let [total, space] = [ring.zero, ring.one];
  coefficients.forEach((c, n) => {
    checkpoint();
    if (n > 0) space = space.mul(ring.variable(0).add(ring.integer(n))).scale(Rational.of(1n, BigInt(n)));
    total = total.add(space.scale(Rational.of(c)));
  });
  return total;
}

export const polynomialOptions = {
  Projective: option(bool, true, "Whether to write it in the Hilbert polynomials of projective spaces, or in QQ[i]."),
};

/** Given the result of `projectiveHilbertPolynomial`. */
export function hilbertPolynomialValue(coefficients: readonly bigint[], o: Options<typeof polynomialOptions>): Value {
  return o.Projective ? new ProjectivePolynomial(coefficients) : expanded(coefficients);
}

/** i -> P^n(i + twist), whose series is T^(-twist) / (1 - T)^(n + 1). */
function twistedSpace(n: number, twist: number): ProjectivePolynomial {
  const length = checkVariableCount(n + 1);
  return new ProjectivePolynomial(Array.from({ length }, (_, k) => binomial(twist + n - k - 1, n - k)));
}

function seriesOf({ coefficients }: ProjectivePolynomial): Value {
  const count = coefficients.length;
  const terms = coefficients.flatMap((c, n) =>
    Array.from({ length: count - n }, (_, k) => ({ degree: [k], coefficient: c * binomial(k + n - count, k) })),
  );
  return quotientValue(1, collectTerms(terms), count > 0 ? [{ degree: [1], count }] : []);
}

const isEqual = (P: ProjectivePolynomial, Q: ProjectivePolynomial): boolean => P.plus(Q, -1n).coefficients.length === 0;
const difference = (P: ProjectivePolynomial, times: number): ProjectivePolynomial =>
  new ProjectivePolynomial(P.coefficients.slice(times));

export const hilbertPolynomials: Declaration[] = [
  declareType(projectiveType, "An integer combination of the Hilbert polynomials `P_n` of projective spaces."),
  builtin("projectiveHilbertPolynomial", {
    summary: "The Hilbert polynomial of projective space.",
    example: "3 * projectiveHilbertPolynomial 1 - 2 * projectiveHilbertPolynomial 0",
  })
    .on([natural], projectiveKind, "Of P^n.", (n) => twistedSpace(n, 0))
    .on([natural, int], projectiveKind, "Of the line bundle O(d) on P^n.", twistedSpace),
  operator("SPACE").on([projectiveKind, int], integer, "The value.", (P, d) => hilbertPolynomialAt(P.coefficients, d)),
  operator("+")
    .on([projectiveKind, operandKind], projectiveKind, "The sum.", (P, Q) => P.plus(Q, 1n))
    .on([constantKind, projectiveKind], projectiveKind, "The sum.", (P, Q) => P.plus(Q, 1n)),
  operator("-")
    .on([projectiveKind], projectiveKind, "The negative.", (P) => zero.plus(P, -1n))
    .on([projectiveKind, operandKind], projectiveKind, "The difference.", (P, Q) => P.plus(Q, -1n))
    .on([constantKind, projectiveKind], projectiveKind, "The difference.", (P, Q) => P.plus(Q, -1n)),
  operator("*")
    .on([integer, projectiveKind], projectiveKind, "A multiple.", (n, P) => zero.plus(P, n))
    .on([projectiveKind, integer], projectiveKind, "A multiple.", (P, n) => zero.plus(P, n)),
  operator("==")
    .on([projectiveKind, operandKind], bool, "Equality.", isEqual)
    .on([constantKind, projectiveKind], bool, "Equality.", isEqual),
  operator("#").on([projectiveKind, natural], integer, "The coefficient of `P_n`.", (P, n) => P.coefficients[n] ?? 0n),
  extend("pairs").on([projectiveKind], listOf(tuple(int, integer)), "Dimensions and coefficients.", (P) => P.terms()),
  extend("dim").on([projectiveKind], int, "Its degree as a polynomial.", (P) => P.coefficients.length - 1),
  extend("degree").on([projectiveKind], integer, "The last coefficient.", (P) => P.coefficients.at(-1) ?? 0n),
  extend("euler").on([projectiveKind], integer, "The value at 0.", (P) => hilbertPolynomialAt(P.coefficients, 0)),
  extend("hilbertSeries").on([projectiveKind], anything, "The series of its values.", seriesOf),
  extend("diff")
    .on([projectiveKind], projectiveKind, "That of a hyperplane section.", (P) => difference(P, 1))
    .on([projectiveKind, natural], projectiveKind, "That of a section by so many hyperplanes.", difference),
];
