// Greatest common divisors in a polynomial ring. Chance only proposes: every result is proven by division and degrees.
import { gcd as integerGcd, smallGcd } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import { UnivariateRing } from "../../fields/univariate/univariate-ring";
import { exactQuotient } from "../../polynomials/division";
import { Poly } from "../../polynomials/poly";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { integralForm } from "./integral-form";
import { untilLucky } from "./images";
import { gcdDegreeBounds, scaledGcdCandidate } from "./modular-gcd";
import {
  coefficientsIn,
  degreesOf,
  dehomogenization,
  foldExponents,
  fromUnivariate,
  leadingCoefficientIn,
  leastBy,
  mapExponents,
  scalarContent,
  splitMonomial,
  toUnivariate,
  withoutScalarContent,
} from "./terms";
import { QuotientField } from "../fields/quotient-field";
import { Ideal } from "../ideal";
import { intersect } from "../ideals/colon";

export function expectPolynomialRing(ring: Ring): void {
  if (ring.relations.length > 0)
    throw new UserError("expected an element of a polynomial ring, not of a quotient ring");
}

/** f / g, where g is known to divide f. */
export function divideKnown(f: Poly, g: Poly): Poly {
  if (g.termCount === 1 && g.ring.domain.isOne(g.leadCoefficient) && !g.isConstant()) {
    // Dividing by a monomial keeps the terms in order.
    const exponents = f.exponents.slice();
    for (let at = 0; at < exponents.length; at++) exponents[at] -= g.exponents[at % g.exponents.length];
    return new Poly(f.ring, f.coefficients, exponents);
  }
  const quotient = g.isOne() ? f : exactQuotient(f, g);
  if (!quotient) throw new Error("a known divisor does not divide");
  return quotient;
}

/** The associate that is monic, or over ZZ has a positive leading coefficient. */
function normalized(f: Poly): Poly {
  if (f.ring.domain !== ZZ) return f.monic();
  return (f.leadCoefficient as bigint) < 0n ? f.neg() : f;
}

/** `f` without its divisors that are free of the variable. */
export function primitivePartIn(f: Poly, variable: number): Poly {
  return normalized(divideKnown(f, gcdOfList(f.ring, coefficientsIn(f, [variable]))));
}

/** A common divisor that is primitive in the main variable and reaches the bound on its degree is the primitive gcd. */
function primitiveGcdIn(main: number, f: Poly, g: Poly, firstBound: number): Poly {
  const leadOfF = leadingCoefficientIn(f, main);
  const sharedLead = gcdOfPair(leadOfF, leadingCoefficientIn(g, main));
  let degree = firstBound;
  return untilLucky((attempt) => {
    if (attempt > 0) degree = Math.min(degree, gcdDegreeBounds(f, g, attempt, main)[main]);
    if (degree === 0) return f.ring.one;
    const cofactor = 2 * degree > f.degreeIn(main) && leadOfF.termCount <= sharedLead.termCount;
    const found = scaledGcdCandidate({ f, g, main, degree, cofactor, lead: cofactor ? leadOfF : sharedLead }, attempt);
    if (!found || found.isZero()) return undefined;
    const divisor = primitivePartIn(found, main);
    const quotient = exactQuotient(f, divisor);
    const candidate = quotient && (cofactor ? primitivePartIn(quotient, main) : divisor);
    return candidate?.degreeIn(main) === degree && exactQuotient(g, candidate) ? candidate : undefined;
  });
}

/** For a finite field that cannot be extended to supply points. The lcm generates the intersection of the two ideals. */
function gcdByIntersection(f: Poly, g: Poly): Poly {
  const [lcm] = intersect([f, g].map((h) => new Ideal(f.ring, [h]))).basis();
  return divideKnown(f, divideKnown(f.ring.normalize(lcm), g));
}

