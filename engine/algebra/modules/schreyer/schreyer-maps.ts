import type { Domain } from "../../../fields/domain";
import { reportStep } from "../../../runtime/context";
import type { Frame } from "./frame";
import { ONE } from "./monomial-pool";
import { PairTable } from "./pair-table";
import { type Fate, type Rule, TermMatrix, type Terms, type VectorTerms } from "./term-matrix";
import type { Row } from "./triangular";

/** While rows meet few columns they have little to share, and small matrices of them stay in the processor's cache. */
const ROWS_PER_BATCH = 128;
const FEW_COLUMNS_PER_ROW = 32;

/** The differentials that fill a frame. Each block of one level and weight is computed when it is first needed. */
export class SchreyerMaps {
  /** For each level, the images of its elements without their leading terms, whose coefficients are 1. */
  private readonly tails: VectorTerms[][];

  constructor(
    readonly frame: Frame,
    readonly field: Domain,
    private readonly relationTails: readonly Terms[],
    basisTails: VectorTerms[],
  ) {
    this.tails = [[], basisTails];
  }

  /** The image of an element, as a row of `matrix`. */
  imageRow(matrix: TermMatrix, index: number, element: number): Row {
    const { leads, parents, weights } = this.frame.level(index);
    this.complete(index, weights[element]);
    return matrix.row(ONE, this.tails[index][element], matrix.column(leads[element], parents[element]));
  }

  /** The rule by which the ring's relations rewrite a monomial, if they do. */
  relationRule(monomial: number): Rule | undefined {
    const { frame } = this;
    const relation = frame.relationDividing(monomial);
    if (relation < 0) return undefined;
    return {
      multiplier: frame.pool.colon(monomial, frame.relationLeads[relation]),
      tail: this.relationTails[relation],
      element: -1,
    };
  }

  private complete(index: number, weight: number): void {
    const block = this.frame.level(index).block(weight);
    while (this.tails.length <= index)
      this.tails.push(new Array<VectorTerms>(this.frame.level(this.tails.length).size));
    if (this.tails[index][block[0]]) return;
    this.lift(index, weight, block).forEach((tail, k) => (this.tails[index][block[k]] = tail));
  }

  /**
   * Completes leading terms to syzygies, by reducing their images to zero. A term that nothing rewrites must cancel
   * in the end, so it is left out from the start (Eröcal, Motsak, Schreyer and Steenpaß).
   */
  private lift(index: number, weight: number, block: readonly number[]): VectorTerms[] {
    const { pool } = this.frame;
    const [level, below] = [this.frame.level(index), this.frame.level(index - 1)];
    for (const lower of below.ascendingWeights()) if (lower <= weight) this.complete(index - 1, lower);
    reportStep(() => `resolution: ${block.length} syzygies of degree ${weight} at step ${index}`);
    const tails = this.tails[index - 1];
    const fateOf = (monomial: number, component: number): Fate => {
      const rule = this.relationRule(monomial);
      if (rule) return rule;
      for (let element = below.starts[component]; element < below.starts[component + 1]; element++) {
        if (!pool.divides(below.leads[element], monomial)) continue;
        return { multiplier: pool.colon(monomial, below.leads[element]), tail: tails[element], element };
      }
      return "dropped";
    };
    const lifted: VectorTerms[] = [];
    const columnOf = new PairTable();
    for (let batch = ROWS_PER_BATCH; lifted.length < block.length;) {
      columnOf.clear();
      const matrix = new TermMatrix(this.field, pool, fateOf, columnOf);
      const rows = block.slice(lifted.length, lifted.length + batch).map((element) => {
        const [multiplier, parent] = [level.leads[element], level.parents[element]];
        const lead = matrix.column(pool.product(multiplier, below.leads[parent]), below.parents[parent]);
        return matrix.row(multiplier, tails[parent], lead);
      });
      for (const tail of matrix.multipliers(rows)) lifted.push(tail);
      if (matrix.width > FEW_COLUMNS_PER_ROW * batch) batch = Infinity;
    }
    return lifted;
  }
}
