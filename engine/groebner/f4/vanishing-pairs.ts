// A matrix has a pivot row for every monomial that might occur. With many variables most of those cancel before their
// turn, and an S-polynomial that needs ten reductions can bring in thousands of rows. So pairs are first tried alone.
import { entryCount } from "../../linear/sparse/forecast";
import type { SparseMatrix } from "../../linear/sparse/row-reducer";
import { monomialCount } from "../../polynomials/monomials";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import type { Element } from "./element";
import { HeapReducer } from "./heap-reducer";
import { keyWords } from "./order-keys";
import type { Pair } from "./pair-set";
import type { Reducers } from "./reducers";

export const FEWEST_VARIABLES = 12;

// Costs are counted in terms that go through the heap.
const COLUMN_COST = 8;
const ENTRY_COST = 1 / 8;
const MOST_PER_PAIR = 30_000;
const FREE_WASTE = 500;

/** Finds pairs of homogeneous polynomials that reduce to zero, for as long as that promises to be cheaper than a matrix. */
export class VanishingPairs {
  private costInMatrix = Infinity;

  constructor(
    private readonly ring: Ring,
    private readonly weights: readonly number[],
    private readonly reducers: Reducers<Element>,
  ) {}

  observe({ columnCount, pivots, targets }: SparseMatrix): void {
    const cost = COLUMN_COST * columnCount + ENTRY_COST * (entryCount(pivots) + entryCount(targets));
    this.costInMatrix = cost / targets.length;
  }

  /** The pairs, all of the given degree, less some that reduce to zero. */
  thin(pairs: readonly Pair<Element>[], degree: number): readonly Pair<Element>[] {
    const allowance = Math.min(this.costInMatrix, (COLUMN_COST * this.mostColumns(degree)) / pairs.length);
    const [{ first, second }] = pairs;
    if (2 * (first.termCount + second.termCount) > Math.min(allowance, MOST_PER_PAIR)) return pairs;
    const largest = Int32Array.from(this.weights, (weight) => degree / weight);
    const layout = degree <= limits.exponent && keyWords(this.ring.order, largest);
    if (!layout) return pairs;
    const reducer = new HeapReducer(this.ring, layout, this.reducers);
    let [vanished, wasted] = [0, 0];
    return pairs.filter((pair) => {
      const { work } = reducer;
      if (wasted > FREE_WASTE + work / 4 || work > (vanished + 4) * allowance) return true;
      checkpoint();
      const vanishes = reducer.vanishes(pair, Math.min(4 * allowance, MOST_PER_PAIR));
      if (vanishes) vanished++;
      else wasted += reducer.work - work;
      return !vanishes;
    });
  }

  /** An estimate of the number of monomials of a degree, which is exact when all weights are equal. */
  private mostColumns(degree: number): number {
    const { weights } = this;
    const factors = (degree * weights.length) / weights.reduce((sum, weight) => sum + weight);
    return monomialCount(weights.length - 1, factors);
  }
}
