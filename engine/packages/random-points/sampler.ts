import { Ideal } from "../../algebra/ideal";
import { ringDimension } from "../../algebra/ideals";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { specialization } from "../../algebra/matrices/specialization";
import type { Domain } from "../../fields/domain";
import { QQ } from "../../fields/rationals";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { type ScalarMap, transfer } from "../../polynomials/substitution";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { componentSource, type Reach } from "./components";
import { FibreSource } from "./fibres";
import { Graph } from "./graphs";
import { parameterRing } from "./linear-spaces";
import { hasExtensions, isOrigin, liesOn, type Point, type PointSource, rationalPoint } from "./point";
import { type SectionOptions, SectionSource } from "./sections";

export interface SamplerOptions extends SectionOptions {
  /** A finite field is first extended to at least this size, so that its points are general enough. */
  readonly fieldSize?: number;
  /** Over QQ, the prime divides no denominator of these either. */
  readonly alsoDefined?: readonly Poly[];
  readonly avoidsOrigin?: boolean;
  /** By default "quick". For an irreducible or equidimensional variety, "largest" saves time. */
  readonly reach?: Reach;
  /** One method alone, with no decomposition and no other search after it. */
  readonly only?: "sections" | "projection";
}

/** How often the coordinates that no equation constrains are drawn again, when a point is refused. */
const REDRAWS = 12;

/** Whether a `PointSampler` takes ideals over this domain. */
export function canSampleOver(domain: Domain): boolean {
  return domain === QQ || domain.size !== undefined;
}

/**
 * Random points of one variety, in the ambient space if the ring is a quotient. Over QQ they are points modulo one
 * random prime of 31 bits. What is learnt in finding one point makes the next cheaper.
 */
export class PointSampler {
  /** The field of every point, unless `extend` allows larger ones. */
  readonly field: Domain;
  /** Takes the coefficients of the ideal into `field`. */
  readonly convert: ScalarMap;
  /** The ambient ring over `field`, and the equations in it. */
  readonly ring: Ring;
  readonly equations: readonly Poly[];
  private prepared: { graph: Graph; source: PointSource } | undefined;

  constructor(
    private readonly ideal: Ideal,
    private readonly options: SamplerOptions = {},
  ) {
    const { domain, variableCount } = ideal.ring;
    if (!canSampleOver(domain)) throw new UserError("expected an ideal over a finite field or QQ");
    const generators = nonzero(ideal.lift().generators);
    const size = hasExtensions(domain) ? (options.fieldSize ?? 0) : 0;
    const { field, convert } = specialization(domain, generators.concat(options.alsoDefined ?? []), size);
    if (options.extend && !hasExtensions(field)) throw new NotImplementedError("extensions of this field");
    [this.field, this.convert] = [field, convert];
    const ring = (this.ring = parameterRing(field, variableCount));
    this.equations = generators.map((f) => transfer(f, ring, undefined, convert));
  }

  /** A point, checked against the equations, or undefined if a bounded search finds none that `accepts` takes. */
  next(accepts?: (point: Point) => boolean): Point | undefined {
    const { graph, source } = (this.prepared ??= this.prepare());
    let found: Point | undefined;
    const liftsWell = (below: Point): boolean => {
      for (let draw = 0; draw < REDRAWS; draw++) {
        const lifted = graph.above(below);
        const point: Point = { ...lifted, convert: (c) => lifted.convert(this.convert(c)) };
        if (!(this.options.avoidsOrigin && isOrigin(point)) && (accepts?.(point) ?? true)) {
          if (!liesOn(lifted, this.equations)) throw new Error("a sampled point is not on the variety");
          found = point;
          return true;
        }
        if (lifted === below) break;
      }
      return false;
    };
    return source.draw(liftsWell) && found;
  }

  private prepare(): { graph: Graph; source: PointSource } {
    const graph = new Graph(this.ring, this.equations);
    return { graph, source: this.sourceFor(graph) };
  }

  private sourceFor({ ring, equations }: Graph): PointSource {
    const { options } = this;
    // The relations of a quotient are a Gröbner basis, so its codimension costs nothing.
    const whole = this.ideal.ring;
    const firstSize = whole.isQuotient ? Math.max(1, ring.variableCount - ringDimension(whole)) : 1;
    if (equations.some((f) => f.isConstant())) return { draw: () => undefined };
    if (equations.length === 0) {
      const point = rationalPoint(this.field, []);
      return { draw: (accepts) => ([1, 2, 3].some(() => accepts(point)) ? point : undefined) };
    }
    if (options.only === "sections") return new SectionSource(ring, equations, options, firstSize);
    const ideal = new Ideal(ring, equations);
    if (options.only === "projection") return new FibreSource(ideal, options);
    return componentSource(ideal, options.reach ?? "quick", options, firstSize);
  }
}
