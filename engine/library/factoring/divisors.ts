// gcd, lcm and factor on polynomials.
import { factorOverAnyDomain } from "../../algebra/decomposition";
import { divideKnown, expectPolynomialRing, polynomialGcd } from "../../algebra/factoring/gcd";
import { ringOver } from "../../algebra/factoring/images";
import { FractionField } from "../../algebra/fields/fraction-field";
import type { Fraction } from "../../algebra/fields/lowest-terms";
import { fromUnivariate, toUnivariate } from "../../algebra/factoring/terms";
import { abs } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import { PrimeField } from "../../fields/prime-field";
import { isPrimeNumber } from "../../fields/primes";
import { QQ } from "../../fields/rationals";
import { UnivariateRing } from "../../fields/univariate/univariate-ring";
import { clearDenominators } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { type Declaration, extend, integer, kindOf, List, listOf, mapped, types } from "../declare";
import { asPoly, inCommonRing, isField, polyKind, polyValue } from "../rings/api";
import { compareElements } from "../rings/element-arithmetic";
import { polynomialForm } from "../../algebra/factoring/field-of-relations";

const integerElement = mapped(integer, (n) => asPoly(n) as Poly);
const expression = kindOf(List, types.Expression);

/** As in Macaulay2, a gcd over QQ has coprime integer coefficients. */
function gcdOf(f: Poly, g: Poly): Poly {
  const gcd = polynomialGcd(f, g);
  return gcd.ring.domain === QQ ? gcd.scale(QQ.fromBigInt(clearDenominators(gcd).denominator)) : gcd;
}

function lcmOf(f: Poly, g: Poly): Poly {
  const gcd = gcdOf(f, g);
  return gcd.isZero() ? gcd : divideKnown(f, gcd).mul(g);
}

function bezoutCoefficients(f: Poly, g: Poly): Poly[] {
  const { ring } = f;
  expectPolynomialRing(ring);
  const variables = [...new Set([...f.support(), ...g.support()])];
  if (!ring.domain.isField || ring.variableCount === 0 || variables.length > 1) {
    throw new UserError("expected polynomials in one variable over a field");
  }
  const variable = variables[0] ?? 0;
  const [first, second] = [f, g].map((h) => toUnivariate(h, variable));
  const { gcd, s, t } = UnivariateRing.over(ring.domain).extendedGcd(first, second);
  return [gcd, s, t].map((h) => fromUnivariate(ring, h, variable));
}

function onPairs(name: string, example: string, doc: string, apply: (f: Poly, g: Poly) => Poly): Declaration {
  const inOneRing = (f: Poly, g: Poly): Poly => {
    const [a, b] = inCommonRing(f, g);
    const { there, back } = polynomialForm(a.ring);
    return back(apply(there(a), there(b)));
  };
  return extend(name, { example })
    .on([polyKind, polyKind], polyKind, doc, inOneRing)
    .on([polyKind, integerElement], polyKind, doc, inOneRing)
    .on([integerElement, polyKind], polyKind, doc, inOneRing);
}

const power = (base: Poly, exponent: number): List => new List(types.Power, [polyValue(base), BigInt(exponent)]);

/** Macaulay2 lists x - 1, x - 2, ..., x + 1 over ZZ/p, which is not the order of `?`. */
function compareFactors(f: Poly, g: Poly): number {
  const { ring } = f;
  const { domain } = ring;
  if (!(domain instanceof PrimeField)) return compareElements(f, g);
  const [a, b] = [f, g].map((h) => h.mapCoefficients(ringOver(ring, ZZ), (c) => BigInt(domain.neg(c as number))));
  return compareElements(a, b);
}

function factored(f: Poly): List {
  const { ring } = f;
  if (ring.domain instanceof FractionField && isField(ring)) {
    const { numerator, denominator } = ring.domain.parts(f.leadCoefficient as Fraction);
    return new List(types.Divide, [factored(numerator), factored(denominator)]);
  }
  if (f.isZero()) return new List(types.Product, [power(f, 1)]);
  const { there, back } = polynomialForm(ring);
  const plain = there(f);
  const { unit, factors } = factorOverAnyDomain(plain);
  const powers = factors
    .map(({ factor, multiplicity }) => ({ factor: back(factor), multiplicity }))
    .sort((a, b) => compareFactors(a.factor, b.factor))
    .map(({ factor, multiplicity }) => power(factor, multiplicity));
  const constant = back(plain.ring.constant(unit));
  return new List(types.Product, constant.isOne() ? powers : [...powers, power(constant, 1)]);
}

/** Whether `f` generates a prime ideal of a polynomial ring. */
export function isPrimeElement(f: Poly): boolean {
  if (f.isZero()) return true;
  const { unit, factors } = factorOverAnyDomain(f);
  const content = f.ring.domain === ZZ ? abs(unit as bigint) : 1n;
  if (factors.length === 0) return isPrimeNumber(content, random());
  return content === 1n && factors.length === 1 && factors[0].multiplicity === 1;
}

export const divisors: Declaration[] = [
  onPairs(
    "gcd",
    "R = QQ[x,y]\ngcd(6*x^2 - 6*y^2, 4*x^2 + 4*x*y)",
    "Of polynomials. It is monic, or over ZZ and QQ has integer coefficients and a positive leading one.",
    gcdOf,
  ),
  onPairs(
    "lcm",
    "R = QQ[x,y]\nlcm(x^2 - y^2, x^2 + x*y)",
    "Of polynomials: their product divided by their gcd.",
    lcmOf,
  ),
  extend("gcdCoefficients", { example: "R = QQ[x]\ngcdCoefficients(x^2 - 1, x^2 + x)" }).on(
    [polyKind, polyKind],
    listOf(polyKind),
    "For f and g in one variable over a field, `{d, s, t}` with d = s f + t g the monic gcd.",
    (f, g) => bezoutCoefficients(...inCommonRing(f, g)),
  ),
  extend("factor", { example: "R = QQ[x,y]\nfactor(2*x^6 - 2*y^6)\ntoList oo" }).on(
    [polyKind],
    expression,
    "A `Product` of the `Power`s of the irreducible factors in ascending order, and last a constant unless that is 1. " +
      "Factors are monic, or over ZZ, QQ and fraction fields have coprime integral coefficients. " +
      "A fraction gives a `Divide` of two products.",
    factored,
  ),
];
