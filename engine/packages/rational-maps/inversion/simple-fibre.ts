// A proof that a map is birational onto its image, which needs neither the image nor the inverse.
import { Ideal } from "../../../algebra/ideal";
import { degree, dimension } from "../../../algebra/ideals";
import { Matrix } from "../../../algebra/matrix";
import { syzygies } from "../../../algebra/modules/syzygies";
import { sum } from "../../../polynomials/addition";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { evaluatorAt, transfer } from "../../../polynomials/substitution";
import { randomAffinePoint, reducedRing, workingField } from "../../working-field";
import type { RationalMap } from "../rational-map";
import type { Inversion, Method } from "./method";

/**
 * The syzygies of the forms cut out a proper scheme that holds the graph. If its fibre over the image of one point is
 * that point, reduced, then it embeds in the target nearby (Nakayama). The point may lie modulo a prime.
 */
function hasSimpleFibre({ source, forms }: RationalMap, columns: readonly (readonly Poly[])[]): boolean {
  const ground = workingField(source.domain, source.relations.concat(forms, columns.flat()));
  const point = randomAffinePoint(reducedRing(source, ground));
  const move = (f: Poly): Poly => transfer(f, ring, undefined, (c) => point.convert(ground.convert(c)));
  const ring = Ring.scratch(point.field, source.variableCount);
  const values = forms.map(move).map(evaluatorAt(point.field, point.coordinates));
  if (values.every((c) => point.field.isZero(c))) return false;
  const equations = columns.map((column) =>
    sum(
      ring,
      column.map((f, i) => move(f).scale(values[i])),
    ),
  );
  const fibre = new Ideal(ring, source.relations.map(move).concat(equations));
  return dimension(fibre) === 1 && degree(fibre) === 1n;
}

/** It can only confirm, and leaves the forms to `inversion`. */
export function simpleFibreTest(map: RationalMap, inversion: Inversion): Method {
  let columns: readonly (readonly Poly[])[] | undefined;
  return {
    name: "the syzygies at one point",
    attempt() {
      columns ??= syzygies(Matrix.fromRows(map.source, [map.forms]), { allowRedundant: true }).columns();
      return hasSimpleFibre(map, columns) ? inversion : "gives up";
    },
  };
}
