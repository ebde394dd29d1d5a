// Elements of a `degreesRing` with negative powers. The engine's rings have none, so these are values of their own.
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  type Declaration,
  either,
  hashOf,
  int,
  type Kind,
  kindOf,
  netOf,
  newType,
  operator,
  registerClass,
  type Value,
} from "../declare";
import { elementKind, polyBinding, polyNet, polyTex, polyText, promote } from "../rings/api";

/** The rings whose monomials have inverses. */
export const laurentRings = new WeakSet<Ring>();

const shifted = (f: Poly, shift: readonly number[]): Poly =>
  new Poly(
    f.ring,
    f.coefficients,
    f.exponents.map((e, at) => e + shift[at % shift.length]),
  );

/** `numerator / T^shift` */
export class Laurent {
  constructor(
    readonly numerator: Poly,
    readonly shift: readonly number[],
  ) {}

  /** With its true exponents, which only printing may see. */
  get shown(): Poly {
    return shifted(
      this.numerator,
      this.shift.map((power) => -power),
    );
  }

  /** In lowest terms, and so a ring element if no power is negative. */
  value(): Value {
    const { numerator: f, shift } = this;
    const common = shift.map((power, v) =>
      f.coefficients.reduce<number>((least, _, term) => Math.min(least, f.monomial(term)[v]), power),
    );
    const [top, left] = [
      shifted(
        f,
        common.map((power) => -power),
      ),
      shift.map((power, v) => power - common[v]),
    ];
    return left.some((power) => power > 0) ? new Laurent(top, left) : top;
  }
}

const laurentType = newType("LaurentPolynomial");
const laurentKind = kindOf(Laurent, laurentType);

registerClass(Laurent, {
  type: laurentType,
  same: (f, g) => f.numerator.ring === g.numerator.ring && f.shown.equals(g.shown),
  hash: (f) => hashOf(f.numerator),
  text: (f, budget) => polyText(f.shown, budget),
  net: (f, budget) => polyNet(f.shown, budget),
  tex: (f, budget) => polyTex(f.shown, budget),
  binding: (f) => polyBinding(f.shown),
  typeLine: (f) => netOf(f.numerator.ring),
});

function laurentIn(ring: Ring, f: Laurent | Poly): Laurent {
  return f instanceof Laurent
    ? f
    : new Laurent(
        promote(f, ring),
        ring.names.map(() => 0),
      );
}

function onPairs<R>(name: string, result: Kind<R>, doc: string, apply: (f: Laurent, g: Laurent) => R): Declaration {
  return operator(name)
    .on([laurentKind, either(laurentKind, elementKind)], result, doc, (f, g) =>
      apply(f, laurentIn(f.numerator.ring, g)),
    )
    .on([elementKind, laurentKind], result, doc, (f, g) => apply(laurentIn(g.numerator.ring, f), g));
}

const added = (f: Laurent, g: Laurent): number[] => f.shift.map((power, v) => power + g.shift[v]);
const crossed = (f: Laurent, g: Laurent): Poly => f.numerator.mul(f.numerator.ring.monomial(g.shift));

function power({ numerator: f, shift }: Laurent, exponent: number): Value {
  const size = Math.abs(exponent);
  const bottom = f.ring.monomial(shift).pow(size);
  if (exponent >= 0) return new Laurent(f.pow(size), [...bottom.exponents]).value();
  if (f.termCount !== 1 || (f.leadCoefficient as bigint) ** 2n !== 1n)
    throw new UserError("only a monomial has negative powers");
  const top = f.pow(size);
  return new Laurent(bottom.scale(top.leadCoefficient), [...top.exponents]).value();
}

export const laurentArithmetic: Declaration[] = [
  onPairs("+", anything, "With negative powers.", (f, g) =>
    new Laurent(crossed(f, g).add(crossed(g, f)), added(f, g)).value(),
  ),
  onPairs("-", anything, "With negative powers.", (f, g) =>
    new Laurent(crossed(f, g).sub(crossed(g, f)), added(f, g)).value(),
  ),
  onPairs("*", anything, "With negative powers.", (f, g) =>
    new Laurent(f.numerator.mul(g.numerator), added(f, g)).value(),
  ),
  onPairs("==", bool, "With negative powers.", (f, g) => crossed(f, g).equals(crossed(g, f))),
  operator("-").on([laurentKind], laurentKind, "The negative.", (f) => new Laurent(f.numerator.neg(), f.shift)),
  operator("^").on([laurentKind, int], anything, "A power.", power),
];

/** `f^exponent` for an element of one of the `laurentRings`. */
export const laurentPower = (f: Poly, exponent: number): Value => power(laurentIn(f.ring, f), exponent);
