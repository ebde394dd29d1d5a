import type { Domain, Scalar } from "../../fields/domain";
import { GaloisField } from "../../fields/galois-field";
import { PrimeField } from "../../fields/prime-field";
import type { Poly } from "../../polynomials/poly";
import { evaluatorAt, type ScalarMap } from "../../polynomials/substitution";

/** A point of affine space over a finite field. */
export interface Point {
  readonly field: Domain;
  /** Takes the coefficients of the variety's equations into `field`. */
  readonly convert: ScalarMap;
  readonly coordinates: readonly Scalar[];
}

export const unchanged: ScalarMap = (c) => c;

export function hasExtensions(field: Domain): boolean {
  return field instanceof PrimeField || field instanceof GaloisField;
}

export function rationalPoint(field: Domain, coordinates: readonly Scalar[]): Point {
  return { field, convert: unchanged, coordinates };
}

/** The value of a polynomial at the point. One such function shares the powers of the coordinates between calls. */
export function valuesAt({ field, coordinates, convert }: Point): (f: Poly) => Scalar {
  return evaluatorAt(field, coordinates, convert);
}

export function imageOf(point: Point, map: readonly Poly[]): Point {
  return { ...point, coordinates: map.map(valuesAt(point)) };
}

export function liesOn(point: Point, equations: readonly Poly[]): boolean {
  const valueOf = valuesAt(point);
  return equations.every((f) => point.field.isZero(valueOf(f)));
}

export function isOrigin({ field, coordinates }: Point): boolean {
  return coordinates.every((c) => field.isZero(c));
}

export function keyOf({ field, coordinates }: Point): string {
  return `${field.size}:${coordinates.map((c) => field.key(c)).join(" ")}`;
}

/** Draws a point, which is the last that `accepts` took, or gives up after bounded work. */
export interface PointSource {
  draw(accepts: (point: Point) => boolean): Point | undefined;
}
