// A Schreyer resolution is a minimal one plus trivial complexes, which show as the constant parts of its differentials.
import { ONE } from "./monomial-pool";
import type { SchreyerMaps } from "./schreyer-maps";
import { type Fate, TermMatrix, type VectorTerms } from "./term-matrix";
import { type Echelon, echelonize } from "./triangular";

/** Elements of one level, and as many of the level below, between which the differential is invertible. */
interface Cancelled {
  readonly sources: Set<number>;
  readonly targets: Set<number>;
  /** The weights of the level below that are not yet decided, the lightest last. */
  readonly open: number[];
}

/** Eliminates among the images of `elements`, with pivots on the basis vectors in `pivots`, dropping some components. */
function eliminate(
  maps: SchreyerMaps,
  index: number,
  elements: readonly number[],
  pivots: readonly number[],
  drops: (component: number) => boolean,
): Echelon & { matrix: TermMatrix } {
  const matrix = new TermMatrix(maps.field, maps.frame.pool, (_, component) => (drops(component) ? "dropped" : "kept"));
  for (const component of pivots) matrix.column(ONE, component);
  const rows = elements.map((element) => maps.imageRow(matrix, index, element));
  return { matrix, ...echelonize(maps.field, rows, matrix.width, pivots.length) };
}

/** Decides which elements cancel. Level 0 never takes part. */
export class Cancellation {
  private readonly known: Cancelled[] = [];

  /** Over QQ, `guide` is the same modulo a prime. Its choices are taken wherever they are proved to be right. */
  constructor(
    private readonly maps: SchreyerMaps,
    private readonly guide?: Cancellation,
  ) {}

  /** The elements of a level, up to a weight, that are in the basis of the minimal resolution there. */
  survivors(index: number, top: number): number[] {
    const [{ sources }, { targets }] = [this.at(index, top), this.at(index + 1, top)];
    const { weights } = this.maps.frame.level(index);
    return [...weights.keys()].filter((k) => weights[k] <= top && !sources.has(k) && !targets.has(k));
  }

  /**
   * The images of surviving `elements` in the minimal resolution, sorted: the Schur complement of the invertible part.
   * Undefined if `maps` is taken modulo a prime at which that part is singular.
   */
  minimalImages(maps: SchreyerMaps, index: number, elements: readonly number[]): VectorTerms[] | undefined {
    const [level, below] = [maps.frame.level(index), maps.frame.level(index - 1)];
    const top = elements.reduce((most, k) => Math.max(most, level.weights[k]), -Infinity);
    const [{ sources, targets }, spent] = [this.at(index, top), this.at(index - 1, top).sources];
    const replacements = new Map<number, VectorTerms>();
    const images = new Map<number, VectorTerms>();
    const wanted = new Set(elements);
    const fateOf = (monomial: number, component: number): Fate => {
      if (spent.has(component)) return "dropped";
      const tail = replacements.get(component);
      return maps.relationRule(monomial) ?? (tail ? { multiplier: monomial, tail, element: component } : "kept");
    };
    for (const weight of level.ascendingWeights()) {
      if (images.size === wanted.size) break;
      const cancelling = level.block(weight).filter((k) => sources.has(k));
      const cancelled = below.block(weight).filter((k) => targets.has(k));
      const {
        matrix: square,
        pivots,
        independent,
      } = eliminate(maps, index, cancelling, cancelled, (k) => spent.has(k));
      if (independent.length < cancelling.length) return undefined;
      pivots.forEach((tail, column) => tail && replacements.set(square.components[column], square.termsOf(tail)));
      const block = level.block(weight).filter((k) => wanted.has(k));
      const matrix = new TermMatrix(maps.field, maps.frame.pool, fateOf);
      const rows = block.map((element) => maps.imageRow(matrix, index, element));
      matrix.remainders(rows).forEach((image, k) => images.set(block[k], image));
    }
    return elements.map((element) => images.get(element) as VectorTerms);
  }

  /** What cancels between a level and the one below, decided at least up to the weight `top`. */
  private at(index: number, top: number): Cancelled {
    const found = (this.known[index] ??= {
      sources: new Set(),
      targets: new Set(),
      // An element is heavier than its parent, so nothing maps onto the lightest ones.
      open:
        index < 2
          ? []
          : this.maps.frame
              .level(index - 1)
              .ascendingWeights()
              .slice(1)
              .reverse(),
    });
    const { open } = found;
    for (; open.length > 0 && open[open.length - 1] <= top; open.pop())
      this.decide(index, open[open.length - 1], found);
    return found;
  }

  private decide(index: number, weight: number, found: Cancelled): void {
    const { maps, guide } = this;
    const [below, spent] = [maps.frame.level(index - 1), this.at(index - 1, weight).sources];
    const present = below.block(weight).filter((k) => !spent.has(k));
    if (present.length === 0) return;
    const block = maps.frame.level(index).block(weight);
    if (guide?.proves(index, weight, spent)) {
      const { sources, targets } = guide.at(index, weight);
      for (const k of block) if (sources.has(k)) found.sources.add(k);
      for (const k of present) if (targets.has(k)) found.targets.add(k);
      return;
    }
    const drops = (k: number): boolean => below.weights[k] !== weight || spent.has(k);
    const { pivots, independent } = eliminate(maps, index, block, present, drops);
    for (const k of independent) found.sources.add(block[k]);
    pivots.forEach((tail, column) => tail && found.targets.add(present[column]));
  }

  /** A block that is invertible modulo a prime is so over QQ, and no more can cancel if one side has no survivor. */
  private proves(index: number, weight: number, spent: ReadonlySet<number>): boolean {
    const { frame } = this.maps;
    const isUsedUp = (at: number): boolean =>
      frame
        .level(at)
        .block(weight)
        .every((k) => this.at(at, weight).sources.has(k) || this.at(at + 1, weight).targets.has(k));
    const agrees = frame
      .level(index - 1)
      .block(weight)
      .every((k) => spent.has(k) === this.at(index - 1, weight).sources.has(k));
    return agrees && (isUsedUp(index - 1) || isUsedUp(index));
  }
}
