// The strategies of `randomPoints`.
import type { Ideal } from "../../algebra/ideal";
import { dimension } from "../../algebra/ideals";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { allRationalPoints, bruteForceHits, costOfTrial } from "./brute-force";
import { isOrigin, keyOf, liesOn, type Point } from "./point";
import { PointSampler, type SamplerOptions } from "./sampler";

export type Strategy = "Default" | "BruteForce" | "LinearIntersection" | "GenericProjection";

export interface SearchOptions extends Omit<SamplerOptions, "only" | "sections"> {
  readonly strategy?: Strategy;
  /** Points to try in all by brute force; under the two geometric strategies, spaces to try for each point. */
  readonly attempts?: number;
  readonly threads?: number;
}

/** In multiplications: what one section costs, roughly, and what brute force may spend when no limit is given. */
const SECTION_WORK = 2 ** 14;
const BRUTE_FORCE_WORK = 2 ** 27;
/** A search that is this many times too short to expect a hit gets as small a share of that work. */
const HOPELESS = 32;
/** So many hits in a row that are all known suggest that there are no others. */
const REPEATS = 200;
/** A field in which a curve has points to spare. */
export const ROOMY_FIELD = 2 ** 10;

type Points = Generator<Point, void, undefined>;

class Search {
  private readonly seen = new Set<string>();

  constructor(
    private readonly ideal: Ideal,
    private readonly wanted: number,
    private readonly options: SearchOptions,
  ) {}

  *points(): Points {
    const { strategy = "Default", attempts, extend, fieldSize = 0 } = this.options;
    const { size } = this.ideal.ring.domain;
    const only = strategy === "GenericProjection" ? "projection" : "sections";
    const run = (least: number): Points => {
      if (strategy === "BruteForce") return this.byBruteForce(least);
      if (strategy === "Default") return this.byDefault(least);
      const sampler = new PointSampler(this.ideal, { ...this.options, only, sections: attempts, fieldSize: least });
      return this.drawn(sampler, attempts === undefined ? 1 : this.wanted);
    };
    yield* run(fieldSize);
    if (!extend || size === undefined || fieldSize >= ROOMY_FIELD) return;
    // The closed points of a finite scheme are found over the field itself; a small curve has more over a larger one.
    if (strategy === "BruteForce") yield* run(Math.max(Number(size), fieldSize) + 1);
    else if (size < ROOMY_FIELD && this.seen.size > 0 && dimension(this.ideal) > 0)
      yield* run(Math.max(ROOMY_FIELD, this.wanted));
  }

  private *byDefault(fieldSize: number): Points {
    const { attempts, replacement, method, dimensionOf } = this.options;
    const sampler = new PointSampler(this.ideal, { ...this.options, fieldSize });
    const { ring, equations } = sampler;
    const namesSections = replacement !== undefined || method !== undefined || dimensionOf !== undefined;
    const expected = expectedTrials(sampler);
    if (attempts !== undefined) yield* this.hits(sampler, attempts);
    else if (!namesSections && expected * costOfTrial(ring, equations) <= SECTION_WORK) {
      yield* this.hits(sampler, 4 * this.wanted * expected);
    }
    yield* this.drawn(sampler);
  }

  private byBruteForce(fieldSize: number): Points {
    const sampler = new PointSampler(this.ideal, { ...this.options, fieldSize });
    const most = Math.ceil(BRUTE_FORCE_WORK / costOfTrial(sampler.ring, sampler.equations));
    // Even a hypersurface takes about as many trials as the field has elements.
    const isHopeless = Number(sampler.field.size) > HOPELESS * most || sampler.equations.some((f) => f.isConstant());
    const affordable = isHopeless ? Math.ceil(most / HOPELESS) : most;
    return this.hits(
      sampler,
      this.options.attempts ?? Math.min(affordable, 50 * this.wanted * expectedTrials(sampler)),
    );
  }

  private *drawn(sampler: PointSampler, failuresAllowed = 1): Points {
    for (let failures = 0; failures < failuresAllowed;) {
      const point = sampler.next((candidate) => this.isNew(candidate));
      if (point) yield this.noted(point);
      else failures++;
    }
  }

  private *hits({ ring, equations, convert }: PointSampler, trials: number): Points {
    const { threads = 1, log } = this.options;
    const isExhaustive = Number(ring.domain.size) ** ring.variableCount <= trials;
    const all = isExhaustive ? allRationalPoints(ring, equations, SECTION_WORK * this.wanted) : undefined;
    log?.(all ? "trying every point" : `trying up to ${trials} random points`);
    let repeats = 0;
    for (const hit of all ? random().shuffled(all) : bruteForceHits(ring, equations, trials, threads)) {
      if (!liesOn(hit, equations)) throw new Error("a point found by brute force is not on the variety");
      if (this.isNew(hit)) {
        repeats = 0;
        yield this.noted({ ...hit, convert });
      } else if (++repeats >= REPEATS + this.seen.size) return;
    }
  }

  private isNew(point: Point): boolean {
    checkpoint();
    return !(this.options.avoidsOrigin && isOrigin(point)) && !this.seen.has(keyOf(point));
  }

  private noted(point: Point): Point {
    this.seen.add(keyOf(point));
    this.options.log?.(`found a point over ${point.field.size} elements`);
    return point;
  }
}

/** For one hit, if the equations are independent. */
function expectedTrials({ ring, equations }: PointSampler): number {
  return Number(ring.domain.size) ** Math.min(nonzero(equations).length, ring.variableCount);
}

/** Distinct points for as long as the strategy finds them. `wanted` only sizes the work. */
export function searchPoints(ideal: Ideal, wanted: number, options: SearchOptions = {}): Points {
  return new Search(ideal, wanted, options).points();
}

/** At most `count` distinct points, each checked against the equations. */
export function randomPoints(ideal: Ideal, count: number, options: SearchOptions = {}): Point[] {
  const points: Point[] = [];
  if (count > 0) for (const point of searchPoints(ideal, count, options)) if (points.push(point) === count) break;
  return points;
}
