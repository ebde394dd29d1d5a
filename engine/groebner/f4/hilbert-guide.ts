import { hilbertNumerator } from "../../polynomials/monomial-ideal";

/** About what a Hilbert series costs for each leading monomial, in matrix entries. */
const ENTRIES_PER_MONOMIAL = 150;
const FEW_MONOMIALS = 200;

/** Traverso's use of a known Hilbert series: it tells how many basis elements each degree still lacks. */
export class HilbertGuide {
  private current: readonly bigint[] | undefined;
  /** The entries of the matrices of the last step that changed the basis, and of this step. */
  private lastEntries = 0;
  private newEntries = 0;

  constructor(
    private readonly target: readonly bigint[],
    private readonly weights: readonly number[],
  ) {}

  basisChanged(matrixEntries: number): void {
    this.current = undefined;
    this.newEntries += matrixEntries;
  }

  /** Undefined while a lower degree is unfinished, or matrices are too cheap to bother. Two series first differ where, and as much as, their numerators do. */
  missing(degree: number, leadMonomials: () => Int32Array[]): number | undefined {
    [this.lastEntries, this.newEntries] = [this.newEntries || this.lastEntries, 0];
    if (!this.current) {
      const leads = leadMonomials();
      if (leads.length > FEW_MONOMIALS && this.lastEntries < ENTRIES_PER_MONOMIAL * leads.length) return undefined;
      this.current = hilbertNumerator(leads, this.weights);
    }
    const { current } = this;
    for (let d = 0; d <= degree && d < Math.max(current.length, this.target.length); d++) {
      const difference = (current[d] ?? 0n) - (this.target[d] ?? 0n);
      if (difference !== 0n) return d === degree && difference > 0n ? Number(difference) : undefined;
    }
    return 0;
  }
}
