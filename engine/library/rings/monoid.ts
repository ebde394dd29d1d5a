import { type Degree, dot, findHeft } from "../../polynomials/grading";
import { MonomialOrder } from "../../polynomials/monomial-order";
import { LimitError, UserError } from "../../runtime/errors";
import { limits } from "../../runtime/limits";
import { textOf, type Value } from "../declare";
import { defaultHeft } from "./heft";

const DEGREE_LENGTH_LIMIT = 1000;

export interface MonoidOptions {
  readonly degrees?: readonly Degree[];
  readonly degreeLength?: number;
  readonly heft?: Degree;
  /** Given the weights that the heft vector puts on the variables. */
  readonly order?: (weights: readonly number[]) => MonomialOrder;
  readonly joins?: boolean;
}

export function heftWeights(degrees: readonly Degree[], heft: Degree | undefined): number[] {
  return degrees.map((degree) => (heft ? dot(heft, degree) : 1));
}

export function checkVariableCount(count: number): number {
  if (count > limits.variables) throw new LimitError(`a ring may have at most ${limits.variables} variables`);
  return count;
}

/** The variables of a polynomial ring with their degrees and order, apart from any coefficients. */
export class Monoid {
  readonly names: readonly string[];
  readonly degrees: readonly Degree[];
  readonly degreeLength: number;
  readonly heft: Degree | undefined;
  readonly order: MonomialOrder;
  /** Whether these degrees are put before those of the coefficient ring, or else added to them. */
  readonly joins: boolean;

  /** Each variable is a symbol or an indexed variable. */
  constructor(
    readonly variables: readonly Value[],
    options: MonoidOptions = {},
  ) {
    const count = checkVariableCount(variables.length);
    this.names = variables.map((variable) => textOf(variable));
    const length = (this.degreeLength = options.degreeLength ?? options.degrees?.[0]?.length ?? 1);
    if (length > DEGREE_LENGTH_LIMIT) throw new LimitError(`a degree may have at most ${DEGREE_LENGTH_LIMIT} entries`);
    // As in Macaulay2, the variables get the unit vectors in turn, and the last one repeats.
    const unit = (v: number): Degree => Array.from({ length }, (_, k) => (k === Math.min(v, length - 1) ? 1 : 0));
    this.degrees = options.degrees ?? variables.map((_, v) => unit(v));
    if (this.degrees.length !== count) {
      throw new UserError(`expected ${count} degrees, one for each variable, but got ${this.degrees.length}`);
    }
    if (this.degrees.some((degree) => degree.length !== length)) {
      throw new UserError(`expected every degree to have length ${length}`);
    }
    // With exponents below 2^30 this keeps the degree of every monomial exact in a double.
    for (let k = 0; k < length; k++) {
      if (this.degrees.reduce((total, degree) => total + Math.abs(degree[k]), 0) > 2 ** 22) {
        throw new LimitError("the degrees of the variables may add up to at most 2^22 in size");
      }
    }
    if (options.heft && options.heft.length !== length)
      throw new UserError(`expected a heft vector of length ${length}`);
    this.heft = options.heft ?? defaultHeft(this.degrees, length);
    const weights = heftWeights(this.degrees, this.heft);
    if (weights.some((weight) => weight > 2 ** 22)) throw new LimitError("the heft of a variable may be at most 2^22");
    if (weights.some((weight) => weight <= 0)) throw new UserError("expected a heft vector positive on all degrees");
    this.order = (options.order ?? MonomialOrder.grevlex)(weights);
    this.joins = options.joins ?? true;
  }
}

export function monoidOf(variables: readonly Value[], options?: MonoidOptions): Monoid {
  return new Monoid(variables, options);
}

type Graded = Pick<Monoid, "degrees" | "degreeLength" | "heft" | "order">;

/** The grading and the product order on the variables of `first` followed by those of `second`. */
export function productGrading(first: Graded, second: Graded, joins: boolean): Graded {
  const order = new MonomialOrder(first.order.blocks.concat(second.order.blocks).filter(hasVariables));
  const zeros = ({ degreeLength }: Graded): number[] => new Array<number>(degreeLength).fill(0);
  if (!joins && second.degreeLength > 0) {
    if (first.degreeLength !== second.degreeLength) throw new UserError("Join => false needs degrees of one length");
    const degrees = first.degrees.concat(second.degrees);
    return { degrees, degreeLength: first.degreeLength, heft: findHeft(degrees, first.degreeLength), order };
  }
  const heftOf = (part: Graded): Degree | undefined => part.heft ?? (part.degrees.length > 0 ? undefined : zeros(part));
  const [left, right] = [heftOf(first), heftOf(second)];
  return {
    degrees: first.degrees
      .map((d) => d.concat(zeros(second)))
      .concat(second.degrees.map((d) => zeros(first).concat(d))),
    degreeLength: first.degreeLength + second.degreeLength,
    heft: left && right && left.concat(right),
    order,
  };
}

function hasVariables(block: MonomialOrder["blocks"][number]): boolean {
  return (block.kind === "lex" ? block.size : block.weights.length) > 0;
}
