// The closure of the graph of a map, which is the blow-up of its base locus.
import { Ideal, numeratorHint } from "../../algebra/ideal";
import { saturate } from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { eliminationRing, timesBinomial } from "../../algebra/ideals/elimination";
import { multidegreeOfSeries } from "../../algebra/ideals/series";
import { type GroebnerTask, startGroebner } from "../../groebner";
import { multigradedHilbertNumerator } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import type { LinearSystem } from "./linear-system";
import { step, type Steps } from "./race";
import { leadsOf } from "./section-counts";
import { fieldOfDefinition } from "../working-field";

/** Eliminate t from y = t F, or saturate the 2 by 2 minors of y and F by F. */
export type BlowUpStrategy = "Eliminate" | "Saturate";

/** Weights for the variables x of the base and then one y for each form, under which y = t F is homogeneous. */
function weightsOf(base: Ring, forms: readonly Poly[]): number[] {
  const degrees = forms.map((f) => f.totalDegree());
  const largest = degrees.reduce((a, b) => Math.max(a, b), 0);
  return [...base.names.map(() => 1), ...degrees.map((degree) => 1 + (degree < 0 ? largest : degree))];
}

/** The ideal of the y - t F is that of a graph, so its Hilbert series is known. With y before x, bases are far larger. */
function eliminationTask(base: Ring, forms: readonly Poly[]): GroebnerTask {
  const [n, weights] = [base.variableCount, weightsOf(base, forms)];
  const ring = eliminationRing(base.domain, [1, ...weights], 1);
  const places = range(n).map((v) => v + 1);
  const equations = forms.map((f, i) => ring.variable(1 + n + i).sub(transfer(f, ring, places).mul(ring.variable(0))));
  const generators = equations.concat(base.relations.map((f) => transfer(f, ring, places))).map((f) => [f]);
  const ofBase = numeratorHint(Ideal.defining(base).leadMonomials(), weights.slice(0, n));
  const hilbertNumerator = weights.slice(n).reduce(timesBinomial, ofBase);
  return { ring, rank: 1, generators, hilbertNumerator, mixesGenerators: true };
}

/** The ideal of the blow-up of the forms, in a ring with the variables of `base` and then one for each form. */
export function blowUpIdeal(base: Ring, forms: readonly Poly[], strategy: BlowUpStrategy): Ideal {
  const ring = eliminationRing(base.domain, weightsOf(base, forms), 0);
  if (strategy === "Eliminate") {
    const computation = startGroebner(eliminationTask(base, forms));
    computation.run();
    const places = range(ring.variableCount + 1).map((v) => v - 1);
    const basis = computation.basis().flatMap(([f]) => (f.exponents[0] === 0 ? [transfer(f, ring, places)] : []));
    return Ideal.fromGroebnerBasis(ring, basis);
  }
  const places = range(base.variableCount);
  const [moved, relations] = [forms, base.relations].map((all) => all.map((f) => transfer(f, ring, places)));
  const y = ring.variables.slice(base.variableCount);
  const minors = moved.flatMap((f, i) => moved.slice(0, i).map((g, j) => y[i].mul(g).sub(y[j].mul(f))));
  return saturate(new Ideal(ring, nonzero(relations.concat(minors))), new Ideal(ring, moved));
}

function* initialIdeal({ ring, forms }: LinearSystem, strategy: BlowUpStrategy): Steps<readonly Int32Array[]> {
  if (strategy === "Saturate") return yield* step(() => blowUpIdeal(ring, forms, strategy).leadMonomials());
  const leads = yield* leadsOf(() => eliminationTask(ring, forms));
  return leads.filter(({ exponents }) => exponents[0] === 0).map(({ exponents }) => exponents.subarray(1));
}

/**
 * All the projective degrees, from the class of the blow-up in a projective bundle over P^n. With h the hyperplane
 * class and z that of a member, the coordinate for a form of degree d - a has class z - a h, and h^(n - j) z^(m + j)
 * has as its degree the j-th complete symmetric function of the a. For forms of one degree that is the multidegree.
 */
export function* degreesOfBlowUp(given: LinearSystem, strategy: BlowUpStrategy): Steps<bigint[]> {
  const system = given.over(fieldOfDefinition(given.ring.domain, given.polynomials));
  const { ring, degrees, dimension } = system;
  const leads = yield* initialIdeal(system, strategy);
  const gaps = degrees.map((own) => system.degree - own);
  const classes = [...ring.names.map(() => [1, 0]), ...gaps.map((gap) => [-gap, 1])];
  const [n, m] = [ring.variableCount - 1, degrees.length - 1];
  const terms = multidegreeOfSeries(multigradedHilbertNumerator(leads, classes, 2), n + m - dimension);
  const symmetric = range(n + 1).map((j): bigint => (j === 0 ? 1n : 0n));
  for (const gap of gaps) for (let j = 1; j <= n; j++) symmetric[j] += BigInt(gap) * symmetric[j - 1];
  return range(dimension + 1).map((k) =>
    terms.reduce((total, { degree, coefficient }) => total + coefficient * (symmetric[degree[1] + k - m] ?? 0n), 0n),
  );
}
