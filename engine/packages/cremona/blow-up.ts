// The closure of the graph of a map, which is the blow-up of its base locus.
import { Ideal } from "../../algebra/ideal";
import { reesIdeal, reesRing, saturate } from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { eliminationRing, timesBinomial } from "../../algebra/ideals/elimination";
import { multidegreeOfSeries } from "../../algebra/ideals/series";
import { multigradedHilbertNumerator } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import type { LinearSystem } from "./linear-system";
import { step, type Steps } from "./race";
import { leadsOf } from "./section-counts";
import { fieldOfDefinition } from "./working-field";

/** Eliminate t from y = t F, or saturate the 2 by 2 minors of y and F by F. */
export type BlowUpStrategy = "Eliminate" | "Saturate";

/** The ideal of the blow-up of the forms, in a ring with one variable for each and then the variables of `base`. */
export function blowUpIdeal(base: Ring, forms: readonly Poly[], strategy: BlowUpStrategy, target?: Ring): Ideal {
  const center = new Ideal(base, forms);
  const ring = target ?? reesRing(center);
  if (strategy === "Eliminate") return reesIdeal(center, ring);
  const places = base.names.map((_, v) => forms.length + v);
  const [moved, relations] = [forms, base.relations].map((all) => all.map((f) => transfer(f, ring, places)));
  const y = ring.variables;
  const minors = moved.flatMap((f, i) => moved.slice(0, i).map((g, j) => y[i].mul(g).sub(y[j].mul(f))));
  return saturate(new Ideal(ring, nonzero(relations.concat(minors))), new Ideal(ring, moved));
}

/** An initial ideal of the blow-up. Before the elimination the ideal is a graph, so its Hilbert series guides F4. */
function* initialIdealByElimination({ ring: base, forms, degrees }: LinearSystem): Steps<Int32Array[]> {
  const weights = degrees.map((degree) => degree + 1);
  const ring = eliminationRing(base.domain, [1, ...weights, ...base.weights], 1);
  const places = base.names.map((_, v) => 1 + forms.length + v);
  const leads = yield* leadsOf(() => {
    const equations = forms.map((f, i) => ring.variable(1 + i).sub(transfer(f, ring, places).mul(ring.variable(0))));
    const generators = equations.concat(base.relations.map((f) => transfer(f, ring, places))).map((f) => [f]);
    const hilbertNumerator = weights.reduce(timesBinomial, Ideal.defining(base).knownNumerator());
    return { ring, rank: 1, generators, hilbertNumerator, mixesGenerators: true };
  });
  return leads.filter(({ exponents }) => exponents[0] === 0).map(({ exponents }) => exponents.subarray(1));
}

function initialIdealBySaturation({ ring: base, forms, degrees }: LinearSystem): readonly Int32Array[] {
  const weights = [...degrees.map((degree) => degree + 1), ...base.weights];
  const ring = Ring.scratch(base.domain, weights.length, { degrees: weights.map((weight) => [weight]) });
  return blowUpIdeal(base, forms, "Saturate", ring).leadMonomials();
}

/**
 * All the projective degrees, from the class of the blow-up in a projective bundle over P^n. With h the hyperplane
 * class and z that of a member, the coordinate for a form of degree d - a has class z - a h, and h^(n - j) z^(m + j)
 * has as its degree the j-th complete symmetric function of the a. For forms of one degree that is the multidegree.
 */
export function* degreesOfBlowUp(given: LinearSystem, strategy: BlowUpStrategy): Steps<bigint[]> {
  const system = given.over(fieldOfDefinition(given.ring.domain, given.polynomials));
  const { ring, degrees, dimension } = system;
  const leads = yield* strategy === "Eliminate"
    ? initialIdealByElimination(system)
    : step(() => initialIdealBySaturation(system));
  const gaps = degrees.map((own) => system.degree - own);
  const classes = [...gaps.map((gap) => [-gap, 1]), ...ring.names.map(() => [1, 0])];
  const [n, m] = [ring.variableCount - 1, degrees.length - 1];
  const terms = yield* step(() =>
    multidegreeOfSeries(multigradedHilbertNumerator(leads, classes, 2), n + m - dimension),
  );
  const symmetric = range(n + 1).map((j): bigint => (j === 0 ? 1n : 0n));
  for (const gap of gaps) for (let j = 1; j <= n; j++) symmetric[j] += BigInt(gap) * symmetric[j - 1];
  return range(dimension + 1).map((k) =>
    terms.reduce((total, { degree, coefficient }) => total + coefficient * (symmetric[degree[1] + k - m] ?? 0n), 0n),
  );
}
