import type { Ring } from "../../../polynomials/ring";
import {
  anything,
  builtin,
  type Declaration,
  declareType,
  extend,
  int,
  integer,
  mismatch,
  option,
  symbolNamed,
  type Value,
} from "../../declare";
import { asPrimePower, fieldFrom, finiteField, finiteFieldFrom, fractionFieldOf, partsOf } from "../field-construction";
import { structureOf } from "../structure";
import { polyKind, ringKind, ringTypes } from "../values";
import { tryBaseName, useRing } from "../variables";

function generatorName(given: Value): Value {
  const name = tryBaseName(given ?? symbolNamed("a"));
  if (name === undefined) throw mismatch("a symbol as Variable", given);
  return name;
}

function galoisFieldFrom(ring: Ring, variable: Value): Ring {
  const { kind } = structureOf(ring);
  if (kind === "prime") return finiteField(ring.domain.characteristic, 1, generatorName(variable));
  if (kind === "galois" && variable === null) return ring;
  return finiteFieldFrom(ring, variable === null ? undefined : generatorName(variable));
}

export const fields: Declaration[] = [
  declareType(ringTypes.GaloisField, "The class of the finite fields that `GF` makes."),
  declareType(ringTypes.FractionField, "The class of the fields that `frac` makes."),
  builtin("GF", {
    summary: "A finite field. Its generator is bound to `a`, or to the `Variable`.",
    details: "Up to 2^20 elements the generator is a root of the Conway polynomial. Each call makes a new field.",
    example: "K = GF(9, Variable => w)\nw^2",
    options: { Variable: option(anything, null, "The name of the generator.", { shown: "a" }) },
  })
    .on([integer], ringKind, "With this many elements.", (q, o) =>
      useRing(finiteField(...asPrimePower(q), generatorName(o.Variable))),
    )
    .on([integer, int], ringKind, "With p^n elements.", (p, n, o) =>
      useRing(finiteField(p, n, generatorName(o.Variable))),
    )
    .on([ringKind], ringKind, "From `ZZ/p[a]/(f)`, for an irreducible f.", (ring, o) =>
      useRing(galoisFieldFrom(ring, o.Variable)),
    ),
  builtin("toField", {
    summary: "A quotient by a maximal ideal, as a field that can be the coefficients of a polynomial ring.",
    example: "L = toField(QQ[i]/(i^2 + 1))\n1/(1 + i)",
  }).on([ringKind], ringKind, "Refuses a ring that it finds is no field.", fieldFrom),
  builtin("frac", {
    summary: "The field of fractions of a domain.",
    example: "F = frac(QQ[s, t])\n(s^2 - t^2)/(s*t - t^2)",
  }).on(
    [ringKind],
    ringKind,
    "The same field at each call. A quotient ring is checked to be a domain.",
    fractionFieldOf,
  ),
  extend("numerator").on(
    [polyKind],
    polyKind,
    "Of a fraction in lowest terms; any other element is its own.",
    (f) => partsOf(f).numerator,
  ),
  extend("denominator").on(
    [polyKind],
    polyKind,
    "Of a fraction in lowest terms; 1 for any other element.",
    (f) => partsOf(f).denominator,
  ),
];
