// Points by linear sections. A space whose dimension is the codimension holds about one rational point of each
// absolutely irreducible component of the largest dimension.
import { type ClosedPoint, closedPoints, isFiniteScheme, type SolvingMethod } from "../../algebra/decomposition/points";
import { Ideal } from "../../algebra/ideal";
import { range } from "../../algebra/ideals/arithmetic";
import { maximalIndependentSet, monomialDimension } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random, reportProgress } from "../../runtime/context";
import { LimitError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { type LinearSpace, parameterRing, randomLinearSpace, type Replacement, restrictTo } from "./linear-spaces";
import { hasFewLines, zerosOnLines } from "./lines";
import { imageOf, type Point, type PointSource, rationalPoint } from "./point";

export interface SectionOptions {
  /** Whether a point may lie over an extension of the field. */
  readonly extend?: boolean;
  /** By default the spaces are sparse at first, and full once those fail. */
  readonly replacement?: Replacement;
  readonly method?: SolvingMethod;
  /** Is asked about each section before it is solved. */
  readonly dimensionOf?: (ideal: Ideal) => number;
  /** How many spaces that meet the variety are tried for one point. */
  readonly sections?: number;
  readonly log?: (line: string) => void;
}

/** Each fails with a chance near 1/e when there are points to find. */
const SECTIONS = 30;
/** After so many spaces without a point, a larger space is tried, since the points may lie on a smaller locus. */
const BARREN_SECTIONS = 10;
const FAILURES_BEFORE_FULL = 5;
const CUTS = 3;
/** Past this degree, powers of binomials cost too much, so coordinates are only given values. */
const HIGH_DEGREE = 100;
const RETRIES_AFTER_LIMIT = 20;

type Accepts = (point: Point) => boolean;

function solved(closed: ClosedPoint): Point {
  const { extension, coordinates } = closed.solve();
  return { field: extension.field, convert: extension.embed, coordinates };
}

function rationalPointsOf(finite: Ideal, options: SectionOptions): Point[] {
  return random()
    .shuffled(closedPoints(finite, options.method, 1))
    .map(solved);
}

/** An acceptable point of the least degree. Finding the rational ones takes no full factorization. */
function solveFinite(finite: Ideal, accepts: Accepts, options: SectionOptions): Point | undefined {
  const rational = rationalPointsOf(finite, options).find(accepts);
  if (rational || !options.extend) return rational;
  const others = random().shuffled(closedPoints(finite, options.method).filter(({ degree }) => degree > 1));
  for (const closed of others.sort((a, b) => a.degree - b.degree)) {
    const point = solved(closed);
    if (accepts(point)) return point;
  }
  return undefined;
}

function sectionBy(space: LinearSpace, equations: readonly Poly[]): Ideal {
  return new Ideal(space.parameters, restrictTo(space, equations));
}

/** Gives random values to independent variables until finitely many points are left. Each level has fewer variables. */
export function pointOfSection(ideal: Ideal, accepts: Accepts, options: SectionOptions): Point | undefined {
  const { domain, variableCount: n } = ideal.ring;
  if (ideal.generators.length === 0) {
    const point = rationalPoint(
      domain,
      range(n).map(() => domain.random(random())),
    );
    return accepts(point) ? point : undefined;
  }
  if (ideal.isUnit()) return undefined;
  if (isFiniteScheme(ideal)) return solveFinite(ideal, accepts, options);
  const independent = new Set(maximalIndependentSet(ideal.leadMonomials(), n));
  const parameters = parameterRing(domain, n - independent.size);
  for (let cut = 0; cut < CUTS; cut++) {
    let next = 0;
    const coordinates = range(n).map((v) =>
      independent.has(v) ? parameters.constant(domain.random(random())) : parameters.variables[next++],
    );
    const section = sectionBy({ parameters, coordinates }, ideal.basis());
    const point = pointOfSection(section, (inner) => accepts(imageOf(inner, coordinates)), options);
    if (point) return imageOf(point, coordinates);
  }
  return undefined;
}

/** Searches spaces of growing dimension, and remembers the dimension in which they meet the variety. */
export class SectionSource implements PointSource {
  /** The least dimension of a space that has met the variety in finitely many points, or would have. */
  codimension: number | undefined;
  private readonly whole: Ideal;
  private readonly firstKind: Replacement;
  private needsFullSpaces = false;
  /** A second point of the last section. Any two points lie on a line, so the pair is as general as two draws. */
  private spare: Point | undefined;

  /** The ring is a `parameterRing`. */
  constructor(
    private readonly ring: Ring,
    private readonly equations: readonly Poly[],
    private readonly options: SectionOptions,
    private readonly firstSize = 1,
  ) {
    this.whole = new Ideal(ring, equations);
    if (equations.length === 1) this.codimension = 1;
    this.firstKind =
      options.replacement ?? (equations.some((f) => f.totalDegree() > HIGH_DEGREE) ? "Monomial" : "Binomial");
  }

  draw(accepts: Accepts): Point | undefined {
    const { spare } = this;
    this.spare = undefined;
    if (spare && accepts(spare)) return spare;
    // Another choice of coordinates may leave a section of far lower degree.
    for (let retries = this.firstKind === "Monomial" ? RETRIES_AFTER_LIMIT : 0; ; retries--) {
      try {
        return this.searchLines(accepts) ?? this.search(accepts);
      } catch (error) {
        if (!(error instanceof LimitError) || retries === 0) throw error;
      }
    }
  }

  /** The quick way to a rational point, once the codimension is known to be 1 or 2. */
  private searchLines(accepts: Accepts): Point | undefined {
    const { ring, codimension, firstKind } = this;
    const { extend, method, dimensionOf, sections, log } = this.options;
    if (!codimension || firstKind === "Monomial" || extend || method || dimensionOf || sections) return undefined;
    const parameters = parameterRing(ring.domain, codimension);
    if (codimension >= ring.variableCount || !hasFewLines(parameters)) return undefined;
    for (let attempt = 0; attempt < FAILURES_BEFORE_FULL; attempt++) {
      const space = randomLinearSpace(parameters, ring.variableCount, firstKind, "affine");
      const zeros = random().shuffled(zerosOnLines(parameters, restrictTo(space, this.equations)));
      log?.(`a ${firstKind} space of dimension ${codimension} has ${zeros.length} rational points`);
      const points = zeros.map((zero) => imageOf(rationalPoint(ring.domain, zero), space.coordinates));
      const point = this.firstAmong(points, accepts);
      if (point) return point;
    }
    return undefined;
  }

  private search(accepts: Accepts): Point | undefined {
    const { ring, options } = this;
    const n = ring.variableCount;
    let size = Math.min(n, this.codimension ?? this.firstSize);
    let [misses, barren] = [0, 0];
    // A space that misses does not count, but enough misses raise the size, and the whole space cannot miss.
    for (let left = options.sections ?? SECTIONS; left > 0;) {
      checkpoint();
      reportProgress(() => `randomPoints: cutting by spaces of dimension ${size}`);
      const isFull = this.needsFullSpaces || misses >= FAILURES_BEFORE_FULL || barren >= FAILURES_BEFORE_FULL;
      const replacement = options.replacement ?? (isFull ? "Full" : this.firstKind);
      const space =
        size < n ? randomLinearSpace(parameterRing(ring.domain, size), n, replacement, "affine") : undefined;
      const section = space ? sectionBy(space, this.equations) : this.whole;
      const dimension = this.dimensionOf(section);
      options.log?.(`a ${replacement} space of dimension ${size} meets the variety in dimension ${dimension}`);
      if (dimension < 0) {
        if (!space) return undefined;
        if (++misses >= this.patience(size)) [size, misses] = [size + 1, 0];
        continue;
      }
      if (misses >= FAILURES_BEFORE_FULL) this.needsFullSpaces = true;
      const outer = (inner: Point): Point => (space ? imageOf(inner, space.coordinates) : inner);
      this.codimension = Math.max(1, Math.min(this.codimension ?? n, size - dimension));
      const point = this.pointOf(section, outer, accepts, replacement !== "Monomial");
      if (point) return point;
      if (!space && dimension === 0) return undefined;
      [left, misses] = [left - 1, 0];
      if (++barren % BARREN_SECTIONS === 0 && size < n) size++;
    }
    return undefined;
  }

  private pointOf(
    section: Ideal,
    outer: (inner: Point) => Point,
    accepts: Accepts,
    keepsSpare: boolean,
  ): Point | undefined {
    const { options } = this;
    if (options.extend || !keepsSpare || !isFiniteScheme(section)) {
      const inner = pointOfSection(section, (candidate) => accepts(outer(candidate)), options);
      return inner && outer(inner);
    }
    return this.firstAmong(rationalPointsOf(section, options).map(outer), accepts);
  }

  private firstAmong(points: readonly Point[], accepts: Accepts): Point | undefined {
    const index = points.findIndex(accepts);
    if (index >= 0) this.spare = points[index + 1];
    return points[index];
  }

  /** How many spaces must miss the variety before larger ones are tried. */
  private patience(size: number): number {
    const isLargeEnough = size >= Math.min(this.codimension ?? Infinity, this.equations.length);
    return isLargeEnough ? 2 * FAILURES_BEFORE_FULL : 1;
  }

  private dimensionOf(section: Ideal): number {
    const { dimensionOf } = this.options;
    if (dimensionOf) return dimensionOf(section);
    if (section.generators.some((f) => f.isConstant())) return -1;
    return monomialDimension(section.leadMonomials(), section.ring.variableCount);
  }
}
