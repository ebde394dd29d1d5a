import { Ideal } from "../../algebra/ideal";
import { dimension, eliminate } from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { substituteLinear } from "../../algebra/ideals/linear-substitution";
import { RingMap } from "../../algebra/ring-map";
import type { Scalar } from "../../fields/domain";
import { invertRows } from "../../linear/dense";
import { sum } from "../../polynomials/addition";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { UserError } from "../../runtime/errors";
import { type ChangeOptions, formIn, randomCoordinates } from "./coordinate-changes";
import { parameterRing } from "./linear-spaces";

/** A projection that forgets the first of some new coordinates. */
export interface Projection {
  /** From a polynomial ring on the last variables' names, to the ring of the ideal. */
  readonly map: RingMap;
  /** In the source of `map`. */
  readonly image: Ideal;
  /** The equations of the variety in the new coordinates. */
  readonly moved: readonly Poly[];
  /** The old coordinates in terms of the new. */
  readonly inverse: readonly Poly[];
}

/** The image is the closure of the projected scheme. */
export function genericProjection(ideal: Ideal, dropped: number, options: ChangeOptions): Projection {
  const { ring } = ideal;
  const { domain, variableCount: n } = ring;
  if (dropped > n) throw new UserError(`expected to drop at most ${n} variables, but got ${dropped}`);
  const forms = randomCoordinates(domain, n, options);
  const work = parameterRing(domain, n);
  const shifted = forms.map(({ constant }, v) => work.variables[v].sub(work.constant(constant)));
  const rows = invertRows(
    domain,
    forms.map((form) => form.coefficients),
  ) as ArrayLike<Scalar>[];
  const inverse = rows.map((row) =>
    sum(
      work,
      shifted.map((y, v) => y.scale(row[v])),
    ),
  );
  const moved = nonzero(substituteLinear(ideal.lift().generators, work, inverse));
  const source = new Ring(domain, ring.names.slice(dropped));
  const positions = range(n).map((v) => Math.max(-1, v - dropped));
  const { generators } = eliminate(new Ideal(work, moved), range(dropped));
  const images = forms.slice(dropped).map((form) => formIn(ring, form));
  return {
    map: new RingMap(ring, source, images),
    image: new Ideal(
      source,
      generators.map((f) => transfer(f, source, positions)),
    ),
    moved,
    inverse,
  };
}

/** The image is one hypersurface that contains the projected scheme. The codimension is that in the ambient space. */
export function projectionToHypersurface(
  ideal: Ideal,
  options: ChangeOptions,
  codimension = ideal.ring.variableCount - dimension(ideal),
): Projection {
  if (codimension < 1) throw new UserError("expected an ideal of positive codimension");
  if (codimension > ideal.ring.variableCount)
    throw new UserError("expected a variety that is not empty, of codimension at most the number of variables");
  const projection = genericProjection(ideal, codimension - 1, options);
  const equations = nonzero(projection.image.generators).sort((f, g) => f.totalDegree() - g.totalDegree());
  if (equations.length === 0) {
    throw new UserError(`the projection lies in no hypersurface, so the codimension is less than ${codimension}`);
  }
  return { ...projection, image: new Ideal(projection.image.ring, [equations[0]]) };
}
