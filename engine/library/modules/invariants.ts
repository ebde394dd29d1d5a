import { moduleBasis, moduleCodimension, moduleDegree, moduleDimension } from "../../algebra/modules/invariants";
import type { Module } from "../../algebra/modules/module";
import { isGradedModule } from "../../algebra/modules/resolution";
import type { Degree } from "../../polynomials/grading";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { type Declaration, either, extend, int, integer, intOrInfinity, splicedListOf } from "../declare";
import { checkedDegree } from "../rings/api";
import { mapKind } from "./kinds";
import { moduleKind } from "./types";

const boundKind = either(intOrInfinity, splicedListOf(int));

function bound(ring: Ring, given: number | Degree): Degree {
  if (typeof given !== "number") return checkedDegree(ring, given);
  return Number.isFinite(given) ? checkedDegree(ring, [given]) : ring.zeroDegree.map(() => given);
}

function lengthOf(module: Module): number {
  return moduleDimension(module) > 0 ? Infinity : moduleBasis(module).source.generatorCount;
}

export const invariants: Declaration[] = [
  extend("dim").on([moduleKind], int, "The Krull dimension of a module; -1 if it is zero.", moduleDimension),
  extend("codim").on(
    [moduleKind],
    intOrInfinity,
    "The dimension of the ring less that of the module.",
    moduleCodimension,
  ),
  extend("degree").on([moduleKind], integer, "The multiplicity of a module.", moduleDegree),
  extend("length").on([moduleKind], intOrInfinity, "The length of a graded module.", (module) => {
    if (!isGradedModule(module))
      throw new UserError("expected a homogeneous module; `degree` gives the dimension over the field");
    return lengthOf(module);
  }),
  extend("basis")
    .on([moduleKind], mapKind, "Of a module of finite dimension over the field, as a map into it.", (module) =>
      moduleBasis(module),
    )
    .on([boundKind, moduleKind], mapKind, "Of one degree of a module.", (degree, module) =>
      moduleBasis(module, { low: bound(module.ring, degree), high: bound(module.ring, degree) }),
    )
    .on([boundKind, boundKind, moduleKind], mapKind, "Of a range of degrees of a module.", (low, high, module) =>
      moduleBasis(module, { low: bound(module.ring, low), high: bound(module.ring, high) }),
    ),
];
