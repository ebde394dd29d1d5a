// Methods whose costs differ by orders of magnitude, in ways that the input does not show, take turns.
import { observingCheckpoints, withinBudget } from "../../runtime/interruption";

/** Work in steps. A step that is cut short is started again, so one that runs a Gröbner computation resumes. */
export type Steps<T> = Generator<() => unknown, T, unknown>;

/** A way to an answer, which gives undefined if it does not apply. */
export type Route<T> = Steps<T | undefined>;

const FIRST_BUDGET = 1500;
const FAVOURITE_SHARE = 8;

export function* step<T>(work: () => T): Steps<T> {
  return (yield work) as T;
}

export function finish<T>(steps: Steps<T>): T {
  let state = steps.next();
  while (!state.done) state = steps.next(state.value());
  return state.value;
}

/** The first answer, as the routes get doubling budgets in turn, the favourite larger ones; undefined if all give up. */
export function race<T>(routes: readonly Route<T>[], favourite?: Route<T>): T | undefined {
  const running = new Map<Route<T>, IteratorResult<() => unknown, T | undefined> | undefined>();
  for (const route of routes) running.set(route, undefined);
  for (let budget = FIRST_BUDGET; running.size > 0; budget *= 2) {
    for (const [route, paused] of running) {
      let state = paused ?? route.next();
      let left = route === favourite ? FAVOURITE_SHARE * budget : budget;
      while (!state.done) {
        const work = state.value;
        const counted = (): unknown[] => [observingCheckpoints(() => left--, work)];
        const outcome = running.size === 1 ? [work()] : withinBudget(left, counted);
        if (!outcome) break;
        state = route.next(outcome[0]);
      }
      if (!state.done) running.set(route, state);
      else if (state.value !== undefined) return state.value;
      else running.delete(route);
    }
  }
  return undefined;
}
