// Independent trials, repeated until a wrong answer has a chance below 2^-40.
import { UserError } from "../../runtime/errors";
import type { LinearSystem } from "./linear-system";
import { step, type Steps } from "./race";
import { choicesIn, heightOf, SMALLEST_WORKING_FIELD } from "../working-field";

/** The six bits beyond 40 pay for up to 64 counts in one answer. */
export const CONFIDENCE_BITS = 46;
/** The field is chosen so that one trial fails at most once in this many. */
const LEAST_ODDS = 16;
const MOST_TRIALS = 200;

export interface Experiment {
  /** A trial can go wrong only if its random choices lie on a hypersurface of this degree. */
  readonly badDegree: number;
  /** If no trial can count too many: a proven bound on the answer, or null for none. */
  readonly ceiling?: bigint | null;
  /** One count over a working field; undefined if the choices were visibly special. */
  readonly trial: (system: LinearSystem) => Steps<bigint | undefined>;
}

/** In small characteristic, fields beyond the reach of logarithm tables are too slow to be of use. */
function sizeFor(badDegree: number, characteristic: bigint): number {
  const largest = characteristic < 256n ? 2 ** 16 : 2 ** 48;
  return Math.min(largest, Math.max(SMALLEST_WORKING_FIELD, LEAST_ODDS * badDegree));
}

/**
 * With a ceiling the answer is the largest count, which is wrong only if every trial failed. Otherwise it is the
 * count that gets far enough ahead of all others together, which a wrong one does as rarely (the gambler's ruin).
 */
export function* repeated(system: LinearSystem, { badDegree, ceiling, trial }: Experiment): Steps<bigint> {
  const { domain } = system.ring;
  const bad = Math.max(1, badDegree) * heightOf(system.polynomials);
  const votes = new Map<bigint, number>();
  let [total, largest] = [0, 0n];
  for (let attempt = 0; attempt < MOST_TRIALS; attempt++) {
    const reduced = yield* step(() => system.overWorkingField(sizeFor(bad, domain.characteristic)));
    const count = yield* trial(reduced);
    if (count === undefined) continue;
    const bits = Math.log2(Math.max(LEAST_ODDS, choicesIn(reduced.ring.domain, domain) / bad) - 1);
    const own = (votes.get(count) ?? 0) + bits;
    votes.set(count, own);
    total += bits;
    if (count > largest) largest = count;
    if (ceiling === undefined && own - (total - own) >= CONFIDENCE_BITS) return count;
    if (ceiling !== undefined && (largest === ceiling || total >= CONFIDENCE_BITS)) return largest;
  }
  throw new UserError(`${MOST_TRIALS} random trials did not agree on an answer; use Certify => true`);
}
