// The ideals of some classical varieties.
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { Ring } from "../../polynomials/ring";
import { homogenize, transfer } from "../../polynomials/substitution";
import type { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import { linearBasis } from "../../groebner";
import { LimitError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { Ideal } from "../ideal";
import { RingMap } from "../ring-map";
import { nonzero, range } from "./arithmetic";
import { eliminationBasis, eliminationRing } from "./elimination";
import { kernel } from "./kernel";
import { binomial } from "./series";

/** The subsets of 0, ..., n - 1 of one size, ascending in their last differing element. */
function colexSubsets(n: number, size: number): number[][] {
  if (size === 0) return [[]];
  return range(n).flatMap((last) =>
    last < size - 1 ? [] : colexSubsets(last, size - 1).map((rest) => [...rest, last]),
  );
}

/** The indices of the Plücker coordinates of the k-planes in P^n. */
export function pluckerIndices(k: number, n: number): number[][] {
  if (k < 0 || k > n) throw new UserError("expected 0 <= k <= n");
  if (n >= limits.variables || binomial(n + 1, k + 1) > limits.variables) {
    throw new LimitError(`a ring may have at most ${limits.variables} variables`);
  }
  return colexSubsets(n + 1, k + 1);
}

/** Straightens p_I p_J at the first place where I, which is to be the smaller, exceeds J: a Garnir relation. */
function shuffleRelation(ring: Ring, places: Map<string, number>, first: number[], second: number[]): Poly {
  const cut = first.findIndex((entry, k) => entry > second[k]);
  const pool = [...second.slice(0, cut + 1), ...first.slice(cut)];
  const inversions = (list: number[]): number =>
    list.reduce((sum, a, k) => sum + list.slice(k).filter((b) => b < a).length, 0);
  const builder = new PolyBuilder(ring);
  for (const chosen of colexSubsets(pool.length, cut + 1)) {
    const rest = range(pool.length).filter((k) => !chosen.includes(k));
    const lists = [
      [...chosen.map((k) => pool[k]), ...second.slice(cut + 1)],
      [...first.slice(0, cut), ...rest.map((k) => pool[k])],
    ];
    const variables = lists.map((list) => places.get([...list].sort((a, b) => a - b).join()));
    if (variables.includes(undefined)) continue;
    const swaps = inversions([...chosen, ...rest]) + inversions(lists[0]) + inversions(lists[1]);
    const exponents = new Int32Array(ring.variableCount);
    for (const v of variables) exponents[v as number]++;
    builder.addTerm(ring.domain.fromInteger(swaps % 2 === 0 ? 1 : -1), exponents);
  }
  return builder.build();
}

/**
 * The straightening laws, one for each pair of incomparable coordinates, in the first variables of `ring`. They have
 * integer coefficients, and generate the ideal of the Grassmannian over every ring (Hodge).
 */
export function grassmannian(k: number, n: number, ring: Ring): Ideal {
  const indices = pluckerIndices(k, n);
  if (ring.variableCount < indices.length)
    throw new UserError(`expected a ring with at least ${indices.length} variables`);
  const work = Ring.scratch(QQ, indices.length);
  const places = new Map(indices.map((index, v) => [index.join(), v]));
  const relations = indices.flatMap((first, v) => {
    checkpoint();
    const incomparable = indices.slice(v + 1).filter((second) => first.some((entry, place) => entry > second[place]));
    return incomparable.map((second) => shuffleRelation(work, places, first, second));
  });
  const laws = linearBasis(work, nonzero(relations)).reverse();
  return new Ideal(
    ring,
    laws.map((f) => transfer(f, ring, range(indices.length), (c) => ring.domain.fromBigInt((c as Rational).numerator))),
  );
}

/** The ideal of the projective curve (1 : t^a1 : t^a2 : ...), in the first variables of `ring`. */
export function monomialCurve(ring: Ring, exponents: readonly number[]): Ideal {
  const count = exponents.length + 1;
  if (ring.variableCount < count) throw new UserError(`expected a ring with at least ${count} variables`);
  const top = exponents.reduce((a, b) => Math.max(a, b), 1);
  const line = Ring.scratch(ring.domain, 2);
  const images = [0, ...exponents].map((exponent) => line.monomial([top - exponent, exponent]));
  const curve = kernel(new RingMap(line, Ring.scratch(ring.domain, count), images));
  return Ideal.generatedBy(
    ring,
    curve.generators.map((f) => transfer(f, ring.ambient, range(count))),
  );
}

/**
 * The ideal of the lowest forms of the elements, which defines the tangent cone at the origin. After homogenising,
 * an order that prefers the new variable has the lowest forms in front (Lazard).
 */
export function tangentCone(ideal: Ideal): Ideal {
  const { ring } = ideal;
  if (!Ideal.zero(ring).isGraded()) throw new UserError("expected an ideal of a graded ring");
  const work = eliminationRing(ring.domain, [1, ...ring.weights], 1);
  const places = range(ring.variableCount);
  const shifted = places.map((v) => v + 1);
  const forms = nonzero(ideal.lift().generators).map((f) => homogenize(transfer(f, work, shifted), 0));
  const lowest = eliminationBasis(work, 0, forms).map((f) =>
    f.filterTerms((term) => f.monomial(term)[0] === f.exponents[0]),
  );
  return Ideal.generatedBy(
    ring,
    lowest.map((f) => transfer(f, ring.ambient, [-1, ...places])),
  );
}
