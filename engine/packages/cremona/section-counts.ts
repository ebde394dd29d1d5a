// One projective degree, as a number of points. On the affine cone, where a general member is set to 1, the base
// locus is gone and each point appears as often as the degree of the members.
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { type GroebnerTask, type LeadMonomial, startGroebner, type Vector } from "../../groebner";
import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { colength, type LinearSystem } from "./linear-system";
import { step, type Steps } from "./race";

export function* leadsOf(task: () => GroebnerTask): Steps<LeadMonomial[]> {
  const computation = yield* step(() => startGroebner(task()));
  yield* step(() => computation.run());
  return yield* step(() => computation.leadMonomials());
}

/** The length of an affine scheme; undefined if it is not finite. */
export function* lengthOf(ring: Ring, equations: readonly Poly[]): Steps<bigint | undefined> {
  const generators = nonzero(equations).map((f) => [f]);
  const leads = yield* leadsOf(() => ({ ring, rank: 1, generators, mixesGenerators: true }));
  const monomials = leads.map(({ exponents }) => exponents);
  return colength(monomials, ring.variableCount);
}

function combination(multipliers: readonly Poly[], forms: readonly Poly[]): Poly {
  const pairs = forms.map((f, i) => [multipliers[i], f] as const);
  return sumOfProducts(forms[0].ring, pairs);
}

/**
 * The k-th projective degree, for general choices. A positive count proves a positive degree, and on a Cohen-Macaulay
 * variety no count is too large, because lengths are then intersection multiplicities.
 */
export function* sampledCount(system: LinearSystem, k: number): Steps<bigint | undefined> {
  const section = system.section(k);
  const equations = yield* step(() => {
    const forms = section.restrict(system.forms);
    const [unit, ...members] = range(k + 1).map(() => combination(system.randomMultipliers(section), forms));
    return [...section.restrict(system.equations), ...members, unit.sub(section.ring.one)];
  });
  const length = yield* lengthOf(section.ring, equations);
  return length === undefined ? undefined : length / BigInt(system.degree);
}

/** The module on one generator for each form, modulo syzygies and k members. A last variable is one more member. */
function residualModule(system: LinearSystem, syzygies: readonly Vector[], k: number): GroebnerTask {
  const section = system.section(k);
  const size = section.ring.variableCount;
  const degrees = range(size + 1).map((v) => [v < size ? 1 : system.degree]);
  const ring = Ring.scratch(section.ring.domain, size + 1, { degrees });
  const places = range(size);
  const move = (f: Poly): Poly => transfer(f, ring, places);
  const rank = system.forms.length;
  const forms = section.restrict(system.forms);
  const entries = section.restrict(syzygies.flat()).map(move);
  const [unit, ...members] = range(k + 1).map(() => system.randomMultipliers(section));
  const [last, unitVector] = [ring.variable(size), unit.map(move)];
  const equations = [...section.restrict(system.equations).map(move), move(combination(unit, forms)).sub(last)];
  // Where the last member is invertible these Koszul relations leave one generator, whatever the syzygies.
  const koszul = forms.map(move).map((f, j) => unitVector.map((u, i) => (i === j ? u.mul(f).sub(last) : u.mul(f))));
  const generators = [
    ...members.map((member) => member.map(move)),
    ...syzygies.map((_, s) => entries.slice(s * rank, (s + 1) * rank)),
    ...nonzero(equations).flatMap((f) => range(rank).map((j) => range(rank).map((i) => (i === j ? f : ring.zero)))),
    ...koszul,
  ];
  const least = system.degrees.reduce((a, b) => Math.min(a, b));
  const shifts = system.degrees.map((own) => own - least);
  const schreyer = shifts.map((shift) => degrees.map((_, v) => (v === 0 ? shift : 0)));
  return { ring, rank, generators, shifts, schreyer: shifts.some(Boolean) ? schreyer : undefined };
}

/**
 * The k-th projective degree on a Cohen-Macaulay variety, with proof, or undefined. The syzygies cut out a scheme that
 * holds the graph. If its section misses one more member, then the section of the graph is finite and lies outside
 * the base locus, so its length is the intersection number. For general choices this succeeds when k forms generate
 * the ideal at each base point of the section, as they do for a local complete intersection.
 */
export function* provedCount(system: LinearSystem, syzygies: readonly Vector[], k: number): Steps<bigint | undefined> {
  const leads = yield* leadsOf(() => residualModule(system, syzygies, k));
  const size = system.ring.variableCount - system.dimension + k;
  let length = 0n;
  for (const component of system.forms.keys()) {
    const monomials = leads.filter((lead) => lead.component === component).map(({ exponents }) => exponents);
    const cut = (all: readonly Int32Array[]): Int32Array[] => all.map((exponents) => exponents.subarray(0, size));
    if (colength(cut(monomials.filter((exponents) => exponents[size] === 0)), size) === undefined) return undefined;
    length += colength(cut(monomials), size) as bigint;
  }
  return length / BigInt(system.degree);
}
