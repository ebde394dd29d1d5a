// Points with coordinates in the given field, and the parametrisations that they yield.
import { isFiniteScheme, rationalPoints } from "../../algebra/decomposition/points";
import { gcdOfList } from "../../algebra/factoring/gcd";
import { Ideal } from "../../algebra/ideal";
import { dimension, substituteLinear } from "../../algebra/ideals";
import { range } from "../../algebra/ideals/arithmetic";
import type { Domain, Scalar } from "../../fields/domain";
import { sum } from "../../polynomials/addition";
import { randomForm } from "../../polynomials/graded-pieces";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { evaluatorAt, substitution } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { spanOf } from "./subschemes";

const SECTIONS = 500;
const GUESSES = 20_000;
const HEIGHT = 50;

type Coordinates = readonly Scalar[];

function drawFrom(domain: Domain, height = HEIGHT): Scalar {
  return domain.size ? domain.random(random()) : domain.fromInteger(random().below(2 * height + 1) - height);
}

/** Over a finite field: a point of a random affine section of the cone. */
function* pointsOfSections(ring: Ring): Generator<Coordinates> {
  const { domain, relations, variableCount } = ring;
  const space = Ring.scratch(domain, variableCount - dimension(Ideal.defining(ring)));
  for (let attempt = 0; attempt < SECTIONS; attempt++) {
    const images = ring.names.map(() => randomForm(space, [1]).add(space.constant(drawFrom(domain))));
    const section = new Ideal(space, substituteLinear(relations, space, images));
    if (!isFiniteScheme(section)) continue;
    for (const point of random().shuffled(rationalPoints(section, "tables")))
      yield images.map(evaluatorAt(domain, point));
  }
}

/** Random points of the linear span, from small coordinates to large ones unless the span is all there is. */
function* pointsOfSpan(ring: Ring): Generator<Coordinates> {
  const { domain } = ring;
  const isLinear = ring.relations.every((f) => f.totalDegree() === 1);
  for (let guess = 0; guess < GUESSES; guess++) {
    checkpoint();
    const height = isLinear ? HEIGHT : 1 + Math.floor((guess * 20) / GUESSES);
    const free = ring.names.map(() => (isLinear || random().below(3) > 0 ? drawFrom(domain, height) : domain.zero));
    const point = ring.variables.map(evaluatorAt(domain, free));
    const valueOf = evaluatorAt(domain, point);
    if (ring.relations.every((f) => domain.isZero(valueOf(f)))) yield point;
  }
}

/** Random points of Proj of the ring, until the search gives up. */
function* projectivePoints(ring: Ring): Generator<Coordinates> {
  if (dimension(Ideal.defining(ring)) <= 0) throw new UserError("the variety is empty, so it has no point");
  const usesSections = ring.domain.size !== undefined && ring.relations.some((f) => f.totalDegree() > 1);
  for (const points of usesSections ? [pointsOfSections(ring), pointsOfSpan(ring)] : [pointsOfSpan(ring)]) {
    for (const point of points) if (point.some((c) => !ring.domain.isZero(c))) yield point;
  }
}

function idealOfPoint(ring: Ring, point: Coordinates): Ideal {
  const { domain, variables } = ring;
  const last = point.findLastIndex((c) => !domain.isZero(c));
  const equations = variables.map((x, v) => x.sub(variables[last].scale(domain.div(point[v], point[last]))));
  return new Ideal(ring, equations.filter((_, v) => v !== last).reverse());
}

function noPoint(): UserError {
  return new UserError("found no suitable point with coordinates in the field; there may be one over a larger field");
}

/** The ideals, in the ambient ring, of different random points of Proj of the ring. */
export function* distinctPoints(ring: Ring): Generator<Ideal, never> {
  const seen = new Set<string>();
  for (const point of projectivePoints(ring)) {
    const ideal = idealOfPoint(ring.ambient, point);
    const key = ideal.generators.join();
    if (!seen.has(key)) yield ideal;
    seen.add(key);
  }
  throw noPoint();
}

/** The line through a smooth point p and a point v meets the quadric again in Q(v) p - B(p, v) v. */
function parametrizeQuadric(quadric: Poly, space: Ring): Poly[] {
  const { ring } = quadric;
  const { domain } = ring;
  const gradient = ring.names.map((_, v) => quadric.derivative(v));
  for (const point of projectivePoints(ring.modulo([quadric.monic()]))) {
    const normal = gradient.map(evaluatorAt(domain, point));
    if (normal.every((c) => domain.isZero(c))) continue;
    const pivot = point.findIndex((c) => !domain.isZero(c));
    const v = space.variables.toSpliced(pivot, 0, space.zero);
    const value = substitution(space, v)(quadric);
    const tangent = sum(
      space,
      v.map((x, i) => x.scale(normal[i])),
    );
    if (value.isZero() || !gcdOfList(space, [value, tangent]).isConstant()) {
      throw new UserError("expected an irreducible quadric");
    }
    return v.map((x, i) => value.scale(point[i]).sub(tangent.mul(x)));
  }
  throw noPoint();
}

/** Forms that map a projective space birationally onto a linear space, or onto a quadric in one. */
export function parametrization(ring: Ring, spaceWith: (variableCount: number, isLinear: boolean) => Ring): Poly[] {
  if (dimension(Ideal.defining(ring)) <= 0) throw new UserError("the variety is empty, so it has no parametrisation");
  const { kept, into, equations } = spanOf(ring);
  if (equations.length === 0) return ring.variables.map(into(spaceWith(kept.length, true)));
  if (equations.length > 1 || equations[0].totalDegree() > 2) {
    throw new NotImplementedError("parametrize for varieties other than linear spaces and quadrics");
  }
  const [span, space] = [Ring.scratch(ring.domain, kept.length), spaceWith(kept.length - 1, false)];
  const forms = parametrizeQuadric(into(span)(equations[0]), space);
  return range(ring.variableCount).map((v) => substitution(space, forms)(into(span)(ring.variables[v])));
}
