import { Ideal } from "../../algebra/ideal";
import { Matrix } from "../../algebra/matrix";
import type { Domain, Scalar } from "../../fields/domain";
import { ZZ } from "../../fields/integers";
import { Rational } from "../../fields/rational";
import type { Degree } from "../../polynomials/grading";
import { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { inlineOf, mismatch, type Value } from "../declare";
import { integerRing, isPrimeField, rationalRing, structureOf, towerOf } from "./structure";

/** What a script sees of an element: those of ZZ and QQ are plain numbers. */
export function polyValue(f: Poly): Value {
  return f.ring === integerRing || f.ring === rationalRing ? f.leadCoefficient : f;
}

export function scalarValue(domain: Domain, scalar: Scalar): Value {
  return polyValue(Ring.constants(domain).constant(scalar));
}

/** The value as an element of its own ring, if it is an element of one. */
export function asPoly(value: Value): Poly | undefined {
  if (value instanceof Poly) return value;
  if (typeof value === "bigint") return integerRing.constant(value);
  return value instanceof Rational ? rationalRing.constant(value) : undefined;
}

export function ringName(ring: Ring): string {
  return inlineOf(ring, 60);
}

/** Names two different rings, which may well print alike. */
export function twoRings(first: Ring, second: Ring): string {
  const [a, b] = [ringName(first), ringName(second)];
  return a === b ? `two different rings that both print as ${a}` : `${a} and ${b}`;
}

/** A fraction promotes to every ring over a field in which its denominator is not zero. */
export function canPromote(from: Ring, to: Ring): boolean {
  if (from === to || from === integerRing) return true;
  return from === rationalRing ? to.domain.isField : towerOf(to).includes(from);
}

export function rationalIn(domain: Domain, value: Rational): Scalar {
  if (domain === rationalRing.domain) return value;
  const numerator = domain.fromBigInt(value.numerator);
  if (value.denominator === 1n) return numerator;
  const denominator = domain.fromBigInt(value.denominator);
  if (!domain.isField || domain.isZero(denominator)) {
    throw new UserError(`${value} has no image in ${ringName(Ring.constants(domain))}`);
  }
  return domain.div(numerator, denominator);
}

/** The same terms, with variables added before the first or, for a negative `count`, dropped. */
export function withLeadingVariables(f: Poly, ring: Ring, count: number): Poly {
  const [from, to] = [f.ring.variableCount, ring.variableCount];
  const exponents = new Int32Array(f.termCount * to);
  for (let term = 0; term < f.termCount; term++) {
    for (let v = Math.max(0, count); v < to; v++) exponents[term * to + v] = f.exponents[term * from + v - count];
  }
  return new Poly(ring, f.coefficients, exponents);
}

function raised(f: Poly, ring: Ring): Poly {
  if (f.ring === ring) return f;
  if (f.ring === integerRing) return ring.integer(f.leadCoefficient as bigint);
  if (f.ring === rationalRing) return ring.constant(rationalIn(ring.domain, f.leadCoefficient as Rational));
  if (f.ring.domain === ring.domain && f.isConstant()) return ring.constant(f.leadCoefficient);
  const structure = structureOf(ring);
  const below = raised(f, structure.parent as Ring);
  if (structure.kind === "polynomial") return withLeadingVariables(below, ring, structure.count);
  if (structure.kind === "fraction") return ring.constant(structure.field.of(below));
  return "fromPoly" in structure ? ring.constant(structure.fromPoly(below)) : ring.normalize(below);
}

export function promote(f: Poly, ring: Ring): Poly {
  if (canPromote(f.ring, ring)) return raised(f, ring);
  throw new UserError(`cannot promote between ${twoRings(f.ring, ring)}; \`sub\` maps variables by their names`);
}

export function tryPoly(value: Value, ring: Ring): Poly | undefined {
  const f = asPoly(value);
  return f && canPromote(f.ring, ring) ? raised(f, ring) : undefined;
}

export function toPoly(value: Value, ring: Ring): Poly {
  if (typeof value === "bigint") return ring.integer(value);
  const f = asPoly(value);
  if (!f) throw mismatch(`an element of ${ringName(ring)}`, value);
  return promote(f, ring);
}

/** The one of `rings` to which all promote; ZZ if there is none at all. */
export function commonRing(rings: Iterable<Ring>): Ring {
  const distinct = [...new Set(rings)];
  const top = distinct.reduce((best, ring) => (canPromote(best, ring) ? ring : best), integerRing);
  const stranger = distinct.find((ring) => !canPromote(ring, top));
  if (!stranger) return top;
  const advice = "`use` chooses the ring that variables stand for, and `sub` moves an object to another ring";
  throw new UserError(`expected objects over the same ring, but got ${twoRings(top, stranger)}\n${advice}`);
}

export function ringOfElement(value: Value): Ring {
  if (value instanceof Poly) return value.ring;
  if (typeof value === "bigint") return integerRing;
  if (value instanceof Rational) return rationalRing;
  throw mismatch("a ring element, an integer or a rational number", value);
}

export function ringOfElements(values: readonly Value[]): Ring {
  return commonRing(values.map(ringOfElement));
}

export function inCommonRing(f: Poly, g: Poly): [Poly, Poly] {
  if (f.ring === g.ring) return [f, g];
  const ring = f.ring === integerRing ? g.ring : g.ring === integerRing ? f.ring : commonRing([f.ring, g.ring]);
  return [raised(f, ring), raised(g, ring)];
}

/** A preimage in the ring's parent. */
function lowered(f: Poly): Poly | undefined {
  const structure = structureOf(f.ring);
  const { domain, variableCount } = f.ring;
  const scalar = f.leadCoefficient;
  switch (structure.kind) {
    case "integers":
      return undefined;
    case "rationals":
      return (scalar as Rational).denominator === 1n ? integerRing.constant((scalar as Rational).numerator) : undefined;
    case "prime":
      return integerRing.constant(integerLift(domain, scalar));
    case "polynomial":
      if (f.exponents.some((exponent, at) => exponent > 0 && at % variableCount < structure.count)) return undefined;
      return withLeadingVariables(f, structure.parent, -structure.count);
    case "quotient":
      return structure.parent.normalize(f);
    case "fraction":
      return structure.field.asElement(scalar as never);
    default:
      return structure.toPoly(scalar);
  }
}

/** An element of ZZ, or the representative of least size of an element of ZZ/p. */
export function integerLift(domain: Domain, scalar: Scalar): bigint {
  if (domain === ZZ) return scalar as bigint;
  if (!isPrimeField(domain)) throw new TypeError("expected ZZ or a prime field");
  return domain.lift(scalar as never);
}

export function tryLift(f: Poly, ring: Ring): Poly | undefined {
  if (!towerOf(f.ring).includes(ring)) return undefined;
  let current: Poly | undefined = f;
  while (current && current.ring !== ring) current = lowered(current);
  return current;
}

export function lift(f: Poly, ring: Ring): Poly {
  const lifted = tryLift(f, ring);
  if (lifted) return lifted;
  const what = `${inlineOf(polyValue(f), 40)} from ${ringName(f.ring)}`;
  throw new UserError(`cannot lift ${what} to ${ringName(ring)}`);
}

/** Along a tower the degrees of the coefficient ring come last, so a degree is padded or cut at its start. */
export function degreeAlongTower(degree: Degree, ring: Ring): Degree {
  return ring.zeroDegree.map((_, k) => degree[k + degree.length - ring.degreeLength] ?? 0);
}

/** The matrix over `ring` of the images of the entries. */
export function moveMatrix(
  matrix: Matrix,
  ring: Ring,
  image: (f: Poly) => Poly,
  degreeImage = (degree: Degree): Degree => degreeAlongTower(degree, ring),
): Matrix {
  const [target, source] = [matrix.targetDegrees.map(degreeImage), matrix.sourceDegrees.map(degreeImage)];
  return Matrix.generate(ring, target, source, (i, j) => image(matrix.rows[i][j]), degreeImage(matrix.degree));
}

export function promoteMatrix(matrix: Matrix, ring: Ring): Matrix {
  if (matrix.ring === ring) return matrix;
  promote(matrix.ring.zero, ring);
  return moveMatrix(matrix, ring, (f) => raised(f, ring));
}

export function promoteIdeal(ideal: Ideal, ring: Ring): Ideal {
  if (ideal.ring === ring) return ideal;
  promote(ideal.ring.zero, ring);
  return new Ideal(
    ring,
    ideal.generators.map((f) => raised(f, ring)),
  );
}
