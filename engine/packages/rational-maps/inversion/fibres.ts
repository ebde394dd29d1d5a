// Proofs that a map is not birational onto its image.
import { Ideal } from "../../../algebra/ideal";
import { specialization } from "../../../algebra/matrices/specialization";
import type { Scalar } from "../../../fields/domain";
import { QQ } from "../../../fields/rationals";
import { indices, rankOfRows } from "../../../linear/dense";
import { monomialDimension } from "../../../polynomials/monomial-ideal";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { evaluatorAt, transfer } from "../../../polynomials/substitution";
import { random } from "../../../runtime/context";
import { ontoImage } from "../image";
import type { RationalMap } from "../rational-map";
import { varietyDimension } from "../varieties";
import type { Method } from "./method";

const FIELD_SIZES = [2 ** 6, 2 ** 8, 2 ** 12];

/**
 * By Zariski's main theorem, the fibre of a birational map over a smooth point is one reduced point if it is finite
 * and not empty. This looks at the part of one random fibre that lies in a chart. The target must be `image`, a variety
 * of the dimension of the source, or else a projective space of that dimension.
 */
function hasLongFibre({ source, forms }: RationalMap, image: Ring, size: number): boolean {
  const isRational = source.domain === QQ;
  const { field, convert } = isRational
    ? { field: source.domain, convert: undefined }
    : specialization(source.domain, [], size);
  const draw = (count: number): Scalar[] =>
    indices(count).map(() => (field.size ? field.random(random()) : field.fromInteger(1 + random().below(size))));
  const isSpace = image.relations.length === 0;
  const point = isSpace ? draw(forms.length) : forms.map(evaluatorAt(field, draw(source.variableCount), convert));
  const pivot = point.findIndex((c) => !field.isZero(c));
  const valueOf = evaluatorAt(field, point, convert);
  const gradients = image.relations.map((f) => forms.map((_, v) => valueOf(f.derivative(v))));
  if (pivot < 0 || rankOfRows(field, gradients) < forms.length - 1 - varietyDimension(image)) return false;

  // The place of the chart's variable is taken by an inverse of one form.
  const chart = source.variables.findLastIndex((x) => !x.isZero());
  const ring = Ring.scratch(field, source.variableCount);
  const positions = source.names.map((_, v) => (v === chart ? -1 : v));
  const move = (f: Poly): Poly => transfer(f, ring, positions, convert);
  const affine = forms.map(move);
  const leads = new Ideal(ring, [
    ...source.relations.map(move),
    ...affine.map((f, i) => f.scale(point[pivot]).sub(affine[pivot].scale(point[i]))),
    affine[pivot].mul(ring.variables[chart]).sub(ring.one),
  ]).leadMonomials();
  const isLinear = (lead: Int32Array): boolean => lead.reduce((a, b) => a + b, 0) === 1;
  return monomialDimension(leads, ring.variableCount) === 0 && !leads.every(isLinear);
}

/** It can only refute. */
export function fibreTest(map: RationalMap): Method {
  let tried = 0;
  return {
    name: "the image and one fibre",
    attempt() {
      const dimension = varietyDimension(map.source);
      const isOntoSpace = map.forms.length - 1 === dimension;
      const target = (): Ring => ontoImage(map).target;
      if (!isOntoSpace && varietyDimension(target()) < dimension) return null;
      if (!isOntoSpace && map.source.relations.length > 0) return "gives up";
      for (; tried < FIELD_SIZES.length; tried++) {
        if (hasLongFibre(map, isOntoSpace ? map.target.ambient : target(), FIELD_SIZES[tried])) return null;
      }
      return varietyDimension(target()) < dimension ? null : "gives up";
    },
  };
}
