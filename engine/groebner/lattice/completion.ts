// Buchberger's algorithm on lattice vectors. A vector stands for the binomial of its positive and its negative part, so
// common factors cancel at no cost.
import { reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { Lead } from "../f4/lead";
import { PairSet } from "../f4/pair-set";
import { Reducers } from "../f4/reducers";

export interface Projection {
  /** The coordinates that count as variables. They determine a vector of the lattice. */
  readonly kept: readonly number[];
  /** Some of them in which no vector that is nonnegative on `kept` is positive. */
  readonly bounded: readonly number[];
  /** The order compares this first, and must make it nonnegative on nonnegative vectors. Weighted GRevLex follows. */
  readonly cost: (vector: Int32Array) => number;
  readonly weights: readonly number[];
}

/** Thrown when an entry is too large to be an exponent. */
export const entryOverflow = { reason: "an entry of a lattice vector is too large" };

function subtractMultiple(vector: Int32Array, factor: number, other: Int32Array): void {
  const largest = limits.exponent;
  for (let k = 0; k < vector.length; k++) {
    const entry = vector[k] - factor * other[k];
    if (entry > largest || entry < -largest) throw entryOverflow;
    vector[k] = entry;
  }
}

class Move extends Lead {
  constructor(
    readonly vector: Int32Array,
    lead: Int32Array,
    /** The bounded variables of the smaller monomial, by their place modulo 32. */
    readonly tailMask: number,
  ) {
    super(lead, 0, 2);
  }
}

class Completion {
  private readonly reducers = new Reducers<Move>("any");
  private readonly monomial: Int32Array;
  private readonly pairs: PairSet<Move>;
  private steps = 0;

  constructor(private readonly projection: Projection) {
    const { kept } = projection;
    this.monomial = new Int32Array(kept.length);
    // Short differences go first, as in Euclid's algorithm.
    const degree = ({ vector: a }: Move, { vector: b }: Move): number => {
      let sum = 0;
      for (let k = 0; k < kept.length; k++) sum += Math.abs(a[kept[k]] - b[kept[k]]);
      return sum;
    };
    this.pairs = new PairSet({ degree, skipsCoprime: () => true, seeksChains: false });
  }

  run(generators: readonly Int32Array[]): Int32Array[] {
    const { kept, weights } = this.projection;
    const work = new Int32Array(weights.length);
    const size = (vector: Int32Array): number => kept.reduce((sum, k) => sum + Math.abs(vector[k]), 0);
    for (const { vector } of generators
      .map((vector) => ({ vector, size: size(vector) }))
      .sort((a, b) => a.size - b.size)) {
      work.set(vector);
      this.admit(work);
    }
    for (let due; (due = this.pairs.lowest(Infinity, () => true)).length > 0;) {
      const { length } = due;
      reportProgress(() => `toric ideal: ${kept.length} of ${weights.length} variables, ${length} pairs`);
      this.pairs.remove(due);
      for (const { first, second } of due) {
        if ((++this.steps & 63) === 0) checkpoint();
        if (this.cancels(first, second)) continue;
        work.set(first.vector);
        subtractMultiple(work, 1, second.vector);
        this.admit(work);
      }
    }
    return this.reducers.all().map(({ vector }) => {
      const reduced = vector.slice();
      while (this.reduceSide(reduced, -1));
      return reduced;
    });
  }

  /**
   * Two smaller monomials with a bounded variable in common are multiples of two that lie in a lower fibre, where
   * the basis is complete by induction (Hemmecke and Malkin).
   */
  private cancels(first: Move, second: Move): boolean {
    if ((first.tailMask & second.tailMask) === 0) return false;
    const { bounded } = this.projection;
    return bounded.length <= 32 || bounded.some((k) => first.vector[k] < 0 && second.vector[k] < 0);
  }

  private admit(vector: Int32Array): void {
    const { kept, bounded } = this.projection;
    do if (!this.orient(vector)) return;
    while (this.reduceSide(vector, 1));
    while (this.reduceSide(vector, -1));
    const lead = new Int32Array(kept.length);
    for (let k = 0; k < lead.length; k++) lead[k] = Math.max(0, vector[kept[k]]);
    let tailMask = 0;
    for (let k = 0; k < bounded.length; k++) if (vector[bounded[k]] < 0) tailMask |= 1 << k;
    const move = new Move(vector.slice(), lead, tailMask);
    this.pairs.update(move, this.reducers.inComponent(0));
    this.reducers.dropMultiplesOf(move);
    this.reducers.add(move);
  }

  /** Makes the positive part the larger monomial, and returns whether the vector is nonzero. */
  private orient(vector: Int32Array): boolean {
    const { kept, cost, weights } = this.projection;
    let sign = cost(vector);
    if (sign === 0) for (let k = 0; k < kept.length; k++) sign += weights[kept[k]] * vector[kept[k]];
    for (let k = kept.length - 1; sign === 0 && k >= 0; k--) sign = -vector[kept[k]];
    if (sign < 0) for (let k = 0; k < vector.length; k++) vector[k] = -vector[k];
    return sign !== 0;
  }

  /** Rewrites the positive or the negative part by one move, as often as it fits. Returns whether there was one. */
  private reduceSide(vector: Int32Array, side: 1 | -1): boolean {
    const { monomial } = this;
    const { kept } = this.projection;
    if ((++this.steps & 63) === 0) checkpoint();
    for (let k = 0; k < monomial.length; k++) {
      const entry = side * vector[kept[k]];
      monomial[k] = entry & ~(entry >> 31);
    }
    const move = this.reducers.find(monomial, 0, monomial.length, 0);
    if (!move) return false;
    const { lead } = move;
    let times = Infinity;
    for (let k = 0; k < lead.length && times > 1; k++)
      if (lead[k] > 0) times = Math.min(times, (monomial[k] / lead[k]) | 0);
    subtractMultiple(vector, side * times, move.vector);
    return true;
  }
}

/** The reduced basis, given vectors whose binomials in the kept variables generate the ideal of the projected lattice. */
export function complete(generators: readonly Int32Array[], projection: Projection): Int32Array[] {
  return new Completion(projection).run(generators);
}
