import { inverseOfUnit } from "../../algebra/units";
import { divisionByZero } from "../../fields/domain";
import { Rational } from "../../fields/rational";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { inlineOf } from "../declare";
import { fractionFieldOf } from "./field-construction";
import { inCommonRing, integerLift, promote, ringName } from "./promotion";
import { integerRing, isField, structureOf } from "./structure";

export function inverseOf(f: Poly): Poly {
  const inverse = inverseOfUnit(f);
  if (inverse) return inverse;
  if (f.isZero()) throw divisionByZero();
  throw new UserError(`${inlineOf(f, 40)} is not a unit of ${ringName(f.ring)}; 1/f gives a fraction`);
}

export function powerOf(f: Poly, exponent: bigint): Poly {
  return exponent < 0n ? inverseOf(f).pow(-exponent) : f.pow(exponent);
}

/** `f / g`. It stays in the ring when g comes from a field, or is a unit of a quotient ring; else it is a fraction. */
export function fractionOf(top: Poly, bottom: Poly): Poly {
  const [f, g] = inCommonRing(top, bottom);
  if (g.isZero() && !g.ring.one.isZero()) throw divisionByZero();
  const isScalar = isField(bottom.ring) || (bottom.ring === integerRing && g.ring.domain.isField);
  const inverse = isScalar || g.ring.relations.length > 0 ? inverseOfUnit(g) : undefined;
  if (inverse) return f.mul(inverse);
  const field = fractionFieldOf(f.ring);
  return promote(f, field).mul(inverseOf(promote(g, field)));
}

export function binomialOf(f: Poly, n: number): Poly {
  let result = n < 0 ? f.ring.zero : f.ring.one;
  for (let k = 0; k < n; k++) {
    checkpoint();
    result = result.mul(f.sub(f.ring.integer(k))).mul(inverseOf(f.ring.integer(k + 1)));
  }
  return result;
}

/** Compares constants of a field, or of ZZ. Those of ZZ/p go by their representatives of least size. */
function compareScalars(f: Poly, g: Poly): number {
  const [structure, a, b] = [structureOf(f.ring), f.leadCoefficient, g.leadCoefficient];
  if (a instanceof Rational) return a.compare(b as Rational);
  if ("toPoly" in structure) return compareElements(structure.toPoly(a), structure.toPoly(b));
  if (structure.kind !== "fraction")
    return Math.sign(Number(integerLift(f.ring.domain, a) - integerLift(f.ring.domain, b)));
  const [first, second] = [structure.field.parts(a as never), structure.field.parts(b as never)];
  return compareElements(first.numerator, second.numerator) || compareElements(first.denominator, second.denominator);
}

/** A total order on a ring: term by term, by monomial and then by coefficient, with the shorter element first. */
export function compareElements(f: Poly, g: Poly): number {
  const { order, variableCount: n, domain } = f.ring;
  const constants = Ring.constants(domain);
  if (f.ring === constants) return compareScalars(f, g);
  for (let term = 0; term < f.termCount && term < g.termCount; term++) {
    const sign =
      order.compare(f.exponents, term * n, g.exponents, term * n) ||
      compareScalars(constants.constant(f.coefficients[term]), constants.constant(g.coefficients[term]));
    if (sign !== 0) return sign;
  }
  return f.termCount - g.termCount;
}
