// What is left of a variety where some minors vanish, ignoring every part of dimension at most a bound.
import { Ideal } from "../../algebra/ideal";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { substituteLinear } from "../../algebra/ideals/linear-substitution";
import { specialization } from "../../algebra/matrices/specialization";
import { Matrix } from "../../algebra/matrix";
import { QQ } from "../../fields/rationals";
import { randomForm } from "../../polynomials/graded-pieces";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { withinBudget } from "../../runtime/interruption";
import type { SearchOptions } from "../random-points";
import { hasExtensions } from "../random-points/point";
import { Chart } from "./charts";
import type { DetStrategy } from "./determinants";
import { type PairSchedule, provesDimensionAtMost } from "./dimension-bounds";
import type { Place } from "./selection";
import type { Witness } from "./witnesses";

/** The minors of one size of a matrix over a polynomial ring, on the variety of an ideal of that ring. */
export interface Degeneracy {
  readonly ideal: Ideal;
  readonly matrix: Matrix;
  readonly size: number;
  /** Whether the ideal and every minor are homogeneous for the ring's positive weights. */
  readonly isCone: boolean;
}

export interface LocusOptions {
  readonly detStrategy?: DetStrategy;
  readonly pointOptions?: SearchOptions;
  /** For the partial Gröbner bases that come before a full one. */
  readonly schedule?: PairSchedule;
  readonly onlyPartialBases?: boolean;
}

/** A chart, with equations that its ideal has not taken in for want of a full Gröbner basis. */
interface Part {
  readonly chart: Chart;
  readonly equations: readonly Poly[];
}

/** A section over a field of this size is seldom special. */
const SECTION_FIELD_SIZE = 2 ** 13;
const QUICK_BASIS = 100_000;

/** Over a cheaper or a larger field. Modulo a prime a cone can only grow, as its Hilbert function does. */
function specialized(problem: Degeneracy, fieldSize: number): Degeneracy {
  const { ideal, matrix } = problem;
  const { domain } = ideal.ring;
  if (domain !== QQ && !hasExtensions(domain)) return problem;
  const { field, convert } = specialization(domain, ideal.basis().concat(matrix.rows.flat()), fieldSize);
  if (field === domain) return problem;
  const ring = ideal.ring.with({ domain: field });
  const move = (f: Poly): Poly => transfer(f, ring, undefined, convert);
  // A monic basis that is defined modulo the prime stays a basis.
  const moved = Ideal.fromGroebnerBasis(ring, ideal.basis().map(move));
  return {
    ...problem,
    ideal: moved,
    matrix: Matrix.fromRows(
      ring,
      matrix.rows.map((row) => row.map(move)),
    ),
  };
}

/** Each hyperplane through the vertex lowers the dimension of a cone by at most 1. */
function section({ ring, generators }: Ideal, codimension: number): Chart {
  const target = Ring.scratch(ring.domain, ring.variableCount - codimension);
  const images = ring.names.map((_, v) => target.variables[v] ?? randomForm(target, [1]));
  return new Chart(new Ideal(target, nonzero(substituteLinear(generators, target, images))), images, codimension);
}

/** A section destroys sparsity, so it pays where there is none, or where it removes most of the variables. */
function sectionPays(ideal: Ideal, charts: readonly Chart[], bound: number): boolean {
  const { variableCount, weights } = ideal.ring;
  if (bound <= 0 || charts.length === 0 || weights.some((weight) => weight !== 1)) return false;
  const [before, after] = [charts[0].ideal.ring.variableCount, variableCount - 1 - bound];
  const isDense = ideal.generators.some((f) => f.termCount > 2 * variableCount);
  return isDense ? after < before : 2 * after < before;
}

export class Locus {
  /** Whether the parts lie on a random linear section, which may by bad luck be larger than it should. */
  readonly isSection: boolean = false;
  private readonly matrix: Matrix;
  private parts: Part[];

  constructor(
    given: Degeneracy,
    private readonly bound: number,
    private readonly options: LocusOptions,
  ) {
    const usesStrata = given.isCone && bound >= 0;
    let problem = usesStrata ? specialized(given, 0) : given;
    const whole = Chart.of(problem.ideal);
    let charts = usesStrata ? whole.strata(bound) : [given.isCone ? whole.vertex() : whole.pruned()];
    if (usesStrata && sectionPays(problem.ideal, charts, bound)) {
      problem = specialized(problem, SECTION_FIELD_SIZE);
      charts = section(problem.ideal, bound).strata(bound);
      this.isSection = true;
    }
    this.matrix = problem.matrix;
    this.parts = charts.filter((chart) => chart.dimension > bound).map((chart) => ({ chart, equations: [] }));
  }

  /** True proves that the minors so far cut the variety down to the bound. */
  get isWithinBound(): boolean {
    return this.parts.length === 0;
  }

  /** An upper bound on the dimension of what is left. */
  get dimension(): number {
    return this.parts.reduce((most, { chart }) => Math.max(most, chart.dimension), this.bound);
  }

  cut(places: readonly Place[]): void {
    if (places.length > 0) this.parts = this.parts.flatMap((part) => this.cutPart(part, places));
  }

  /** The matrix at a point of a largest part. */
  witness(attempt: number): Witness | undefined {
    const { dimension } = this;
    const part = this.parts.find(({ chart }) => chart.dimension === dimension);
    return part?.chart.witness(this.matrix, attempt, this.options.pointOptions, part.equations);
  }

  private cutPart(part: Part, places: readonly Place[]): Part[] {
    const { detStrategy, schedule, onlyPartialBases } = this.options;
    const { chart } = part;
    const minors: Poly[] = [];
    for (const place of places) {
      const minor = chart.minor(this.matrix, place, detStrategy);
      if (minor.isZero()) continue;
      if (minor.isConstant()) return [];
      minors.push(minor);
    }
    if (minors.length === 0) return [part];
    const equations = part.equations.concat(minors);
    const ideal = chart.with(equations);
    if (schedule || onlyPartialBases || !withinBudget(QUICK_BASIS, () => ideal.leadMonomials())) {
      if (provesDimensionAtMost(ideal, Math.max(-1, this.bound - chart.excess), { schedule })) return [];
      if (onlyPartialBases) return [{ chart, equations }];
    }
    const smaller = chart.withIdeal(ideal);
    if (smaller.dimension <= this.bound) return [];
    ideal.basis();
    return [{ chart: smaller.pruned(), equations: [] }];
  }
}
