import {
  exteriorPowerOfModule,
  ext,
  hom,
  homomorphism,
  identityMap,
  tensorMaps,
  tor,
} from "../../algebra/modules/functors";
import { fittingIdeal } from "../../algebra/modules/invariants";
import { Module } from "../../algebra/modules/module";
import { ModuleMap } from "../../algebra/modules/module-map";
import { UserError } from "../../runtime/errors";
import {
  binary,
  builtin,
  convert,
  type Declaration,
  extend,
  func,
  functor,
  int,
  NativeFunction,
  operator,
  tuple,
} from "../declare";
import { trimmed } from "../ideals/generators";
import { idealKind } from "../ideals/values";
import { ringKind } from "../rings/api";
import { mapKind, moduleLikeKind, moduleOrIdealKind, nonFreeMapKind, vectorKind } from "./kinds";
import { moduleKind } from "./types";

const homArguments = new WeakMap<Module, readonly [source: Module, target: Module]>();

function rememberedHom(source: Module, target: Module): Module {
  const { ring, ambientDegrees, generators, relations } = hom(source, target);
  const module = new Module(ring, ambientDegrees, generators, relations);
  homArguments.set(module, [source, target]);
  return module;
}

/** Hom(f, g), from Hom(target f, source g) to Hom(source f, target g). */
function homOfMaps(f: ModuleMap, g: ModuleMap): ModuleMap {
  const [source, target] = [rememberedHom(f.target, g.source), rememberedHom(f.source, g.target)];
  const outer = tensorMaps(ModuleMap.ofFreeModules(f.matrix.transpose()), g);
  return ModuleMap.induced(target, source, outer.after(ModuleMap.induced(outer.source, source)).images());
}

function homomorphismOf(element: ModuleMap): ModuleMap {
  const ends = homArguments.get(element.target);
  if (!ends || element.matrix.columnCount !== 1) throw new UserError("expected one element of a module that Hom made");
  return homomorphism(...ends, element.images());
}

const ringOf = ({ ring }: Module | ModuleMap): Module => Module.free(ring, 1);

/** The function of two modules for which `Ext^i` or `Tor_i` stands. */
function derived(compute: (index: number, a: Module, b: Module) => Module, index: number): NativeFunction {
  return new NativeFunction((argument) => compute(index, ...convert(tuple(moduleLikeKind, moduleLikeKind), argument)));
}

const extFunctor = functor("Ext", {
  summary: "`Ext^i(M, N)` is an Ext module, pruned. An ideal or a ring stands for itself as a module.",
  example: "R = QQ[x,y]\nExt^2(coker vars R, R)",
});
const torFunctor = functor("Tor", {
  summary: "`Tor_i(M, N)` is a Tor module, pruned.",
  example: "R = QQ[x,y]\nTor_1(coker vars R, coker vars R)",
});

export const functors: Declaration[] = [
  builtin("Hom", {
    summary: "The module of the homomorphisms from one module to another.",
    example: "R = QQ[x,y]\nHom(ideal(x, y), R^1/ideal x)",
  })
    .on(
      [moduleLikeKind, moduleOrIdealKind],
      moduleKind,
      "An ideal or a ring stands for itself as a module.",
      rememberedHom,
    )
    .on(
      [moduleLikeKind, ringKind],
      moduleKind,
      "Into a ring over the module's, such as a quotient, as a module over that ring.",
      (module, ring) => rememberedHom(moduleKind.from(binary("**", module, ringKind.to(ring))), Module.free(ring, 1)),
    )
    .on([mapKind, moduleLikeKind], mapKind, "The map that composing on the right induces.", (f, module) =>
      homOfMaps(f, identityMap(module)),
    )
    .on([moduleLikeKind, mapKind], mapKind, "The map that composing on the left induces.", (module, g) =>
      homOfMaps(identityMap(module), g),
    ),
  builtin("End", { summary: "The module of the endomorphisms of a module.", example: "End QQ^2" }).on(
    [moduleKind],
    moduleKind,
    "`Hom(M, M)`.",
    (module) => rememberedHom(module, module),
  ),
  builtin("homomorphism", {
    summary: "The map for which an element of `Hom(M, N)` stands.",
    example: "R = QQ[x,y]\nH = Hom(ideal(x, y), R^1)\nhomomorphism H_{0}",
  })
    .on([mapKind], mapKind, "The element is the only column.", homomorphismOf)
    .on([vectorKind], mapKind, "For a vector.", (vector) => homomorphismOf(vector.map)),
  builtin("dual", {
    summary: "The dual of a module, a map, a complex or a Betti table.",
    example: "R = QQ[x,y]\ndual R^{1,2}",
  })
    .on([moduleKind], moduleKind, "`Hom(M, R)`.", (module) => rememberedHom(module, ringOf(module)))
    .on([nonFreeMapKind], mapKind, "`Hom(f, R)`.", (map) => homOfMaps(map, identityMap(ringOf(map)))),
  extFunctor.declaration,
  torFunctor.declaration,
  operator("^").on([extFunctor.kind, int], func, "The Ext functor of that index.", (_, index) => derived(ext, index)),
  operator("_").on([torFunctor.kind, int], func, "The Tor functor of that index.", (_, index) => derived(tor, index)),
  extend("exteriorPower").on([int, moduleKind], moduleKind, "Of a module.", exteriorPowerOfModule),
  builtin("fittingIdeal", {
    summary: "A Fitting ideal of a module.",
    example: "R = QQ[x,y]\nfittingIdeal(1, module ideal(x, y))",
  }).on(
    [int, moduleKind],
    idealKind,
    "The ideal that vanishes where the module needs more than this many generators.",
    (index, module) => trimmed(fittingIdeal(index, module)),
  ),
];
