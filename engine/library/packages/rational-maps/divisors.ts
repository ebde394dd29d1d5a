// The part of the Divisor package that builds maps to projective space.
import { FractionField } from "../../../algebra/fields/fraction-field";
import type { Fraction } from "../../../algebra/fields/lowest-terms";
import { Ideal } from "../../../algebra/ideal";
import { RingMap } from "../../../algebra/ring-map";
import { Divisor, type DivisorTerm } from "../../../packages/rational-maps/divisors";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { NotImplementedError, UserError } from "../../../runtime/errors";
import {
  beside,
  bool,
  builtin,
  convert,
  type Declaration,
  declareType,
  either,
  extend,
  indexedVariable,
  integer,
  kindOf,
  listOf,
  mismatch,
  netOf,
  newType,
  operator,
  option,
  rational,
  registerClass,
  string,
  symbol,
  symbolNamed,
  texOf,
  textOf,
  anything,
  visibleListOf,
  type Value,
} from "../../declare";
import { asShown, trimmed } from "../../ideals/generators";
import { idealKind } from "../../ideals/values";
import { monoidOf, polyKind, polynomialRing, ringKind, ringMapKind } from "../../rings/api";

const divisorType = newType("WeilDivisor");
export const divisorKind = kindOf(Divisor, divisorType);

function written({ terms }: Divisor, show: (f: Poly) => string, name: string, times: string): string {
  const parts = terms.map(({ prime, coefficient }) => {
    const factor = coefficient === 1n ? "" : coefficient === -1n ? "-" : `${coefficient}${times}`;
    return `${factor}${name}(${prime.generators.map((f) => show(asShown(f.monic()))).join(", ")})`;
  });
  return parts.join(" + ") || "0, the zero divisor";
}

registerClass(Divisor, {
  type: divisorType,
  text: (divisor, budget) => written(divisor, (f) => textOf(f, budget), "Div", "*"),
  tex: (divisor, budget) =>
    divisor.terms.length > 0 ? written(divisor, (f) => texOf(f, budget), "\\operatorname{Div}", "\\,") : "0",
  typeLine: ({ ring }) => beside(["WeilDivisor on ", netOf(ring)]),
});

function divisorOfElement(f: Poly): Divisor {
  const { domain, variableCount } = f.ring;
  if (variableCount > 0 || !(domain instanceof FractionField)) return Divisor.of(new Ideal(f.ring, [f]));
  const { numerator, denominator } = domain.parts(f.leadCoefficient as Fraction);
  return divisorOfElement(numerator).add(divisorOfElement(denominator).scale(-1n));
}

function fromTerms(terms: readonly DivisorTerm[]): Divisor {
  if (terms.length === 0) throw new UserError("expected at least one prime ideal, which tells the ring");
  return Divisor.fromTerms(terms[0].prime.ring, terms);
}

function termOf(pair: readonly Value[]): DivisorTerm {
  if (pair.length !== 2) throw new UserError("expected pairs of a coefficient and a prime ideal");
  return { coefficient: convert(integer, pair[0]), prime: convert(idealKind, pair[1]) };
}

function mapToProjectiveSpace(divisor: Divisor, name: string, isKnownCartier: boolean): RingMap {
  const forms = divisor.sections();
  if (!isKnownCartier && !divisor.isCartierOnProj()) throw new UserError("the divisor is not Cartier");
  if (forms.length === 0) throw new UserError("the divisor has no sections, so it defines no map");
  const variables = forms.map((_, k) => indexedVariable(symbolNamed(name), BigInt(k + 1)));
  const target = polynomialRing(Ring.constants(divisor.ring.domain), monoidOf(variables));
  return new RingMap(divisor.ring, target, forms.map(asShown));
}

export const divisors: Declaration[] = [
  declareType(divisorType, "The class of integer combinations of prime ideals of height one, as `divisor` makes them."),
  builtin("divisor", {
    summary: "A Weil divisor on a normal ring, with integer coefficients.",
    example: "R = QQ[x, y, z]/(x^2 - y*z);\ndivisor y + 3*divisor ideal(x, z)",
  })
    .on([idealKind], divisorKind, "The components of codimension one, with their multiplicities.", (ideal) =>
      Divisor.of(ideal),
    )
    .on([polyKind], divisorKind, "The zeros of an element, less the poles if it is a fraction.", divisorOfElement)
    .on([listOf(visibleListOf(anything))], divisorKind, "From pairs of a coefficient and a prime ideal.", (pairs) =>
      fromTerms(pairs.map(termOf)),
    )
    .on(
      [listOf(integer), listOf(idealKind)],
      divisorKind,
      "From coefficients and prime ideals.",
      (coefficients, primes) => {
        if (coefficients.length !== primes.length) throw new UserError("expected as many coefficients as prime ideals");
        return fromTerms(primes.map((prime, k) => ({ prime, coefficient: coefficients[k] })));
      },
    ),
  builtin("mapToProjectiveSpace", {
    summary: "The map that the global sections of a divisor give, on Proj of a normal graded ring.",
    example: "C = QQ[x, y, z]/(y^2*z - x^3 + x*z^2);\nmapToProjectiveSpace(4*divisor ideal(x, z))",
    options: {
      KnownCartier: option(bool, true, "If false, a divisor that is not Cartier on Proj is an error."),
      Variable: option(either(string, symbol), "YY", "The name of the indexed variables of the new projective space."),
    },
  }).on([divisorKind], ringMapKind, "A ring map from a new polynomial ring.", (divisor, o) =>
    mapToProjectiveSpace(divisor, typeof o.Variable === "string" ? o.Variable : o.Variable.name, o.KnownCartier),
  ),
  operator("+").on([divisorKind, divisorKind], divisorKind, "The sum of divisors.", (a, b) => a.add(b)),
  operator("-")
    .on([divisorKind, divisorKind], divisorKind, "The difference of divisors.", (a, b) => a.add(b.scale(-1n)))
    .on([divisorKind], divisorKind, "The negative of a divisor.", (divisor) => divisor.scale(-1n)),
  operator("*").on(
    [either(integer, rational), divisorKind],
    divisorKind,
    "An integer multiple of a divisor.",
    (n, divisor) => {
      if (typeof n !== "bigint") throw new NotImplementedError("divisors with rational coefficients");
      return divisor.scale(n);
    },
  ),
  operator("==").on([divisorKind, divisorKind], bool, "Whether the primes and coefficients agree.", (a, b) =>
    a.equals(b),
  ),
  extend("ring").on([divisorKind], ringKind, "The ring of the divisor's primes.", (divisor) => divisor.ring),
  extend("ideal").on([divisorKind], idealKind, "The elements that vanish along an effective divisor.", (divisor) => {
    if (divisor.terms.some(({ coefficient }) => coefficient < 0n)) throw mismatch("an effective divisor", divisor);
    return trimmed(divisor.positiveIdeal());
  }),
];
