import { tensorModules } from "../../algebra/modules/functors";
import { moduleRank } from "../../algebra/modules/invariants";
import { Module } from "../../algebra/modules/module";
import { isZeroModule, sameModule } from "../../algebra/modules/submodules";
import { type Degree, negateDegree } from "../../polynomials/grading";
import type { Ring } from "../../polynomials/ring";
import { LimitError } from "../../runtime/errors";
import {
  bool,
  builtin,
  type Declaration,
  declareType,
  extend,
  int,
  integer,
  listOf,
  natural,
  operator,
  restricted,
  splicedListOf,
} from "../declare";
import { checkedDegree, degreeKind, ringKind } from "../rings/api";
import { moduleKind, moduleType } from "./types";
import { sumOfModules } from "./summands";

export const zeroKind = restricted(integer, "0, the only integer that can be compared with this", (n) => n === 0n);

/** The bound leaves room to add the degree of any monomial exactly. */
function checkedTwist(ring: Ring, twist: Degree): Degree {
  if (twist.some((entry) => Math.abs(entry) > 2 ** 48)) throw new LimitError("a twist may be at most 2^48 in size");
  return checkedDegree(ring, twist);
}

export const freeModules: Declaration[] = [
  declareType(moduleType, {
    summary: "A graded module: a free module, or a submodule, quotient or subquotient of one.",
    example: "R = QQ[x,y]\nR^{1,2} ++ R^1",
  }),
  operator("^")
    .on([ringKind, natural], moduleKind, "The free module of that rank.", (ring, rank) => Module.free(ring, rank))
    .on(
      [ringKind, splicedListOf(degreeKind)],
      moduleKind,
      "The sum of the twists `R(d)`: its generators have the degrees `-d`.",
      (ring, twists) =>
        Module.free(
          ring,
          twists.map((twist) => negateDegree(checkedTwist(ring, twist))),
        ),
    )
    .on([moduleKind, natural], moduleKind, "The direct sum of that many copies.", (module, count) =>
      tensorModules(Module.free(module.ring, count), module),
    ),
  operator("++").on([moduleKind, moduleKind], moduleKind, "The direct sum.", (M, N) => sumOfModules([M, N])),
  operator("**").on([moduleKind, moduleKind], moduleKind, "The tensor product.", tensorModules),
  operator("==")
    .on([moduleKind, moduleKind], bool, "Whether they are the same subquotient of the same free module.", sameModule)
    .on([moduleKind, zeroKind], bool, "Whether the module is zero.", isZeroModule)
    .on([zeroKind, moduleKind], bool, "Whether the module is zero.", (_, module) => isZeroModule(module)),
  extend("ring").on([moduleKind], ringKind, "The ring of the module.", (module) => module.ring),
  extend("numgens").on([moduleKind], int, "The number of the module's generators.", (module) => module.generatorCount),
  extend("degrees").on(
    [moduleKind],
    listOf(degreeKind),
    "The degrees of the module's generators.",
    (module) => module.degrees,
  ),
  extend("rank").on([moduleKind], int, "The rank of the module.", moduleRank),
  extend("isHomogeneous").on([moduleKind], bool, "Whether its generators and relations are homogeneous.", (module) =>
    module.isHomogeneous(),
  ),
  builtin("isFreeModule", { summary: "Whether a module is given as a free module.", example: "isFreeModule QQ^2" }).on(
    [moduleKind],
    bool,
    "True when it has neither generators nor relations; `prune` it first to learn more.",
    (module) => module.isFree,
  ),
];
