import { echelonForm, tailRemainders } from "../../linear/sparse/elimination";
import { entryCount } from "../../linear/sparse/forecast";
import type { SparseRow } from "../../linear/sparse/row-reducer";
import { releaseSparseMemory } from "../../linear/sparse/simd-reducer";
import { isCertifying, random, reportStep } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import type { GroebnerComputation, GroebnerLimits, GroebnerTask, LeadMonomial, LeadTest, Vector } from "../task";
import { BinomialRewriter } from "./binomials";
import type { Element } from "./element";
import { batchesOf, fineGrading, PAIRS_PER_MATRIX } from "./fine-grading";
import { HilbertGuide } from "./hilbert-guide";
import { MacaulayMatrix, type MultipleRow } from "./macaulay-matrix";
import { type Pair, PairSet, writeLcm } from "./pair-set";
import { Reducers } from "./reducers";
import { Schedule } from "./schedule";
import { TermSpace } from "./term-space";
import { FEWEST_VARIABLES, VanishingPairs } from "./vanishing-pairs";

/** One matrix and what came of it, from which the same work can be done modulo another prime. */
export interface Step {
  readonly matrix: MacaulayMatrix;
  /** The targets that gave new rows; undefined when each target gave one by having its tail reduced. */
  readonly useful?: readonly MultipleRow[];
  readonly rows: readonly SparseRow[];
  readonly elements: readonly Element[];
}

export interface Observer {
  /** May throw, to stop the run before the matrix is reduced. */
  beforeElimination?(matrix: MacaulayMatrix): void;
  /** With this, no rows are combined at random, so that each step says which rows matter. */
  afterStep?(step: Step): void;
}

interface Input {
  readonly index: number;
  readonly element: Element;
}

/**
 * Faugère's F4. Each step reduces all the pairs of the lowest degree in one matrix, or else the generators of that
 * degree. The state changes only between checkpoints, so an interrupted run can go on.
 */
export class F4 implements GroebnerComputation {
  usedChance = false;
  readonly space: TermSpace;
  /** The elements for the generators, undefined for a zero one, and for the ring's relations. */
  readonly inputs: readonly (Element | undefined)[];
  readonly relations: readonly Element[];
  private readonly setAside: Element[] = [];
  private readonly schedule: Schedule;
  private readonly guide: HilbertGuide | undefined;
  private readonly reducers: Reducers<Element>;
  private readonly rewriter: BinomialRewriter | undefined;
  private readonly vanishing: VanishingPairs | undefined;
  private readonly pairs: PairSet<Element>;
  private readonly recordsFrom: number;
  private readonly lcm: Int32Array;
  private waiting: Input[];
  /** New elements that have not yet made their pairs, the largest last. */
  private arrivals: Element[] = [];
  private readonly necessary = new Set<number>();
  private pairsDone = 0;
  /**
   * The degree of the newest elements, as long as the basis is known to be reduced; otherwise Infinity. A matrix leaves
   * its rows reduced, and among forms only a later element of no higher degree can spoil that.
   */
  private reducedUpTo = Infinity;
  private grading: { readonly weights: readonly number[] | undefined } | undefined;

  constructor(
    private readonly task: GroebnerTask,
    private readonly observer: Observer = {},
  ) {
    this.space = new TermSpace(task);
    this.lcm = new Int32Array(task.ring.variableCount);
    this.recordsFrom = task.syzygiesFrom ?? task.rank;
    this.inputs = task.generators.map((vector) => {
      checkpoint();
      return this.space.element(vector);
    });
    this.relations = this.space.relations();
    this.schedule = new Schedule(task, [...this.relations, ...this.inputs]);
    const isRelation = new Set(this.relations);
    const degree = this.schedule.pairDegree.bind(this.schedule);
    this.waiting = this.inputs.flatMap((element, index) => (element ? [{ index, element }] : []));
    const isBinomial = [...this.relations, ...this.inputs].every((element) => !element || element.values.length <= 2);
    const rewrites = isBinomial && task.rank === 1 && !observer.afterStep;
    this.reducers = new Reducers(rewrites ? "any" : "short");
    for (const relation of this.relations) this.reducers.add(relation);
    if (rewrites) this.rewriter = new BinomialRewriter(this.space, this.reducers);
    this.pairs = new PairSet({
      degree,
      skipsCoprime: (older) => task.rank === 1 || isRelation.has(older),
      seeksChains: !this.rewriter || !this.schedule.isHomogeneous,
    });
    const { weights, isHomogeneous } = this.schedule;
    if (!isHomogeneous || task.rank !== 1 || this.recordsFrom !== 1 || task.shifts?.[0]) return;
    if (task.hilbertNumerator) this.guide = new HilbertGuide(task.hilbertNumerator, weights);
    if (!rewrites && this.relations.length === 0) this.reducedUpTo = -Infinity;
    if (!observer.afterStep && weights.length >= FEWEST_VARIABLES)
      this.vanishing = new VanishingPairs(this.space.ring, weights, this.reducers);
  }

