import { FractionField } from "../../algebra/fields/fraction-field";
import { QuotientField } from "../../algebra/fields/quotient-field";
import { Ideal } from "../../algebra/ideal";
import type { Domain, Scalar } from "../../fields/domain";
import { GaloisField } from "../../fields/galois-field";
import { ZZ } from "../../fields/integers";
import { BigPrimeField, PrimeField } from "../../fields/prime-field";
import { QQ } from "../../fields/rationals";
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import type { Monoid } from "./monoid";

/** A field that is a quotient ring, with the way between its scalars and the elements of that ring. */
export interface Extension {
  readonly kind: "galois" | "toField";
  readonly parent: Ring;
  toPoly(scalar: Scalar): Poly;
  fromPoly(f: Poly): Scalar;
}

/**
 * How a script built a ring from its `parent`, whose elements promote to it. The engine's ring is flat: its first
 * variables are the ring's own, and those of the coefficient ring follow.
 */
export type Structure =
  | { readonly kind: "integers"; readonly parent?: undefined }
  | { readonly kind: "rationals" | "prime"; readonly parent: Ring }
  | { readonly kind: "polynomial"; readonly parent: Ring; readonly count: number; readonly monoid?: Monoid }
  | { readonly kind: "quotient"; readonly parent: Ring; readonly ideal: Ideal }
  | { readonly kind: "fraction"; readonly parent: Ring; readonly field: FractionField }
  | Extension;

const structures = new WeakMap<Ring, Structure>();

export const integerRing = Ring.constants(ZZ);
export const rationalRing = Ring.constants(QQ);

export function remember(ring: Ring, structure: Structure): Ring {
  structures.set(ring, structure);
  return ring;
}

export function isPrimeField(domain: Domain): domain is PrimeField | BigPrimeField {
  return domain instanceof PrimeField || domain instanceof BigPrimeField;
}

function univariate(ring: Ring, coefficients: readonly number[]): Poly {
  return coefficients.reduce((builder, c, power) => builder.addTerm(c, [power]), new PolyBuilder(ring)).build();
}

/** The quotient of `line`, a polynomial ring in one variable, that presents `field`. */
export function presentationOver(line: Ring, field: GaloisField): Ring {
  return line.modulo([univariate(line, field.modulus)]);
}

export function galoisExtension(kind: Extension["kind"], field: GaloisField, parent: Ring): Extension {
  return {
    kind,
    parent,
    toPoly: (scalar) => univariate(parent, field.coordinates(scalar)),
    fromPoly(f) {
      const coordinates = new Array<number>(field.degree).fill(0);
      f.coefficients.forEach((c, term) => (coordinates[f.exponents[term]] = c as number));
      return field.fromCoordinates(coordinates);
    },
  };
}

function structureOfDomain(domain: Domain): Structure {
  if (domain === ZZ) return { kind: "integers" };
  if (domain === QQ) return { kind: "rationals", parent: integerRing };
  if (isPrimeField(domain)) return { kind: "prime", parent: integerRing };
  if (domain instanceof FractionField) return { kind: "fraction", parent: domain.ring, field: domain };
  if (domain instanceof QuotientField) {
    return { kind: "toField", parent: domain.ring, toPoly: (scalar) => scalar as Poly, fromPoly: (f) => f };
  }
  if (!(domain instanceof GaloisField)) throw new TypeError(`${domain.constructor.name} is not a known domain`);
  return galoisExtension("galois", domain, presentationOver(new Ring(domain.prime, [domain.generatorName]), domain));
}

/** A ring that the engine made gets the plainest description that fits it. */
export function structureOf(ring: Ring): Structure {
  let structure = structures.get(ring);
  if (structure) return structure;
  const constants = Ring.constants(ring.domain);
  if (ring === constants) structure = structureOfDomain(ring.domain);
  else if (ring.isQuotient) structure = { kind: "quotient", parent: ring.ambient, ideal: Ideal.defining(ring) };
  else structure = { kind: "polynomial", parent: constants, count: ring.variableCount };
  structures.set(ring, structure);
  return structure;
}

/** The ring, and then each ring that it was built from, down to ZZ. */
export function towerOf(ring: Ring): Ring[] {
  const tower = [];
  for (let level: Ring | undefined = ring; level; level = structureOf(level).parent) tower.push(level);
  return tower;
}

/** The polynomial ring, the field or ZZ of which `ring` is an iterated quotient. */
export function coverOf(ring: Ring): Ring {
  const structure = structureOf(ring);
  return structure.kind === "quotient" ? coverOf(structure.parent) : ring;
}

/** The polynomial ring whose variables are the generators of `ring`, if it has one. */
export function polynomialRingOf(ring: Ring): Ring | undefined {
  const { kind, parent } = structureOf(ring);
  if (kind === "polynomial") return ring;
  return kind === "quotient" || kind === "fraction" || kind === "galois" ? polynomialRingOf(parent) : undefined;
}

export function coefficientRingOf(ring: Ring): Ring {
  const structure = structureOf(polynomialRingOf(ring) ?? ring);
  if (structure.kind === "polynomial" || structure.kind === "toField") return structure.parent;
  throw new UserError("expected a ring with a coefficient ring");
}

/**
 * The extensions that were made to hold a point. Macaulay2 gives its coordinates in a polynomial ring over such a
 * field, so scripts ask for the field by `coefficientRing`.
 */
export const fieldsOfPoints = new WeakSet<Ring>();

/** How many of the engine's variables are the ring's own. A field has none. */
export function ownVariableCount(ring: Ring): number {
  const structure = structureOf(coverOf(ring));
  return structure.kind === "polynomial" ? structure.count : 0;
}

/** `numgens` */
export function generatorCount(ring: Ring): number {
  const polynomials = polynomialRingOf(ring);
  return polynomials ? ownVariableCount(polynomials) : 0;
}

/** `ambient`: one step down from a quotient. */
export function ambientOf(ring: Ring): Ring {
  const { kind, parent } = structureOf(ring);
  return kind === "quotient" || kind === "prime" || kind === "galois" ? parent : ring;
}

/** `ideal R`: the ideal of `ambientOf(ring)` that was divided out, with the generators that the script gave. */
export function definingIdeal(ring: Ring): Ideal {
  const structure = structureOf(ring);
  if (structure.kind === "quotient") return structure.ideal;
  if (structure.kind === "prime") return new Ideal(integerRing, [integerRing.integer(ring.domain.characteristic)]);
  return new Ideal(ring, []);
}

export function isField(ring: Ring): boolean {
  return ring.domain.isField && ring === Ring.constants(ring.domain);
}
