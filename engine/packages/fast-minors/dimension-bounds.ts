// The leading monomials of any elements of an ideal cut out a set of at least its dimension.
import type { Ideal } from "../../algebra/ideal";
import { ringDimension, sectionProvesDimensionAtMost } from "../../algebra/ideals";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { integerBasis } from "../../algebra/integer-basis";
import { startGroebner } from "../../groebner";
import { monomialDimension } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { checkpoint, withinBudget } from "../../runtime/interruption";
import { dimensionBoundOverIntegers } from "./integer-bounds";

/** Step i, from 1 to `steps`, looks at the basis after `pairsAt(i)` S-pairs. */
export interface PairSchedule {
  readonly steps: number;
  readonly pairsAt: (step: number) => number;
}

export interface BoundOptions {
  /** By default a linear section is tried, and then as many pairs as `defaultSchedule` has. */
  readonly schedule?: PairSchedule;
  readonly log?: (line: string) => void;
}

export const defaultSchedule: PairSchedule = { steps: 100, pairsAt: (step) => Math.ceil(step ** 1.5) };
/** The same pairs in few steps, since F4 gains by taking many at once. */
const coarseSchedule: PairSchedule = { steps: 3, pairsAt: (step) => 10 ** step };
const SECTION_BUDGET = 50_000;
const CHECKPOINTS_PER_PAIR = 50;

/** A basis over ZZ cannot be stopped after some pairs, so it gets a budget in proportion to them. */
function provesOverIntegers(ideal: Ideal, bound: number, { schedule = defaultSchedule, log }: BoundOptions): boolean {
  const suffice = (elements: readonly Poly[]): boolean =>
    dimensionBoundOverIntegers(elements, ideal.ring.variableCount) <= bound;
  const generators = nonzero(ideal.lift().generators);
  log?.("looking at the leading terms of the generators");
  if (suffice(generators)) return true;
  if (schedule.steps < 1) return false;
  log?.("looking at the leading terms of a basis over ZZ");
  const budget = CHECKPOINTS_PER_PAIR * Math.ceil(schedule.pairsAt(schedule.steps));
  return withinBudget(budget, () => suffice(integerBasis(generators))) === true;
}

/** True is a proof that the quotient has dimension at most `bound`. False proves nothing. */
export function provesDimensionAtMost(ideal: Ideal, bound: number, { schedule, log }: BoundOptions = {}): boolean {
  const { ring } = ideal;
  if (!ring.domain.isField) return provesOverIntegers(ideal, bound, { schedule, log });
  const suffice = (leads: readonly Int32Array[]): boolean => monomialDimension(leads, ring.variableCount) <= bound;
  if (ideal.hasBasis) return suffice(ideal.leadMonomials());
  log?.("looking at the leading terms of the generators");
  if (suffice(nonzero(ideal.lift().generators).map((f) => f.monomial(0)))) return true;
  if (!schedule) {
    log?.("cutting with a linear space");
    if (withinBudget(SECTION_BUDGET, () => sectionProvesDimensionAtMost(ideal, bound))) return true;
  }
  const { steps, pairsAt } = schedule ?? coarseSchedule;
  const computation = startGroebner({ ring, rank: 1, generators: ideal.generators.map((f) => [f]) });
  for (let step = 1; step <= steps; step++) {
    checkpoint();
    const pairs = Math.ceil(pairsAt(step));
    log?.(`looking at the leading terms after ${pairs} S-pairs`);
    const isComplete = computation.run({ pairs });
    if (suffice(computation.leadMonomials().map(({ exponents }) => exponents))) return true;
    if (isComplete) break;
  }
  return false;
}

export function provesCodimensionAtLeast(ideal: Ideal, bound: number, options?: BoundOptions): boolean {
  return bound <= 0 || provesDimensionAtMost(ideal, Math.max(-1, ringDimension(ideal.ring) - bound), options);
}
