// An element is printed in two steps: here it becomes a lazy sum of products, which each style then writes out.
import type { Rational } from "../../../fields/rational";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { ownCoefficient, type OwnTerm, ownTerms } from "../own-terms";
import { integerLift } from "../promotion";
import { coverOf, structureOf } from "../structure";

export type Factor =
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "rational"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly kind: "power"; readonly name: string; readonly exponent: number }
  | { readonly kind: "sum"; readonly element: Poly }
  | { readonly kind: "fraction"; readonly numerator: Poly; readonly denominator: Poly };

/** With no factors it is 1 or -1. */
export interface Term {
  readonly negative: boolean;
  readonly factors: readonly Factor[];
}

function numberTerm(signed: bigint, denominator = 1n): Term {
  const negative = signed < 0n;
  const value = negative ? -signed : signed;
  if (denominator !== 1n) return { negative, factors: [{ kind: "rational", numerator: value, denominator }] };
  return { negative, factors: value === 1n ? [] : [{ kind: "integer", value }] };
}

/** The only term of `f`, if it has exactly one. */
export function soleTerm(f: Poly): Term | undefined {
  const [first, second] = printedTerms(f);
  return second ? undefined : first;
}

const ascendingRings = new WeakSet<Ring>();

/** Makes the elements of `ring` print from their least term, as power series do. */
export function printAscending(ring: Ring): Ring {
  ascendingRings.add(ring);
  return ring;
}

/** In the order in which scripts see them. */
export function listedTerms(f: Poly): Iterable<OwnTerm> {
  return ascendingRings.has(f.ring) ? [...ownTerms(f)].reverse() : ownTerms(f);
}

function* polynomialTerms(f: Poly, count: number): Generator<Term> {
  const { names, variableCount } = f.ring;
  for (const term of listedTerms(f)) {
    const powers: Factor[] = [];
    for (let v = 0; v < count; v++) {
      const exponent = f.exponents[term.start * variableCount + v];
      if (exponent !== 0) powers.push({ kind: "power", name: names[v], exponent });
    }
    const coefficient = ownCoefficient(f, term);
    if (powers.length === 0) yield* printedTerms(coefficient);
    else {
      const head = soleTerm(coefficient) ?? { negative: false, factors: [{ kind: "sum", element: coefficient }] };
      yield { negative: head.negative, factors: head.factors.concat(powers) };
    }
  }
}

export function printedTerms(f: Poly): Iterable<Term> {
  if (f.isZero()) return [];
  const structure = structureOf(coverOf(f.ring));
  const scalar = f.coefficients[0];
  switch (structure.kind) {
    case "polynomial":
      return polynomialTerms(f, structure.count);
    case "rationals":
      return [numberTerm((scalar as Rational).numerator, (scalar as Rational).denominator)];
    case "fraction": {
      const { numerator, denominator } = structure.field.parts(scalar as never);
      if (denominator.isOne()) return printedTerms(numerator);
      return [{ negative: false, factors: [{ kind: "fraction", numerator, denominator }] }];
    }
    case "galois":
    case "toField":
      return printedTerms(structure.toPoly(scalar));
    default:
      return [numberTerm(integerLift(f.ring.domain, scalar))];
  }
}

/** Parts `z_(1,2)` into "z" and "1,2". */
export function splitName(name: string): { base: string; index?: string } {
  const at = name.indexOf("_");
  if (at < 0) return { base: name };
  return { base: name.slice(0, at), index: name.slice(at + 1).replace(/^\((.*)\)$/, "$1") };
}
