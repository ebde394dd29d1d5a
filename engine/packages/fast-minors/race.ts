import { withinBudget } from "../../runtime/interruption";

/**
 * The first answer of several methods, which take turns with growing budgets. One that returns null has given up, and
 * the last one left runs without a budget.
 */
export function race<T>(...runners: readonly (() => T | null)[]): T | null {
  let left = [...runners];
  for (let budget = 4000; left.length > 1; budget *= 4) {
    for (const runner of [...left]) {
      const answer = left.length > 1 ? withinBudget(budget, runner) : undefined;
      if (answer === null) left = left.filter((other) => other !== runner);
      else if (answer !== undefined) return answer;
    }
  }
  return left[0]();
}
