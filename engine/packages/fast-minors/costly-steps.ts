// The cost of a Gröbner basis has a heavy tail: one minor can take many times as long as others that do as much.
import { observingCheckpoints, withinBudget } from "../../runtime/interruption";

const LEAST_BUDGET = 30_000;
/** A step may cost this many times as much as the costliest before it. */
const GROWTH = 5;
/** After so many the problem itself is taken to be hard, which bounds the work that is thrown away. */
const MOST_ABANDONED = 3;

/** Abandons a step that costs far more than those before it. A step must change nothing until it is complete. */
export class CostlyStepGuard {
  private costliest: number | undefined;
  private abandoned = 0;

  constructor(private readonly leastBudget = LEAST_BUDGET) {}

  completes(step: () => void): boolean {
    let cost = 0;
    const counted = (): true => {
      observingCheckpoints(() => void cost++, step);
      return true;
    };
    const { costliest } = this;
    if (costliest === undefined || this.abandoned === MOST_ABANDONED) counted();
    else if (!withinBudget(Math.max(this.leastBudget, GROWTH * costliest), counted)) {
      this.abandoned++;
      return false;
    }
    this.costliest = Math.max(costliest ?? 0, cost);
    return true;
  }
}
