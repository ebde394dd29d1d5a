// Factoring in a polynomial ring. Chance only proposes: products are checked, and irreducibility is proven.
import type { Scalar } from "../../fields/domain";
import type { Power } from "../../fields/univariate/finite-factoring";
import { product } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { expectPolynomialRing, gcdWithCofactors } from "./gcd";
import { flattening, integralForm } from "./integral-form";
import { separableFactors } from "./separable-factoring";
import { squarefreePowers } from "./squarefree";
import { dehomogenization, leadingCoefficientIn, leastBy, withoutScalarContent } from "./terms";

export interface Factorization {
  /** A unit, or over ZZ the content. */
  readonly unit: Scalar;
  /** Of positive degree. Over ZZ, QQ and fraction fields their coefficients are coprime and integral; else they are monic. */
  readonly factors: readonly Power<Poly>[];
}

/** The factors of a squarefree polynomial that is a variable or has none as a factor. */
function irreducibleFactors(f: Poly): Poly[] {
  if (f.termCount === 1) return f.isConstant() ? [] : [f];
  const forms = dehomogenization([f]);
  if (forms)
    return irreducibleFactors(withoutScalarContent(forms.drop(f))).map((g) => withoutScalarContent(forms.restore(g)));
  // Every lifted factor carries the whole leading coefficient, so a short one is worth a higher degree.
  const main = leastBy(
    f.support().filter((v) => !f.derivative(v).isZero()),
    (v) => (f.degreeIn(v) === 1 ? 0 : f.degreeIn(v) * leadingCoefficientIn(f, v).termCount ** 2),
  );
  const { gcd: inseparable, cofactors } = gcdWithCofactors(f, f.derivative(main));
  if (!inseparable.isConstant()) return [inseparable, cofactors[0]].flatMap(irreducibleFactors);
  return f.degreeIn(main) === 1 ? [f] : separableFactors(f, main);
}

function decompose(f: Poly, split: (squarefree: Poly) => Poly[]): Power<Poly>[] {
  const integral = integralForm(f.ring);
  if (integral) {
    return decompose(integral.clear(f), split)
      .map(({ factor, multiplicity }) => ({ factor: integral.restore(factor), multiplicity }))
      .filter(({ factor }) => !factor.isConstant());
  }
  if (flattening(f.ring))
    throw new NotImplementedError("this step over an algebraic extension made by toField or frac");
  return squarefreePowers(f).flatMap(({ factor: part, multiplicity }) =>
    split(part).map((factor) => ({ factor, multiplicity })),
  );
}

function factorization(f: Poly, split: (squarefree: Poly) => Poly[]): Factorization {
  expectPolynomialRing(f.ring);
  if (f.isZero()) throw new UserError("expected a nonzero polynomial");
  const { domain } = f.ring;
  const factors = f.isConstant() ? [] : decompose(f, split);
  const unit = factors.reduce(
    (rest, { factor, multiplicity }) => domain.div(rest, domain.pow(factor.leadCoefficient, BigInt(multiplicity))),
    f.leadCoefficient,
  );
  return { unit, factors };
}

/** The irreducible factors of a nonzero polynomial, in no particular order. */
export function factorPolynomial(f: Poly): Factorization {
  return factorization(f, irreducibleFactors);
}

/** Pairwise coprime squarefree factors of a nonzero polynomial. Several may share a multiplicity. */
export function squarefreeDecomposition(f: Poly): Factorization {
  return factorization(f, (part) => [part]);
}

/** The product of the distinct irreducible factors of positive degree. */
export function squarefreePart(f: Poly): Poly {
  return product(
    f.ring,
    squarefreeDecomposition(f).factors.map(({ factor }) => factor),
  );
}