  run({ degree: degreeLimit = Infinity, pairs: pairLimit = Infinity, accepts }: GroebnerLimits = {}): boolean {
    try {
      for (;;) {
        this.admitArrivals();
        const inputs = this.waiting.filter(({ element }) => !accepts || accepts(element.lead, element.component));
        const inputDegree = inputs.reduce((least, { element }) => Math.min(least, element.sugar), Infinity);
        const isAccepted = ({ first, second }: Pair<Element>): boolean =>
          !accepts || accepts(writeLcm(first, second, this.lcm), first.component);
        const pairs = this.pairs.lowest(Math.min(inputDegree, degreeLimit), isAccepted);
        if (pairs.length > 0 && this.pairsDone >= pairLimit) return false;
        if (pairs.length > 0) this.step(pairs[0].degree, pairs.slice(0, pairLimit - this.pairsDone), []);
        else if (inputs.length === 0 || inputDegree > degreeLimit)
          return this.waiting.length === 0 && this.pairs.isExhausted();
        else
          this.step(
            inputDegree,
            [],
            inputs.filter(({ element }) => element.sugar === inputDegree),
          );
      }
    } finally {
      this.space.spareChunks.length = 0;
      releaseSparseMemory();
    }
  }

  leadMonomials(): LeadMonomial[] {
    return this.members().map(({ lead, component }) => ({ exponents: lead, component }));
  }

  basis(wanted?: LeadTest): Vector[] {
    const elements =
      this.reducedUpTo < Infinity ? this.members(wanted) : this.interreduction(wanted).elements.toReversed();
    return elements.map((element) => {
      checkpoint();
      return this.space.vector(element);
    });
  }

  syzygies(): Vector[] {
    return this.setAsideElements().map((element) => this.space.vector(element).slice(this.recordsFrom));
  }

  necessaryGenerators(): number[] {
    return [...new Set([...this.necessary, ...this.waiting.map(({ index }) => index)])].sort((a, b) => a - b);
  }

  setAsideElements(): readonly Element[] {
    this.admitArrivals();
    return this.setAside;
  }

  /** The step whose elements are the reduced basis, in descending order. */
  interreduction(wanted?: LeadTest): Step {
    const members = this.members(wanted).reverse();
    const matrix = this.space.widening(() => {
      const open = new MacaulayMatrix(this.space);
      for (const element of members) open.addTarget(element);
      return open.close(this.reducers);
    });
    const isReduced = matrix.pivots.length === members.length && !hasPivotInTail(matrix);
    const rows = isReduced ? matrix.targets : tailRemainders(this.space.ring.domain, matrix);
    const elements = rows.map((row) => {
      checkpoint();
      return matrix.element(row);
    });
    releaseSparseMemory();
    return { matrix, rows, elements };
  }

  private members(wanted?: LeadTest): Element[] {
    this.admitArrivals();
    return this.space.ascending(
      this.reducers.all().filter(({ lead, component }) => component < this.recordsFrom && (!wanted || wanted(lead))),
    );
  }

  private step(degree: number, pairs: readonly Pair<Element>[], inputs: readonly Input[]): void {
    if (this.rewriter) this.rewrite(this.rewriter, degree, pairs, inputs);
    else this.arrivals = this.eliminateInBatches(degree, pairs, inputs).toReversed();
    if (this.arrivals.length > 0) this.reducedUpTo = degree > this.reducedUpTo ? degree : Infinity;
    const taken = new Set(inputs);
    this.waiting = this.waiting.filter((input) => !taken.has(input));
    this.pairs.remove(pairs);
    this.pairsDone += pairs.length;
  }

  /** Each result joins the basis at once. After an interruption, what was done reduces to zero. */
  private rewrite(
    rewriter: BinomialRewriter,
    degree: number,
    pairs: readonly Pair<Element>[],
    inputs: readonly Input[],
  ): void {
    reportStep(() => `Gröbner basis of binomials: degree ${degree}, ${pairs.length} pairs`);
    const admit = (element: Element | undefined, input?: Input): void => {
      if (!element) return;
      if (input) this.necessary.add(input.index);
      element.sugar = this.schedule.sugarOf(element, degree);
      this.arrivals.push(element);
      this.admitArrivals();
    };
    for (const pair of pairs) admit(rewriter.reducePair(pair));
    for (const input of inputs) admit(rewriter.reduce(input.element), input);
  }

