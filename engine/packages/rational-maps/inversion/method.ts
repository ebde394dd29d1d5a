// What the ways to invert a map have in common.
import type { Poly } from "../../../polynomials/poly";
import { checkpoint } from "../../../runtime/interruption";

/** Forms, in the ambient ring of the target, that invert a map on its image. */
export interface InverseForms {
  readonly forms: readonly Poly[];
  /** What is known of them: that they have no common factor in that ring, or even the least possible degree. */
  readonly quality?: "coprime" | "least";
}

/** Stands for a proof that a map is birational onto its image. Writing down the inverse can cost more, so it waits. */
export type Inversion = () => InverseForms;

/** Null says that the map is proved not to be birational onto its image. */
export type Verdict = Inversion | null;

export interface Method {
  readonly name: string;
  /** Runs under a budget. It is called again, with a larger one, until it has a verdict or says that it has none. */
  attempt(): Verdict | "gives up";
}

/** Receives an account of the work: level 1 for the outcome and for advice, level 2 for each step. */
export type Log = (level: 1 | 2, line: string) => void;

const OPERATIONS_PER_CHECKPOINT = 2000;
const LARGEST_CHARGE = 2 ** 26;

/** Pays beforehand for work that passes few checkpoints, so that a budget stops it before it starts. */
export function charge(operations: number): void {
  const count = Math.min(operations / OPERATIONS_PER_CHECKPOINT, LARGEST_CHARGE);
  for (let paid = 0; paid <= count; paid++) checkpoint();
}