/** The gcd of two polynomials that have no scalar content and that no variable divides. */
function gcdOfReduced(f: Poly, g: Poly): Poly {
  const { ring } = f;
  if (f.termCount === 1 || g.termCount === 1) return ring.one;
  if (f.equals(g)) return f;
  const stridesOfG = foldExponents(g, smallGcd);
  const strides = foldExponents(f, smallGcd).map((stride, v) => smallGcd(stride, stridesOfG[v]));
  if (strides.some((stride) => stride > 1)) {
    const [a, b] = [f, g].map((h) => mapExponents(h, (exponent, v) => exponent / (strides[v] || 1)));
    return mapExponents(gcdOfPair(a, b), (exponent, v) => exponent * strides[v]);
  }
  const variables = [...strides.keys()].filter((v) => strides[v] > 0);
  if (variables.length === 1 && ring.domain !== ZZ) {
    const [v] = variables;
    return fromUnivariate(ring, UnivariateRing.over(ring.domain).gcd(toUnivariate(f, v), toUnivariate(g, v)), v);
  }
  if (ring.domain instanceof QuotientField && ring.domain.size !== undefined) return gcdByIntersection(f, g);
  const bounds = gcdDegreeBounds(f, g);
  const absent = variables.filter((v) => bounds[v] === 0);
  if (absent.length === variables.length) return ring.one;
  for (const [divisor, multiple] of [
    [f, g],
    [g, f],
  ]) {
    if (degreesOf(divisor).every((degree, v) => degree === bounds[v]) && exactQuotient(multiple, divisor))
      return divisor;
  }
  if (absent.length > 0)
    return gcdOfList(
      ring,
      [f, g].flatMap((h) => coefficientsIn(h, absent)),
    );
  const forms = dehomogenization([f, g]);
  if (forms) return forms.restore(gcdOfPair(forms.drop(f), forms.drop(g)));
  // An image costs the product of the degrees, and a long leading coefficient lengthens what is interpolated.
  const main = leastBy(variables, (v) => {
    const leadTerms = Math.min(leadingCoefficientIn(f, v).termCount, leadingCoefficientIn(g, v).termCount);
    return (leadTerms * (f.degreeIn(v) * g.degreeIn(v) + f.termCount + g.termCount)) / Math.min(bounds[v], 8);
  });
  const content = gcdOfList(
    ring,
    [f, g].flatMap((h) => coefficientsIn(h, [main])),
  );
  return content.mul(primitiveGcdIn(main, f, g, bounds[main]));
}

function gcdOfPair(f: Poly, g: Poly): Poly {
  const { ring } = f;
  const [a, b] = [splitMonomial(f), splitMonomial(g)];
  const scalar =
    ring.domain === ZZ ? integerGcd(scalarContent(f) as bigint, scalarContent(g) as bigint) : ring.domain.one;
  const term = ring.term(
    scalar,
    a.monomial.map((exponent, v) => Math.min(exponent, b.monomial[v])),
  );
  if (f.termCount === 1 || g.termCount === 1) return term;
  const [shorter, longer] = f.termCount <= g.termCount ? [a.rest, b.rest] : [b.rest, a.rest];
  return normalized(gcdOfReduced(withoutScalarContent(shorter), withoutScalarContent(longer))).mul(term);
}

/** Monic, or over ZZ with a positive leading coefficient. The gcd of no polynomials is zero. */
export function gcdOfList(ring: Ring, polynomials: readonly Poly[]): Poly {
  expectPolynomialRing(ring);
  for (const f of polynomials) expectSameRing(f.ring, ring);
  const sorted = polynomials.filter((f) => !f.isZero()).sort((f, g) => f.termCount - g.termCount);
  if (sorted.length <= 1) return normalized(sorted[0] ?? ring.zero);
  const integral = integralForm(ring);
  if (integral) return integral.restore(gcdOfList(integral.ring, sorted.map(integral.clear))).monic();
  let gcd = normalized(sorted[0]);
  for (let k = 1; k < sorted.length && !gcd.isOne(); k++) {
    checkpoint();
    gcd = gcdOfPair(gcd, sorted[k]);
  }
  return gcd;
}

export function polynomialGcd(f: Poly, g: Poly): Poly {
  return gcdOfList(f.ring, [f, g]);
}

/** The gcd, with f / gcd and g / gcd. If both are zero, so are all three. */
export function gcdWithCofactors(f: Poly, g: Poly): { gcd: Poly; cofactors: [Poly, Poly] } {
  const gcd = polynomialGcd(f, g);
  return { gcd, cofactors: gcd.isZero() ? [f, g] : [divideKnown(f, gcd), divideKnown(g, gcd)] };
}

export function polynomialLcm(f: Poly, g: Poly): Poly {
  const gcd = polynomialGcd(f, g);
  return gcd.isZero() ? gcd : normalized(divideKnown(f, gcd).mul(g));
}
