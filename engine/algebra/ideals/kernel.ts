// Kernels and preimages under ring maps, by eliminating the target's variables from the graph.
import { smallGcd } from "../../fields/integer-math";
import { startGroebner } from "../../groebner";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing, Ring } from "../../polynomials/ring";
import { homogenize, transfer } from "../../polynomials/substitution";
import { Ideal, numeratorHint } from "../ideal";
import { RingMap } from "../ring-map";
import { nonzero, range } from "./arithmetic";
import { ringDimension } from "./dimension";
import { eliminationBasis, eliminationRing, fromRevLexBasis, timesBinomial } from "./elimination";
import { minimalGenerators } from "./generators";
import { areProvedIndependent } from "./linear-relations";
import { overSourceField } from "./scalar-restriction";
import { toricIdeal } from "./toric";

/** For each variable of the target, a variable of the source that goes to it, or -1. Such a pair needs no equation. */
function sharedVariables(images: readonly Poly[], target: Ring): number[] {
  const shared = target.names.map(() => -1);
  images.forEach((f, v) => {
    if (f.termCount !== 1 || f.totalDegree() !== 1 || !target.domain.isOne(f.leadCoefficient)) return;
    if (shared[f.exponents.indexOf(1)] < 0) shared[f.exponents.indexOf(1)] = v;
  });
  return shared;
}

/** Homogeneous equations in a ring whose first `count` variables are to be eliminated. */
interface Graph {
  readonly work: Ring;
  readonly count: number;
  readonly equations: readonly Poly[];
  readonly numerator: readonly bigint[] | undefined;
  /** For each variable, its place in the source, or -1. */
  readonly back: readonly number[];
  readonly sourceWeights: readonly number[];
}

/**
 * Each variable of the source is weighted by the degree of its image, and what is still inhomogeneous is homogenised
 * with a last variable. The graph is then isomorphic to the cone over the target, so its Hilbert series is known.
 */
function graphOf(images: readonly Poly[], ideal: Ideal): Graph {
  const { ring: target } = ideal;
  const shared = sharedVariables(images, target);
  const dropped = range(target.variableCount).filter((v) => shared[v] < 0);
  const count = dropped.length;
  const degrees = images.map((f) => f.weightedDegree());
  const filler = degrees.filter((degree) => degree > 0).reduce(smallGcd, 0) || 1;
  const sourceWeights = degrees.map((degree) => (degree > 0 ? degree : filler));
  const isGraded = ideal.isGraded() && images.every((f, v) => degrees[v] !== 0 && f.isHomogeneousFor(target.weights));
  const weights = [...dropped.map((v) => target.weights[v]), ...sourceWeights, ...(isGraded ? [] : [1])];
  const work = eliminationRing(target.domain, weights, count);
  const positions = shared.map((partner, v) => (partner < 0 ? dropped.indexOf(v) : count + partner));
  const move = (f: Poly): Poly => transfer(f, work, positions);

  const moving = range(images.length).filter((v) => !shared.includes(v));
  const equations = nonzero(ideal.isGraded() ? ideal.lift().generators : ideal.inGradedOrder().basis())
    .map(move)
    .concat(moving.map((v) => work.variable(count + v).sub(move(images[v]))))
    .map((f) => (isGraded ? f : homogenize(f, weights.length - 1)));
  const numerator = moving.reduce(
    (product, v) => timesBinomial(product, sourceWeights[v]),
    target.domain.isField ? numeratorHint(ideal.gradedLeadMonomials(), target.weights) : undefined,
  );
  const back = weights.map((_, v) => (v >= count && v - count < images.length ? v - count : -1));
  return { work, count, equations, numerator, back, sourceWeights };
}

function contraction(source: Ring, { work, count, equations, numerator, back, sourceWeights }: Graph): Ideal {
  return fromRevLexBasis(source, eliminationBasis(work, count, equations, numerator), back, sourceWeights);
}