  /** The new elements, in descending order. */
  private eliminateInBatches(degree: number, due: readonly Pair<Element>[], inputs: readonly Input[]): Element[] {
    const maxRank = this.guide?.missing(degree, () => this.reducers.all().map(({ lead }) => lead)) ?? Infinity;
    if (maxRank === 0) return [];
    const pairs = (due.length > 0 && this.vanishing?.thin(due, degree)) || due;
    if (pairs.length + inputs.length === 0) return [];
    const weights = pairs.length > 2 * PAIRS_PER_MATRIX && this.fineWeights();
    if (!weights) return this.eliminate(degree, pairs, inputs, maxRank);
    const found: Element[] = [];
    for (const batch of batchesOf(pairs, weights)) {
      for (const element of this.eliminate(degree, batch, [], maxRank - found.length)) found.push(element);
    }
    return this.space.ascending(found).reverse();
  }

  private fineWeights(): readonly number[] | undefined {
    if (this.task.rank > 1 || !this.schedule.isHomogeneous) return undefined;
    const given = [...this.relations, ...this.inputs].filter((element) => element !== undefined);
    return (this.grading ??= { weights: fineGrading(given, this.lcm.length) }).weights;
  }

  private eliminate(
    degree: number,
    pairs: readonly Pair<Element>[],
    inputs: readonly Input[],
    maxRank: number,
  ): Element[] {
    if (maxRank === 0) return [];
    const matrix = this.space.widening(() => this.buildMatrix(pairs, inputs));
    const rowCount = matrix.pivots.length + matrix.targets.length;
    reportStep(() => `F4: degree ${degree}, matrix ${rowCount} × ${matrix.columnCount}`);
    this.observer.beforeElimination?.(matrix);
    if (pairs.length > 0) this.vanishing?.observe(matrix);
    const mayCombine =
      (inputs.length === 0 || this.task.mixesGenerators) && !this.observer.afterStep && !isCertifying();
    const options = { maxRank, generator: mayCombine ? random().fork() : undefined };
    const { rows, origins, usedChance } = echelonForm(this.space.ring.domain, matrix, options);
    const elements = rows.map((row) => {
      checkpoint();
      const element = matrix.element(row);
      element.sugar = this.schedule.sugarOf(element, degree);
      return element;
    });
    this.usedChance ||= usedChance;
    if (rows.length > 0) this.guide?.basisChanged(entryCount(matrix.pivots) + entryCount(matrix.targets));
    this.observer.afterStep?.({ matrix, rows, elements, useful: origins.map((origin) => matrix.targets[origin]) });
    const needed = origins.filter((_, k) => elements[k].component < this.recordsFrom).map((origin) => inputs[origin]);
    if (inputs.length > 0) for (const { index } of origins.includes(-1) ? inputs : needed) this.necessary.add(index);
    if (!this.observer.afterStep) matrix.recycle();
    return elements;
  }

  private buildMatrix(pairs: readonly Pair<Element>[], inputs: readonly Input[]): MacaulayMatrix {
    const matrix = new MacaulayMatrix(this.space);
    const groups = new Map<number, Set<Element>>();
    for (const { first, second } of pairs) {
      const monomial = matrix.monomial(writeLcm(first, second, this.lcm), first.component);
      groups.set(monomial, (groups.get(monomial) ?? new Set<Element>()).add(first).add(second));
    }
    for (const [monomial, elements] of groups) matrix.addCriticalRows(monomial, [...elements]);
    for (const { element } of inputs) matrix.addTarget(element);
    matrix.close(this.reducers);
    // Rows that start late need few pivots, and a batch of neighbours shares most of them.
    if (inputs.length === 0) matrix.targets.sort((a, b) => b.columns[0] - a.columns[0]);
    return matrix;
  }

  /** The largest goes first, so that no leading monomial in the basis divides that of a newcomer. */
  private admitArrivals(): void {
    for (; this.arrivals.length > 0; this.arrivals.pop()) {
      checkpoint();
      const element = this.arrivals[this.arrivals.length - 1];
      if (element.component >= this.recordsFrom) this.setAside.push(element);
      else this.pairs.update(element, this.reducers.inComponent(element.component));
      this.reducers.dropMultiplesOf(element);
      this.reducers.add(element);
      if (this.task.rank === 1 && element.leadDegree === 0) {
        this.pairs.clear();
        this.waiting = [];
      }
    }
  }
}

function hasPivotInTail({ columnCount, pivots, targets }: MacaulayMatrix): boolean {
  const hasPivot = new Uint8Array(columnCount);
  for (const { columns } of pivots) hasPivot[columns[0]] = 1;
  return targets.some(({ columns }) => columns.some((column, k) => k > 0 && hasPivot[column] === 1));
}
