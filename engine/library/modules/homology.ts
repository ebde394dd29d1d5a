import type { ChainComplex } from "../../algebra/modules/chain-complex";
import { Module } from "../../algebra/modules/module";
import { homology, type ModuleMap } from "../../algebra/modules/module-map";
import { isZeroModule } from "../../algebra/modules/submodules";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  bool,
  builtin,
  callBuiltin,
  convert,
  type Declaration,
  declareType,
  extend,
  func,
  functor,
  grid,
  int,
  kindOf,
  NativeFunction,
  netOf,
  newType,
  operator,
  registerClass,
  textOf,
} from "../declare";
import { complexKind } from "./complex-values";
import { zeroKind } from "./free-modules";
import { mapKind } from "./kinds";
import { moduleKind } from "./types";

/** Modules in consecutive places, with no maps between them. */
class GradedModule {
  constructor(
    readonly ring: Ring,
    readonly low: number,
    readonly modules: readonly Module[],
  ) {}
}

const gradedType = newType("GradedModule");
const gradedKind = kindOf(GradedModule, gradedType);

registerClass(GradedModule, {
  type: gradedType,
  text: ({ low, modules }, budget) =>
    `{${modules.map((module, k) => `${low + k} => ${textOf(module, budget)}`).join(", ")}}`,
  net: ({ low, modules }, budget) =>
    grid(modules.flatMap((module, k) => [...(k > 0 ? [[""]] : []), [`${low + k}`, ":", netOf(module, budget)]])),
});

function homologyOf(outgoing: ModuleMap, incoming: ModuleMap): Module {
  if (!outgoing.after(incoming).isZero()) throw new UserError("expected maps whose composite is zero");
  return homology(outgoing, incoming);
}

function homologyAt(place: number, complex: ChainComplex): Module {
  return homologyOf(complex.differential(place), complex.differential(place + 1));
}

function allHomology(complex: ChainComplex): GradedModule {
  return new GradedModule(
    complex.ring,
    complex.low,
    complex.places.map((place) => homologyAt(place, complex)),
  );
}

const functorAt = (place: number): NativeFunction =>
  new NativeFunction((complex) => homologyAt(place, convert(complexKind, complex)));

const homologyFunctor = functor("HH", {
  summary: "`HH_i C` is the homology of a complex at place `i`, `HH^i C` that at place `-i`, and `HH C` all of it.",
  example: "R = QQ[x,y]\nprune HH koszul matrix {{x^2, x*y}}",
});

export const homologyDeclarations: Declaration[] = [
  declareType(gradedType, "A sequence of modules, such as the homology of a complex."),
  homologyFunctor.declaration,
  builtin("homology", {
    summary: "The kernel of one map modulo the image of another.",
    example: "R = QQ[x,y]\nhomology(vars R, x * syz vars R)",
  })
    .on([mapKind, mapKind], moduleKind, "Their composite must be zero.", homologyOf)
    .on([int, complexKind], moduleKind, "At this place of a complex.", homologyAt)
    .on([complexKind], gradedKind, "At each place of a complex.", allHomology),
  operator("SPACE").on([homologyFunctor.kind, complexKind], gradedKind, "The homology at each place.", (_, complex) =>
    allHomology(complex),
  ),
  operator("_")
    .on([homologyFunctor.kind, int], func, "Homology at this place.", (_, place) => functorAt(place))
    .on(
      [gradedKind, int],
      moduleKind,
      "The module at this place.",
      ({ ring, low, modules }, place) => modules[place - low] ?? Module.free(ring, 0),
    ),
  operator("^").on([homologyFunctor.kind, int], func, "Homology at the opposite place.", (_, place) =>
    functorAt(-place),
  ),
  operator("==").on([gradedKind, zeroKind], bool, "Whether all of its modules are zero.", ({ modules }) =>
    modules.every(isZeroModule),
  ),
  extend("minimalPresentation").on(
    [gradedKind],
    gradedKind,
    "Of each of its modules.",
    ({ ring, low, modules }) =>
      new GradedModule(
        ring,
        low,
        modules.map((module) => moduleKind.from(callBuiltin("minimalPresentation", module))),
      ),
  ),
];
