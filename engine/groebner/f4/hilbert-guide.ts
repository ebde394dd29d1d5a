import { hilbertNumerator } from "../../polynomials/monomial-ideal";

/** Traverso's use of a known Hilbert series: it tells how many basis elements each degree still lacks. */
export class HilbertGuide {
  private current: readonly bigint[] | undefined;

  constructor(
    private readonly target: readonly bigint[],
    private readonly weights: readonly number[],
  ) {}

  basisChanged(): void {
    this.current = undefined;
  }

  /** Undefined while a lower degree is unfinished. Two series first differ where, and as much as, their numerators do. */
  missing(degree: number, leadMonomials: () => Int32Array[]): number | undefined {
    const current = (this.current ??= hilbertNumerator(leadMonomials(), this.weights));
    for (let d = 0; d <= degree && d < Math.max(current.length, this.target.length); d++) {
      const difference = (current[d] ?? 0n) - (this.target[d] ?? 0n);
      if (difference !== 0n) return d === degree && difference > 0n ? Number(difference) : undefined;
    }
    return 0;
  }
}
