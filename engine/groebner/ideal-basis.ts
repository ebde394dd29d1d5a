import { QQ } from "../fields/rationals";
import { monomialDimension } from "../polynomials/monomial-ideal";
import { MonomialOrder } from "../polynomials/monomial-order";
import type { Poly } from "../polynomials/poly";
import { Ring } from "../polynomials/ring";
import { transfer } from "../polynomials/substitution";
import { asCertainAsNow, isCertifying } from "../runtime/context";
import { withinBudget } from "../runtime/interruption";
import { changeOrderOfCurve } from "./curve-order";
import { changeOrder } from "./fglm";
import { type GradedOrder, orderOfGraph } from "./graph-order";
import { dehomogenizedBasis, dehomogenizedLeads, homogenizedTask, interreduce } from "./homogenized";
import { staircase } from "./multiplication-tables";
import { startGroebner } from "./start";
import type { GroebnerComputation, GroebnerTask, LeadTest } from "./task";

/** A basis and what it rests on. */
export interface IdealBasis {
  /** Generators of the initial ideal, with those of the ring's relations. Over QQ they cost far less than `basis`. */
  leadMonomials(): Int32Array[];
  /**
   * The reduced basis of the ideal plus the ring's relations, over `ring.ambient`: monic and ascending. A test picks out
   * the first elements, as in an elimination: what passes it is smaller than what does not.
   */
  basis(wanted?: LeadTest): Poly[];
  readonly usedChance: boolean;
}

export type Hints = Pick<GroebnerTask, "weights" | "hilbertNumerator">;

const FIRST_BUDGET = 1000;
/** The change of order by linear algebra keeps square matrices of this size. */
const LARGEST_STAIRCASE = 6000;

function known(basis: Poly[], usedChance: boolean): IdealBasis {
  return {
    usedChance,
    basis: (wanted) => (wanted ? basis.filter((f) => wanted(f.monomial(0))) : basis),
    leadMonomials: () => basis.map((f) => f.monomial(0)),
  };
}

/** Works the basis out when it is asked to, and then lets go of the computation. */
function lazily(source: IdealBasis): IdealBasis {
  let leads: Int32Array[] | undefined;
  let isKnown = false;
  return {
    usedChance: source.usedChance,
    leadMonomials: asCertainAsNow(() => (leads ??= source.leadMonomials())),
    basis: asCertainAsNow((wanted?: LeadTest) => {
      if (!wanted && !isKnown) [source, isKnown] = [known(source.basis(), source.usedChance), true];
      return source.basis(wanted);
    }),
  };
}

function finished(complete: GroebnerComputation): IdealBasis {
  return lazily({
    usedChance: complete.usedChance,
    basis: (wanted) => complete.basis(wanted).map(([f]) => f),
    leadMonomials: () => complete.leadMonomials().map(({ exponents }) => exponents),
  });
}

function start(ring: Ring, generators: readonly Poly[], hints: Hints = {}): GroebnerComputation {
  return startGroebner({ ring, rank: 1, generators: generators.map((f) => [f]), mixesGenerators: true, ...hints });
}

function inOneRun(ring: Ring, generators: readonly Poly[], hints: Hints): IdealBasis {
  const computation = start(ring, generators, hints);
  computation.run();
  return finished(computation);
}

/** A way to the basis that advances by the given number of checkpoints each time, and in the end returns it. */
type Route = Generator<undefined, IdealBasis, number>;

function* advance(computation: GroebnerComputation): Generator<undefined, void, number> {
  while (!withinBudget(yield, () => computation.run()));
}

function* directRoute(ring: Ring, generators: readonly Poly[], hints: Hints): Route {
  const computation = start(ring, generators, hints);
  yield* advance(computation);
  return finished(computation);
}

/** First a graded order, where degrees stay low, and from there to the order that was asked for. */
function* gradedRoute(ring: Ring, generators: readonly Poly[], { weights, order }: GradedOrder): Route {
  const target = ring.ambient;
  const graded = Ring.scratch(ring.domain, ring.variableCount, { degrees: weights.map((weight) => [weight]), order });
  const first = start(
    graded,
    [...generators, ...ring.relations].map((f) => transfer(f, graded)),
  );
  yield* advance(first);
  const basis = first.basis().map(([f]) => f);
  const reordered = basis.map((f) => transfer(f, target));
  const keepsLeads = reordered.every((f, k) => target.order.compare(f.exponents, 0, basis[k].exponents, 0) === 0);
  if (keepsLeads) return known(interreduce(target, reordered), first.usedChance);
  const leads = basis.map((f) => f.monomial(0));
  const dimension = monomialDimension(leads, ring.variableCount);
  const stairs = dimension === 0 ? staircase(graded, basis, LARGEST_STAIRCASE) : undefined;
  const liftsByChance = ring.domain === QQ && !isCertifying();
  if (stairs) return known(changeOrder(graded, basis, stairs, target), first.usedChance || liftsByChance);
  const ofCurve = dimension === 1 ? changeOrderOfCurve(graded, basis, target) : undefined;
  if (ofCurve) return known(ofCurve, first.usedChance);
  const second = startGroebner(homogenizedTask(basis, weights, target));
  yield* advance(second);
  return lazily({
    usedChance: first.usedChance || second.usedChance,
    basis: (wanted) => dehomogenizedBasis(second, target, wanted),
    leadMonomials: () => dehomogenizedLeads(second, target),
  });
}

/**
 * The complete basis of an ideal in the order of `ring`. For inhomogeneous input in an order such as Lex, the direct
 * way is either quick or hopeless, and nothing tells which beforehand. So it takes turns with the way through
 * a graded order, which gets the larger share. The graph of forms needs neither: other weights make it homogeneous.
 */
export function idealBasis(ring: Ring, generators: readonly Poly[], hints: Hints = {}): IdealBasis {
  const weights = hints.weights ?? ring.weights;
  const all = [...generators, ...ring.relations].filter((f) => !f.isZero());
  const isHomogeneousFor = (grading: readonly number[]): boolean => all.every((f) => f.isHomogeneousFor(grading));
  if (isHomogeneousFor(weights)) return inOneRun(ring, generators, hints);
  const graph = orderOfGraph(all, weights);
  if (graph && isHomogeneousFor(graph.weights)) {
    return inOneRun(ring, generators, { weights: graph.weights, hilbertNumerator: graph.hilbertNumerator });
  }
  if (ring.order.gradingWeights) return inOneRun(ring, generators, hints);
  const graded = graph ?? { weights, order: MonomialOrder.grevlex(weights) };
  const routes = [directRoute(ring, generators, hints), gradedRoute(ring, generators, graded)];
  // Both routes are finite and keep their progress, so one of them ends.
  for (let budget = FIRST_BUDGET; ; budget *= 2) {
    for (const [index, route] of routes.entries()) {
      if (budget === FIRST_BUDGET) route.next(0);
      const outcome = route.next(index === 0 ? budget : 4 * budget);
      if (outcome.done) return outcome.value;
    }
  }
}

export function groebnerBasis(ring: Ring, generators: readonly Poly[]): Poly[] {
  return idealBasis(ring, generators).basis();
}
