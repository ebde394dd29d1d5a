// A Schreyer resolution is a minimal one plus trivial complexes, which show as the constant parts of its differentials.
import type { Level } from "./frame";
import { ONE } from "./monomial-pool";
import type { SchreyerMaps } from "./schreyer-maps";
import { type Fate, TermMatrix, type Terms, type VectorTerms } from "./term-matrix";
import { type Echelon, echelonize, type Row } from "./triangular";

/** Elements of one level, and as many of the level below, between which the differential is invertible. */
interface Cancelled {
  readonly sources: ReadonlySet<number>;
  readonly targets: ReadonlySet<number>;
}

const NOTHING: Cancelled = { sources: new Set(), targets: new Set() };

function rowOf(matrix: TermMatrix, level: Level, tails: readonly Terms[], element: number): Row {
  return matrix.row(ONE, tails[element], matrix.column(level.leads[element], level.parents[element]));
}

/** Decides which elements cancel. Level 0 never takes part. */
export class Cancellation {
  private readonly known: Cancelled[] = [NOTHING, NOTHING];

  constructor(private readonly maps: SchreyerMaps) {}

  /** The elements of a level that are a basis of the minimal resolution there. */
  survivors(index: number): number[] {
    const [{ sources }, { targets }] = [this.at(index), this.at(index + 1)];
    return [...this.maps.frame.level(index).weights.keys()].filter((k) => !sources.has(k) && !targets.has(k));
  }

  /**
   * The images of surviving `elements` in the minimal resolution: the Schur complement of the invertible part.
   * `maps` must have the same constant parts as the maps by which the cancellation was decided.
   */
  minimalImages(maps: SchreyerMaps, index: number, elements: readonly number[]): VectorTerms[] {
    const { pool } = maps.frame;
    const level = maps.frame.level(index);
    const [{ sources }, spent] = [this.at(index), this.at(index - 1).sources];
    const replacements = new Map<number, VectorTerms>();
    const images = new Map<number, VectorTerms>(
      elements.map((element) => [element, maps.tailsAt(index, level.weights[element])[element]]),
    );
    const top = elements.reduce((most, element) => Math.max(most, level.weights[element]), -Infinity);
    const fateOf = (monomial: number, component: number): Fate => {
      if (spent.has(component)) return "dropped";
      const tail = replacements.get(component);
      return maps.relationRule(monomial) ?? (tail ? { multiplier: monomial, tail, element: component } : "kept");
    };
    for (const weight of level.ascendingWeights().filter((w) => w <= top)) {
      const block = level.blocks.get(weight) ?? [];
      const [cancelling, wanted] = [block.filter((k) => sources.has(k)), block.filter((k) => images.has(k))];
      if (cancelling.length > 0) {
        const { matrix, pivots } = this.echelon(maps, index, weight, cancelling, false);
        pivots.forEach((tail, column) => tail && replacements.set(matrix.components[column], matrix.termsOf(tail)));
      }
      if (wanted.length === 0) continue;
      const matrix = new TermMatrix(maps.field, pool, fateOf);
      const rows = wanted.map((element) => rowOf(matrix, level, maps.tailsAt(index, weight), element));
      matrix.remainders(rows).forEach((image, k) => images.set(wanted[k], image));
    }
    return [...images.values()];
  }

  private at(index: number): Cancelled {
    while (this.known.length <= index) this.known.push(this.decide(this.known.length));
    return this.known[Math.max(0, index)];
  }

  private decide(index: number): Cancelled {
    const { frame } = this.maps;
    const [below, spent] = [frame.level(index - 1), this.at(index - 1).sources];
    const [sources, targets] = [new Set<number>(), new Set<number>()];
    // An element is heavier than its parent, so nothing maps onto the lightest ones.
    for (const weight of below.ascendingWeights().slice(1)) {
      if (below.blocks.get(weight)?.every((k) => spent.has(k))) continue;
      const block = frame.level(index).blocks.get(weight) ?? [];
      const { matrix, pivots, independent } = this.echelon(this.maps, index, weight, block, true);
      for (const k of independent) sources.add(block[k]);
      pivots.forEach((tail, column) => tail && targets.add(matrix.components[column]));
    }
    return { sources, targets };
  }

  /** Eliminates among the images of `elements`, with pivots on the elements of their weight that are still present. */
  private echelon(
    maps: SchreyerMaps,
    index: number,
    weight: number,
    elements: readonly number[],
    constantsOnly: boolean,
  ): Echelon & { matrix: TermMatrix } {
    const { frame, field } = maps;
    const [level, below, spent] = [frame.level(index), frame.level(index - 1), this.at(index - 1).sources];
    const matrix = new TermMatrix(field, frame.pool, (_, component) =>
      spent.has(component) || (constantsOnly && below.weights[component] !== weight) ? "dropped" : "kept",
    );
    for (const component of below.blocks.get(weight) ?? []) matrix.column(ONE, component);
    const pivotable = matrix.width;
    const rows = elements.map((element) => rowOf(matrix, level, maps.tailsAt(index, weight), element));
    return { matrix, ...echelonize(field, rows, matrix.width, pivotable) };
  }
}
