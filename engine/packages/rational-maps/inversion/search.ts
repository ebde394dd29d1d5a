// Chooses how to invert a map. No method is best for all maps, so by default they take turns.
import type { Ring } from "../../../polynomials/ring";
import { reportProgress } from "../../../runtime/context";
import { withinBudget } from "../../../runtime/interruption";
import { withoutCommonFactor } from "../base-locus";
import { RationalMap } from "../rational-map";
import { fibreTest } from "./fibres";
import { interpolation } from "./interpolation";
import { type DualOptions, jacobianDualMethod, type Strategy } from "./jacobian-dual";
import type { Inversion, Method, Verdict } from "./method";
import { simpleFibreTest } from "./simple-fibre";
import { triangularElimination } from "./triangular";

export interface SearchOptions extends DualOptions {
  /** By default, all the general methods. */
  readonly strategy: Strategy | undefined;
}

const FIRST_BUDGET = 1000;
const GROWTH = 2;

/** The shares even out how much work lies between checkpoints. The last method never gives up, so this ends. */
function takeTurns(entrants: readonly (readonly [Method, share: number])[]): [Method, Verdict] {
  const running = new Map(entrants);
  for (let budget = FIRST_BUDGET; ; budget *= GROWTH) {
    for (const [method, share] of running) {
      reportProgress(() => `inverting a map: ${method.name}`);
      const outcome = running.size === 1 ? method.attempt() : withinBudget(share * budget, () => method.attempt());
      if (outcome === "gives up") running.delete(method);
      else if (outcome !== undefined) return [method, outcome];
    }
  }
}

function byGeneralMethods(given: RationalMap, image: () => Ring, options: SearchOptions): [Method, Verdict] {
  const forms = given.source.relations.length > 0 ? given.forms : withoutCommonFactor(given.forms);
  const map = forms === given.forms ? given : new RationalMap(given.source, given.target, forms);
  const writers = [
    [triangularElimination(map), 1],
    [interpolation(map, options.log), 20],
  ] as const;
  const dual = jacobianDualMethod(map, "HybridStrategy", image, options);
  const refuters = options.checkBirational ? [[fibreTest(given), 1] as const] : [];
  // The kernel of the Jacobian dual can cost far more than its rank, so the others stay in the race for the forms.
  let byDual: Verdict | undefined;
  const kernel: Method = {
    name: dual.name,
    attempt() {
      const found = ((byDual ??= dual.attempt() as Verdict) as Inversion)();
      return () => found;
    },
  };
  const later: Inversion = () => (takeTurns([...writers, [kernel, 1]])[1] as Inversion)();
  const [method, verdict] = takeTurns([...writers, ...refuters, [simpleFibreTest(map, later), 1], [dual, 1]]);
  if (method !== dual || !verdict) return [method, verdict];
  byDual = verdict;
  return [method, later];
}

/** For a well-defined map from a variety. `image` gives the coordinate ring of the image, if a method needs it. */
export function searchForInverse(map: RationalMap, image: () => Ring, options: SearchOptions): Verdict {
  const [method, verdict] = options.strategy
    ? takeTurns([[jacobianDualMethod(map, options.strategy, image, options), 1]])
    : byGeneralMethods(map, image, options);
  options.log(1, `the map is ${verdict ? "" : "not "}birational onto its image, by ${method.name}`);
  return verdict;
}