/** Eliminates one degree at a time, until what is found needs `wanted` generators or is everything. */
function partOfContraction(source: Ring, { work, count, equations, numerator, back }: Graph, wanted: number): Ideal {
  const generators = equations.map((f) => [f]);
  const computation = startGroebner({ ring: work, rank: 1, generators, hilbertNumerator: numerator });
  const isFree = (lead: Int32Array): boolean => lead.subarray(0, count).every((exponent) => exponent === 0);
  // The steps grow with the degree, so that large weights do not make for many empty ones.
  for (let degree = 1, enough = wanted; ; degree += 1 + (degree >> 5)) {
    const isComplete = computation.run({ degree });
    const found = computation.leadMonomials().filter(({ exponents }) => isFree(exponents)).length;
    if (!isComplete && found < enough) continue;
    const elements = computation.basis(isFree).map(([f]) => transfer(f, source.ambient, back));
    const part = Ideal.generatedBy(source, elements);
    if (isComplete || minimalGenerators(part).length >= wanted) return part;
    enough = found + 1;
  }
}

/**
 * The elements of the source that the map, which must be well defined, sends into the ideal. With `wanted`, the work
 * may stop at a part of them that needs so many generators.
 */
export function preimage(map: RingMap, ideal: Ideal, wanted = Infinity): Ideal {
  expectSameRing(map.target, ideal.ring);
  const { source } = map;
  const plain = overSourceField(map, ideal);
  const isFree = !plain.ideal.ring.isQuotient && plain.ideal.isZero();
  const toric = isFree ? toricIdeal(source.ambient, plain.images) : undefined;
  if (isFree && (toric ? toric.isZero() : areProvedIndependent(plain.images))) return Ideal.zero(source);
  if (!toric && wanted < Infinity && source.domain.isField)
    return partOfContraction(source, graphOf(plain.images, plain.ideal), wanted);
  const lifted = toric ?? contraction(source.ambient, graphOf(plain.images, plain.ideal));
  if (!source.isQuotient) return lifted;
  const result = Ideal.generatedBy(source, lifted.generators);
  const isWellDefined = ideal.contains(map.applyAll(source.equations));
  return isWellDefined ? result.sharing(lifted) : result;
}

export function kernel(map: RingMap, wanted = Infinity): Ideal {
  return preimage(map, Ideal.zero(map.target), wanted);
}

export function isInjective(map: RingMap): boolean {
  const overOneField = map.source.domain === map.target.domain;
  if (overOneField && ringDimension(map.source) > ringDimension(map.target)) return false;
  return kernel(map).isZero();
}

/** The polynomial ring on the variables of the target and then the source, with an order that eliminates the former. */
export function graphRing({ source, target, images }: RingMap): Ring {
  const weights = [...target.weights, ...images.map((f) => Math.max(1, f.weightedDegree()))];
  return eliminationRing(source.domain, weights, target.variableCount);
}

/** The equations y = image of y, and the relations of both rings, in a ring with the variables of `graphRing`. */
export function graphIdeal(map: RingMap, ring: Ring = graphRing(map)): Ideal {
  const { source, target, images } = map;
  const first = range(target.variableCount);
  const second = images.map((_, v) => target.variableCount + v);
  const equations = images.map((f, v) => ring.variable(second[v]).sub(transfer(f, ring, first)));
  const relations = [
    ...target.relations.map((f) => transfer(f, ring, first)),
    ...source.relations.map((f) => transfer(f, ring, second)),
  ];
  return new Ideal(ring, equations.concat(nonzero(relations)));
}

/** The polynomial ring with a variable of degree (1, 0) for each generator, then those of the ideal's ring as (0, w). */
export function reesRing({ ring, generators }: Ideal): Ring {
  const degrees = [...generators.map(() => [1, 0]), ...ring.weights.map((weight) => [0, weight])];
  return Ring.scratch(ring.domain, degrees.length, { degrees, degreeLength: 2 });
}

/** The kernel of the map onto R[t I] from a ring with the variables of `reesRing`, in their order. */
export function reesIdeal(ideal: Ideal, ring: Ring = reesRing(ideal)): Ideal {
  const base = ideal.ring;
  const places = range(base.variableCount);
  const extended = eliminationRing(base.domain, [...base.weights, 1], 0);
  const move = (f: Poly): Poly => transfer(f, extended, places);
  const t = extended.variable(places.length);
  const images = [...ideal.generators.map((f) => move(f).mul(t)), ...places.map((v) => extended.variable(v))];
  return preimage(new RingMap(extended, ring, images), new Ideal(extended, base.relations.map(move)));
}
