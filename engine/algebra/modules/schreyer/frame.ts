// The leading terms of a Schreyer resolution follow from those of the Gröbner basis alone (La Scala and Stillman).
import { reportProgress } from "../../../runtime/context";
import { LimitError } from "../../../runtime/errors";
import { checkpoint } from "../../../runtime/interruption";
import type { MonomialPool } from "./monomial-pool";

const LARGEST_LEVEL = 10_000_000;

/** The basis of one free module. The image of element k leads with `leads[k]` times element `parents[k]` of the level below. */
export class Level {
  readonly leads: number[] = [];
  readonly parents: number[] = [];
  readonly weights: number[] = [];
  /** The elements with parent i are those from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: number[] = [0];
  private readonly blocks = new Map<number, number[]>();

  get size(): number {
    return this.weights.length;
  }

  add(lead: number, parent: number, weight: number): void {
    if (this.size === LARGEST_LEVEL)
      throw new LimitError(`a free module in a resolution may have rank at most ${LARGEST_LEVEL}`);
    const block = this.blocks.get(weight);
    if (block) block.push(this.size);
    else this.blocks.set(weight, [this.size]);
    this.leads.push(lead);
    this.parents.push(parent);
    this.weights.push(weight);
  }

  /** The elements of one weight. */
  block(weight: number): readonly number[] {
    return this.blocks.get(weight) ?? [];
  }

  ascendingWeights(): number[] {
    return [...this.blocks.keys()].sort((a, b) => a - b);
  }
}

export class Frame {
  private readonly levels: Level[] = [new Level()];
  private readonly relationOf: number[] = [];

  /** `firstLeads` has the leading monomials of the basis in each component, sorted by the pool's `compare`. */
  constructor(
    readonly pool: MonomialPool,
    readonly relationLeads: readonly number[],
    shifts: readonly number[],
    firstLeads: readonly (readonly number[])[],
    /** Elements of a larger weight are left out, after level 1. */
    private readonly top = Infinity,
  ) {
    for (const shift of shifts) this.levels[0].add(0, 0, shift);
    this.extend((parent) => firstLeads[parent]);
  }

  level(index: number): Level {
    while (this.levels.length <= index) {
      const below = this.levels[this.levels.length - 1];
      this.extend((parent) => {
        const room = this.top - below.weights[parent];
        return room > 0 ? this.syzygyLeads(below, parent).filter((lead) => this.pool.weights[lead] <= room) : [];
      });
    }
    return this.levels[index];
  }

  /** The first of the ring's relations whose leading monomial divides this one, or -1. */
  relationDividing(monomial: number): number {
    const { relationOf, relationLeads, pool } = this;
    if (relationLeads.length === 0) return -1;
    while (relationOf.length <= monomial) relationOf.push(-2);
    if (relationOf[monomial] === -2)
      relationOf[monomial] = relationLeads.findIndex((lead) => pool.divides(lead, monomial));
    return relationOf[monomial];
  }

  private extend(leadsOver: (parent: number) => readonly number[]): void {
    const [below, level] = [this.levels[this.levels.length - 1], new Level()];
    reportProgress(() => `resolution: leading terms at step ${this.levels.length}`);
    for (let parent = 0; parent < below.size; parent++) {
      checkpoint();
      for (const lead of leadsOver(parent)) level.add(lead, parent, below.weights[parent] + this.pool.weights[lead]);
      level.starts.push(level.size);
    }
    this.levels.push(level);
  }

  /** The least monomials that carry an element's lead onto a multiple of an earlier one's, or of a relation's. */
  private syzygyLeads(level: Level, element: number): number[] {
    const { pool } = this;
    const candidates = new Set<number>();
    const lead = level.leads[element];
    for (let k = level.starts[level.parents[element]]; k < element; k++)
      candidates.add(pool.colon(level.leads[k], lead));
    for (const relation of this.relationLeads) candidates.add(pool.colon(relation, lead));
    const minimal: number[] = [];
    for (const candidate of [...candidates].sort(pool.compare)) {
      if (!minimal.some((kept) => pool.divides(kept, candidate)) && this.relationDividing(candidate) < 0)
        minimal.push(candidate);
    }
    return minimal;
  }
}
