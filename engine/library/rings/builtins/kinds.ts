import { Ideal } from "../../../algebra/ideal";
import { Matrix } from "../../../algebra/matrix";
import type { Degree } from "../../../polynomials/grading";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { either, type Kind, mapped } from "../../declare";
import { idealKind } from "../../ideals/values";
import { matrixKind } from "../../matrices/values";
import { moveMatrix, polyValue } from "../promotion";
import { elementKind } from "../values";

/** What a homomorphism can be applied to. */
export type Movable = Poly | Matrix | Ideal;

export const movableKind: Kind<Movable> = {
  ...either(elementKind, matrixKind, idealKind),
  to: (object) => (object instanceof Matrix || object instanceof Ideal ? object : polyValue(object)),
};

/** The same kind of object over `target`, with `image` applied to its entries or generators. */
export function moved(
  object: Movable,
  target: Ring,
  image: (f: Poly) => Poly,
  degreeMap?: (degree: Degree) => Degree,
): Movable {
  if (object instanceof Matrix) return moveMatrix(object, target, image, degreeMap);
  return object instanceof Ideal
    ? new Ideal(
        target,
        object.generators.map((f) => image(f)),
      )
    : image(object);
}

export function entriesOf(object: Movable): readonly Poly[] {
  return object instanceof Matrix ? object.rows.flat() : object instanceof Ideal ? object.generators : [object];
}

/** A matrix; an element stands for a 1 by 1 matrix, and an ideal for the row of its generators. */
export const asMatrixKind: Kind<Matrix> = mapped(movableKind, (object) =>
  object instanceof Matrix ? object : Matrix.fromRows(object.ring, [entriesOf(object)]),
);
