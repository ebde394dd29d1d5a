// Points by projection: a point of the image hypersurface, and then one of the fibre above it.
import { Ideal } from "../../algebra/ideal";
import { dimension } from "../../algebra/ideals";
import { transfer } from "../../polynomials/substitution";
import { parameterRing, restrictTo } from "./linear-spaces";
import { imageOf, type Point, type PointSource } from "./point";
import { type Projection, projectionToHypersurface } from "./projections";
import { pointOfSection, type SectionOptions, SectionSource } from "./sections";

const PROJECTIONS = 4;

export class FibreSource implements PointSource {
  private readonly codimension: number;
  private current: { projection: Projection; below: SectionSource } | undefined;

  constructor(
    private readonly ideal: Ideal,
    private readonly options: SectionOptions,
  ) {
    this.codimension = ideal.ring.variableCount - (options.dimensionOf ?? dimension)(ideal);
  }

  draw(accepts: (point: Point) => boolean): Point | undefined {
    if (this.codimension > this.ideal.ring.variableCount) return undefined;
    for (let attempt = 0; attempt < PROJECTIONS; attempt++) {
      const { projection, below } = (this.current ??= this.project(attempt));
      let found: Point | undefined;
      below.draw((point) => (found = this.above(projection, point, accepts)) !== undefined);
      if (found) return found;
      this.current = undefined;
    }
    return undefined;
  }

  private project(attempt: number): NonNullable<FibreSource["current"]> {
    const { ideal, options } = this;
    const replacement = options.replacement ?? (attempt === 0 ? "Binomial" : "Full");
    const change = { replacement, mostReplaced: Infinity, homogeneous: true };
    const projection = projectionToHypersurface(ideal, change, this.codimension);
    const ring = parameterRing(ideal.ring.domain, projection.image.ring.variableCount);
    const equation = transfer(projection.image.generators[0], ring);
    options.log?.(`projected to a hypersurface of degree ${equation.totalDegree()} in ${ring.variableCount} variables`);
    return { projection, below: new SectionSource(ring, [equation], options) };
  }

  private above({ moved, inverse }: Projection, base: Point, accepts: (point: Point) => boolean): Point | undefined {
    const parameters = parameterRing(base.field, this.codimension - 1);
    const coordinates = parameters.variables.concat(base.coordinates.map((c) => parameters.constant(c)));
    const fibre = new Ideal(parameters, restrictTo({ parameters, coordinates }, moved, base.convert));
    const outer = (inner: Point): Point =>
      imageOf({ ...imageOf(inner, coordinates), convert: (c) => inner.convert(base.convert(c)) }, inverse);
    const point = pointOfSection(fibre, (inner) => accepts(outer(inner)), this.options);
    return point && outer(point);
  }
}
