import type { Ideal } from "../../algebra/ideal";
import { Fact, type RationalMap } from "../rational-maps";

/** What this package has found out about a map. */
class Invariants {
  readonly degrees = new Fact<readonly bigint[]>();
  readonly degree = new Fact<bigint>();
  readonly isDominant = new Fact<boolean>();
  readonly isBirational = new Fact<boolean>();
  readonly baseLocus = new Fact<Ideal>();
}

const invariants = new WeakMap<RationalMap, Invariants>();

export function invariantsOf(map: RationalMap): Invariants {
  const known = invariants.get(map) ?? new Invariants();
  invariants.set(map, known);
  return known;
}
