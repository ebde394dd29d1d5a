// What a section of the whole variety does not reach: smaller components, and the rational points of a component
// that splits over an extension, which are all singular.
import { minimalPrimes } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { dimension } from "../../algebra/ideals";
import { jacobian } from "../../algebra/matrices/calculus";
import { minors } from "../../algebra/matrices/minors";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random, silentContext, withContext } from "../../runtime/context";
import { LimitError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import { allRationalPoints, amongPoints, bruteForceHits, costOfTrial } from "./brute-force";
import type { Point, PointSource } from "./point";
import { type SectionOptions, SectionSource } from "./sections";

/** Checkpoints for a decomposition that only spreads the points, and for one without which there are none. */
const QUICK_BUDGET = 5_000;
const LAST_BUDGET = 300_000;
const REMEMBERED = 8;
const SMALL_EQUATIONS = 2_000;
/** Multiplications for trying points when sections have failed. */
const SEARCH_WORK = 2 ** 24;

/** Undefined if it takes too long. A generator of its own keeps the other draws independent of how far it got. */
function attempt<T>(budget: number, action: () => T): T | undefined {
  try {
    return withContext(silentContext(), () => (budget === Infinity ? action() : withinBudget(budget, action)));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Draws from each source in turn, in a random order, and drops those that fail. */
function inTurns(sources: readonly PointSource[]): PointSource {
  let [waiting, served]: PointSource[][] = [[], [...sources]];
  return {
    draw(accepts) {
      while (waiting.length + served.length > 0) {
        if (waiting.length === 0) [waiting, served] = [random().shuffled(served), []];
        const source = waiting.pop() as PointSource;
        const point = source.draw(accepts);
        if (!point) continue;
        served.push(source);
        return point;
      }
      return undefined;
    },
  };
}

/** Makes each source only when the one before has failed. */
function untilOneWorks(makers: readonly (() => PointSource | undefined)[]): PointSource {
  let [next, current]: [number, PointSource | undefined] = [0, undefined];
  return {
    draw(accepts) {
      for (;;) {
        const point = current?.draw(accepts);
        if (point || next === makers.length) return point;
        current = makers[next++]();
      }
    },
  };
}

function trying({ ring, generators }: Ideal): PointSource {
  const all = allRationalPoints(ring, generators, SEARCH_WORK);
  if (all) return amongPoints(all);
  return {
    draw(accepts) {
      const trials = Math.ceil(SEARCH_WORK / costOfTrial(ring, generators));
      if (Number(ring.domain.size) ** 2 > trials) return undefined;
      for (const point of bruteForceHits(ring, generators, trials, 1)) if (accepts(point)) return point;
      return undefined;
    },
  };
}

interface Component {
  readonly generators: readonly Poly[];
  readonly codimension: number;
}

interface Decomposition {
  readonly equations: readonly Poly[];
  readonly budget: number;
  /** Undefined if the budget did not suffice. */
  readonly components: readonly Component[] | undefined;
}

/** Scripts draw from one variety many times. The budget is part of the key, so earlier calls change no later draw. */
const recent = new WeakMap<Ring, readonly Decomposition[]>();

function componentsWithin(budget: number, { ring, generators }: Ideal): Decomposition["components"] {
  const known = recent.get(ring) ?? [];
  const isSame = ({ equations }: Decomposition): boolean =>
    equations.length === generators.length && equations.every((f, k) => f.equals(generators[k]));
  const match = known.find((entry) => entry.budget === budget && isSame(entry));
  if (match) return match.components;
  const components = attempt(budget, () =>
    minimalPrimes(new Ideal(ring, generators)).map((prime) => ({
      generators: prime.generators,
      codimension: ring.variableCount - dimension(prime),
    })),
  );
  recent.set(ring, [{ equations: generators, budget, components }, ...known].slice(0, REMEMBERED));
  return components;
}

function onComponent(ring: Ring, { generators, codimension }: Component, options: SectionOptions): PointSource {
  const prime = new Ideal(ring, generators);
  // A finite field is perfect, so the singular locus is smaller, and the recursion ends.
  const singularPoints = (): PointSource | undefined => {
    if (codimension === ring.variableCount) return undefined;
    options.log?.("searching the singular locus of a component");
    const equations = attempt(LAST_BUDGET, () => minors(codimension, jacobian(prime.generatorMatrix())));
    return equations && onComponents(new Ideal(ring, generators.concat(equations)), LAST_BUDGET, options);
  };
  return untilOneWorks([() => new SectionSource(ring, generators, options, codimension), singularPoints]);
}

function onComponents(ideal: Ideal, budget: number, options: SectionOptions, least = 0): PointSource | undefined {
  const primes = componentsWithin(budget, ideal);
  if (!primes || primes.length < least) return undefined;
  options.log?.(`the variety has ${primes.length} components`);
  return inTurns(primes.map((prime) => onComponent(ideal.ring, prime, options)));
}

/** Which components get points: the largest; all, if a quick or a patient decomposition succeeds; or all at any cost. */
export type Reach = "largest" | "quick" | "patient" | "all";

function budgetFor({ ring, generators }: Ideal, reach: Reach): number {
  if (reach !== "quick") return reach === "all" ? Infinity : LAST_BUDGET;
  // The work between checkpoints grows with the size of the equations.
  const words = generators.reduce((total, f) => total + f.termCount * ring.variableCount, 0);
  return QUICK_BUDGET * Math.min(1, SMALL_EQUATIONS / words);
}

/** Sections of the whole variety or of each component, and slower searches when those fail. */
export function componentSource(ideal: Ideal, reach: Reach, options: SectionOptions, firstSize?: number): PointSource {
  const { ring, generators } = ideal;
  const sections = new SectionSource(ring, generators, options, firstSize);
  let chosen: PointSource | undefined;
  const spreading: PointSource = {
    draw(accepts) {
      if (chosen) return chosen.draw(accepts);
      const point: Point | undefined = sections.draw(accepts);
      // A complete intersection has no smaller components.
      const isUnmixed = sections.codimension === Math.min(generators.length, ring.variableCount);
      const budget = budgetFor(ideal, reach);
      const parts = !point || isUnmixed || reach === "largest" ? undefined : onComponents(ideal, budget, options, 2);
      chosen = parts ?? sections;
      return parts?.draw(accepts) ?? point;
    },
  };
  // With extensions allowed, or with no section that met the variety, a failure is final.
  const mayHideSome = (): boolean => !options.extend && sections.codimension !== undefined;
  return untilOneWorks([
    () => spreading,
    () => (mayHideSome() && chosen === sections ? onComponents(ideal, LAST_BUDGET, options) : undefined),
    () => (mayHideSome() ? trying(ideal) : undefined),
  ]);
}
