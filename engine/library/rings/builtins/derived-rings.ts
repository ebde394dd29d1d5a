import type { Ideal } from "../../../algebra/ideal";
import { RingMap } from "../../../algebra/ring-map";
import { Ring } from "../../../polynomials/ring";
import {
  anything,
  builtin,
  type Declaration,
  either,
  extend,
  operator,
  option,
  orNull,
  positive,
  restricted,
  sequence,
  type Value,
} from "../../declare";
import { idealKind } from "../../ideals/values";
import { quotientRing } from "../construction";
import { flattenedRing, monoidOfRing, productMonoid, rebuiltRing, tensorProduct } from "../derived-rings";
import { monoidFrom, monoidOptions } from "../monoid-options";
import { promoteIdeal } from "../promotion";
import { monoidKind, ringKind } from "../values";

const flattenOptions = {
  CoefficientRing: option(
    orNull(ringKind),
    null,
    "The ring of the tower to stop at. By default, the first field or `ZZ`.",
  ),
  Result: option(
    restricted(positive, "1, 2 or 3", (n) => n <= 3),
    2,
    "1 for the flat object alone, 2 to add the map to it, and 3 to add the map back.",
  ),
};

function flattened(object: Ring | Ideal, options: { CoefficientRing: Ring | null; Result: number }): Value {
  const ring = object instanceof Ring ? object : object.ring;
  const flat = flattenedRing(ring, options.CoefficientRing ?? Ring.constants(ring.domain));
  const forth = new RingMap(flat, ring, flat.variables);
  const results = [
    object instanceof Ring ? flat : forth.extend(object),
    forth,
    new RingMap(ring, flat, ring.variables),
  ];
  return options.Result === 1 ? results[0] : sequence(results.slice(0, options.Result));
}

export const derivedRings: Declaration[] = [
  operator("/").on([ringKind, idealKind], ringKind, "The quotient ring.", (ring, ideal) =>
    quotientRing(promoteIdeal(ideal, ring)),
  ),
  operator("**").on(
    [ringKind, ringKind],
    ringKind,
    "The tensor product, with the two gradings side by side.",
    (first, second) => tensorProduct(first, second, (m, n) => productMonoid(m, n, true)),
  ),
  builtin("tensor", {
    summary: "A tensor product.",
    options: monoidOptions,
    example: "tensor(QQ[x], QQ[y], Degrees => {1, 1})",
  }).on(
    [ringKind, ringKind],
    ringKind,
    "`R ** S`, with the options of a polynomial ring. `Join => false` adds the two gradings.",
    (first, second, o) =>
      tensorProduct(first, second, (m, n) => {
        const product = productMonoid(m, n, o.Join ?? true);
        return monoidFrom({ ...o, Join: null }, product.variables, product);
      }),
  ),
  builtin("newRing", {
    summary: "A copy of a ring with other variables, degrees or order. It binds no variables until it is named.",
    example: "R = QQ[x, y]\nS = newRing(R, MonomialOrder => Lex)",
    options: monoidOptions,
  }).on([ringKind], ringKind, "Of a polynomial ring or of a quotient.", (ring, o) => {
    const model = monoidOfRing(ring);
    return rebuiltRing(ring, monoidFrom(o, model.variables, model));
  }),
  builtin("flattenRing", {
    summary: "Writes a tower of polynomial and quotient rings as one quotient of one polynomial ring.",
    example: "A = QQ[a]/a^2; B = A[x];\n(F, f) = flattenRing B",
    options: flattenOptions,
  }).on(
    [either(ringKind, idealKind)],
    anything,
    "The flat ring, or the ideal in it, and the isomorphism to it.",
    flattened,
  ),
  extend("monoid").on([ringKind], monoidKind, "That of a polynomial ring.", monoidOfRing),
];
