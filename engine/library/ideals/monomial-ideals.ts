import { Ideal } from "../../algebra/ideal";
import { intersect } from "../../algebra/ideals";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing } from "../../polynomials/ring";
import { NotImplementedError, UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  type Declaration,
  declareType,
  either,
  extend,
  operator,
  sequenceOf,
  string,
  visibleListOf,
} from "../declare";
import { elementKind, polyKind } from "../rings/api";
import { matrixKind } from "../matrices/values";
import { classicPolynomials } from "./classic-notation";
import { asMonomialIdeal, generatedBy } from "./generators";
import { idealKind, MonomialIdeal, monomialIdealKind, monomialIdealType } from "./values";

function ofLeadTerms(ideal: Ideal): MonomialIdeal {
  if (!Ideal.zero(ideal.ring).isMonomial())
    throw new NotImplementedError("monomial ideals modulo other than monomials");
  const leads = new Ideal(
    ideal.ring,
    ideal.generators.map((f) => f.leadTerm()),
  );
  if (!leads.isMonomial()) throw new NotImplementedError("monomial ideals over ZZ with coefficients");
  return asMonomialIdeal(leads);
}

function initialIdeal(ideal: Ideal): MonomialIdeal {
  const leads = ofLeadTerms(ideal);
  return ideal.isMonomial() ? leads : new MonomialIdeal(ideal.ring, ideal.leadMonomials());
}

function lcmOf({ ring, generators }: Ideal): Poly {
  return ring.monomial(ring.names.map((_, v) => generators.reduce((most, f) => Math.max(most, f.exponents[v]), 0)));
}

/** Each generator x^b gives the ideal of the x_i^(a_i + 1 - b_i) with b_i > 0, where x^a is the lcm (Miller). */
function alexanderDual(ideal: MonomialIdeal): MonomialIdeal {
  const { ring } = ideal;
  if (ring.isQuotient) throw new UserError("expected an ideal of a polynomial ring");
  const top = lcmOf(ideal).exponents;
  const components = ideal.generators.map((f) => {
    const powers = f.support().map((v) => ring.variable(v).pow(top[v] + 1 - f.exponents[v]));
    return new Ideal(ring, powers);
  });
  return asMonomialIdeal(intersect([Ideal.unit(ring), ...components]));
}

function difference(ideal: MonomialIdeal, other: MonomialIdeal): MonomialIdeal {
  expectSameRing(ideal.ring, other.ring);
  const remainders = other.normalForms(ideal.generators);
  return asMonomialIdeal(new Ideal(ideal.ring, remainders));
}

export const monomialIdeals: Declaration[] = [
  declareType(monomialIdealType, "An ideal on its minimal monomial generators."),
  builtin("monomialIdeal", {
    summary: "The ideal of the leading monomials of some elements, or the initial ideal of an ideal.",
    example: "R = QQ[x,y,z]\nmonomialIdeal(x^2, y*z, x^2*y)\nmonomialIdeal ideal(x^2 - y*z, x*y)",
  })
    .on([idealKind], monomialIdealKind, "Of the leading monomials of a Gröbner basis.", initialIdeal)
    .on([either(elementKind, matrixKind)], monomialIdealKind, "Of an element, or of a matrix's entries.", (given) =>
      ofLeadTerms(generatedBy([given])),
    )
    .on([visibleListOf(anything)], monomialIdealKind, "Of a list.", (items) => ofLeadTerms(generatedBy(items)))
    .on([sequenceOf(anything)], monomialIdealKind, "Of several.", (items) => ofLeadTerms(generatedBy(items)))
    .on([string], monomialIdealKind, "In the short notation of `ideal`.", (text) =>
      ofLeadTerms(generatedBy(classicPolynomials(text))),
    ),
  builtin("isMonomialIdeal", {
    summary: "Whether the given generators of an ideal are terms.",
    example: "R = QQ[x,y]\nisMonomialIdeal ideal(x^2, x*y)",
  }).on([anything], bool, "For any value.", (I) => I instanceof Ideal && I.generators.every((f) => f.termCount <= 1)),
  builtin("isSquareFree", {
    summary: "Whether no square divides a generator of a monomial ideal.",
    example: "R = QQ[x,y,z]\nisSquareFree monomialIdeal(x*y, y*z)",
  }).on([monomialIdealKind], bool, "Of the minimal generators.", (I) =>
    I.generators.every((f) => f.exponents.every((exponent) => exponent <= 1)),
  ),
  extend("lcm").on([monomialIdealKind], polyKind, "Of the generators.", lcmOf),
  extend("dual").on([monomialIdealKind], monomialIdealKind, "The Alexander dual, within the `lcm`.", alexanderDual),
  operator("-").on(
    [monomialIdealKind, monomialIdealKind],
    monomialIdealKind,
    "Its generators outside the second.",
    difference,
  ),
];
