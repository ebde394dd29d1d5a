import { weightOf } from "../../polynomials/monomials";
import type { GroebnerTask } from "../task";
import { componentOf, type Element } from "./element";

/**
 * The degrees by which F4 takes its work. Where the order compares that degree first, a pair has the degree of its
 * lcm. Elsewhere it has its sugar, which follows the run on the homogenised input.
 */
export class Schedule {
  readonly weights: readonly number[];
  readonly isHomogeneous: boolean;
  private readonly shifts: readonly number[] | undefined;
  private readonly recordsFrom: number;
  private readonly usesSugar: boolean;

  /** Sets the sugar of the given elements. */
  constructor(task: GroebnerTask, given: readonly (Element | undefined)[]) {
    const { ring, rank } = task;
    this.weights = task.weights ?? ring.weights;
    this.shifts = task.shifts;
    this.recordsFrom = task.syzygiesFrom ?? rank;
    let isHomogeneous = true;
    for (const element of given) {
      if (!element) continue;
      const [low, high] = this.degreeRange(element);
      element.sugar = high;
      isHomogeneous &&= low === high;
    }
    this.isHomogeneous = isHomogeneous;
    const isGraded = ring.order.gradingWeights?.every((weight, v) => weight === this.weights[v]) ?? false;
    this.usesSugar = !isHomogeneous && !(isGraded && (rank === 1 || (!task.blocks && task.shiftsInOrder === true)));
  }

  pairDegree(first: Element, second: Element, lcm: Int32Array): number {
    const excess = (element: Element): number => element.sugar - this.degreeOf(element.lead, 0, element.component);
    return this.degreeOf(lcm, 0, first.component) + (this.usesSugar ? Math.max(excess(first), excess(second)) : 0);
  }

  /** For an element that a step of the given degree made. */
  sugarOf(element: Element, stepDegree: number): number {
    return this.usesSugar ? Math.max(stepDegree, this.degreeRange(element)[1]) : stepDegree;
  }

  private degreeOf(exponents: Int32Array, offset: number, component: number): number {
    return weightOf(exponents, offset, this.weights) + (this.shifts?.[component] ?? 0);
  }

  /** Recording components count only in an element that has no others. */
  private degreeRange(element: Element): [low: number, high: number] {
    const plain = element.plain();
    let [low, high] = [Infinity, -Infinity];
    for (let term = 0; term < element.values.length; term++) {
      const component = componentOf(plain, term);
      if (component >= this.recordsFrom && element.component < this.recordsFrom) break;
      const degree = this.degreeOf(plain.exponents, term * element.lead.length, component);
      low = Math.min(low, degree);
      high = Math.max(high, degree);
    }
    return [low, high];
  }
}
