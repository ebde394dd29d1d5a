import { Ideal } from "../../algebra/ideal";
import { Matrix } from "../../algebra/matrix";
import { divideModulo } from "../../algebra/modules/division";
import { moduleDirectSum, tensorModules } from "../../algebra/modules/functors";
import { Module } from "../../algebra/modules/module";
import { ModuleMap } from "../../algebra/modules/module-map";
import { moduleGenerators, presentation, prune, trim } from "../../algebra/modules/presentation";
import { cyclicModule, span } from "../../algebra/modules/submodules";
import { entry, setEntry } from "../../language/indexing";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import {
  anything,
  binary,
  bool,
  builtin,
  callBuiltin,
  type Declaration,
  declareSymbol,
  either,
  extend,
  listOf,
  operator,
  orNull,
  sequenceOf,
  symbolNamed,
  type Value,
} from "../declare";
import { idealKind } from "../ideals/values";
import { matrixKind } from "../matrices/values";
import { definingIdeal, polyKind, quotientRing, ringKind, ringMapKind } from "../rings/api";
import { mapKind, mapValue, moduleLikeKind } from "./kinds";
import { moduleKind } from "./types";
import { sumOfModules } from "./summands";

const asMap = (f: Poly): ModuleMap => ModuleMap.ofFreeModules(Matrix.fromRows(f.ring, [[f]]));

function pruned(given: Module): Module {
  const { module, inclusion } = prune(given);
  setEntry(
    entry(module, symbolNamed("cache")),
    symbolNamed("pruningMap"),
    mapValue(new ModuleMap(given, module, inclusion)),
  );
  return module;
}

function prunedMap(map: ModuleMap): ModuleMap {
  const [target, source] = [prune(map.target), prune(map.source)];
  const images = map.images().mul(source.inclusion);
  const generators = map.target.generatorMatrix().mul(target.inclusion);
  const { quotient } = divideModulo(images, generators, map.target.relations);
  return new ModuleMap(pruned(map.target), pruned(map.source), quotient).reduced();
}

function subquotientOf(generators: Matrix | null, relations: Matrix | null): Module {
  if (generators) return Module.subquotient(generators, relations ?? undefined);
  if (!relations) throw new UserError("expected generators or relations");
  return Module.cokernel(relations);
}

/** The subquotient whose matrices are the images of this one's. */
function moved(module: Module, move: (matrix: Matrix) => Value): Module {
  const relations = matrixKind.from(move(module.relationMatrix()));
  return module.generators
    ? Module.subquotient(matrixKind.from(move(module.generators)), relations)
    : Module.cokernel(relations);
}

const extended = (module: Module, move: (matrix: Matrix) => Value): Module =>
  moved(Module.cokernel(presentation(module)), move);

function folded(name: string, items: readonly Value[]): Value {
  if (items.length === 0) throw new UserError("expected at least one argument");
  return items.reduce((sum, item) => binary(name, sum, item));
}

const isIdeal = (module: Module): boolean => !module.relations && module.ambientDegrees.length === 1;

export const subquotients: Declaration[] = [
  builtin("module", { summary: "An ideal or a ring as a module.", example: "R = QQ[x,y]\nmodule ideal(x, y)" }).on(
    [moduleLikeKind],
    moduleKind,
    "A submodule of the free module of rank 1.",
    (module) => module,
  ),
  builtin("comodule", {
    summary: "The quotient of the ambient module by an ideal or a submodule.",
    example: "R = QQ[x,y]\ncomodule ideal(x, y)",
  })
    .on([idealKind], moduleKind, "`R^1/I`.", cyclicModule)
    .on([moduleKind], moduleKind, "`(super M)/M`.", (module) => Module.cokernel(span(module))),
  extend("quotient").on([idealKind], ringKind, "`R/I`.", quotientRing),
  builtin("image", { summary: "The image of a map.", example: "R = QQ[x,y]\nimage matrix {{x, y}, {y, 0}}" })
    .on([mapKind], moduleKind, "The submodule of the target that the columns generate.", (map) => map.image())
    .on([polyKind], moduleKind, "The multiples of the element.", (f) => asMap(f).image()),
  builtin("cokernel", {
    summary: "The target of a map modulo its image.",
    aliases: ["coker"],
    example: "R = QQ[x,y]\ncoker matrix {{x, y}, {y, 0}}",
  })
    .on([mapKind], moduleKind, "The module that the matrix presents.", (map) => map.cokernel())
    .on([polyKind], moduleKind, "The ring modulo the element.", (f) => asMap(f).cokernel()),
  extend("kernel", { example: "R = QQ[x,y]\nkernel matrix {{x^2, x*y}}" })
    .on([mapKind], moduleKind, "The submodule of the source that the map sends to zero.", (map) => map.kernel())
    .on([polyKind], moduleKind, "The kernel of multiplication by the element.", (f) => asMap(f).kernel()),
  builtin("subquotient", {
    summary: "The module with given generators and relations in a free module.",
    example: "R = QQ[x,y]\nsubquotient(matrix {{x, y}}, matrix {{x^2, y^2}})",
  }).on(
    [orNull(matrixKind), orNull(matrixKind)],
    moduleKind,
    "`(image G + image R)/(image R)`; either may be left out.",
    subquotientOf,
  ),
  extend("generators").on(
    [moduleKind],
    matrixKind,
    "The generators, as columns in the ambient free module.",
    (module) => module.generatorMatrix(),
  ),
  builtin("relations", {
    summary: "The relations of a module, as columns in its ambient free module.",
    example: "R = QQ[x]\nrelations coker vars R",
  }).on([moduleKind], matrixKind, "As they were given.", (module) => module.relationMatrix()),
  extend("ambient").on([moduleKind], moduleKind, "The free module of which it is a subquotient.", (module) =>
    module.ambient(),
  ),
  builtin("cover", {
    summary: "The free module on the generators of a module.",
    example: "R = QQ[x,y]\ncover module ideal(x, y^2)",
  }).on([moduleKind], moduleKind, "With the degrees of the generators.", (module) => module.cover()),
  builtin("super", {
    summary: "The quotient of a free module in which a subquotient lies.",
    example: "R = QQ[x]\nI = ideal x\nsuper(I/I^2)",
  }).on([moduleKind], moduleKind, "The cokernel of the relations.", (module) =>
    Module.cokernel(module.relationMatrix()),
  ),
  extend("ideal").on([moduleKind], idealKind, "A submodule of the free module of rank 1, as an ideal.", (module) => {
    if (!isIdeal(module)) throw new UserError("expected a submodule of a free module of rank 1");
    return new Ideal(module.ring, module.generatorMatrix().rows[0]);
  }),
  builtin("presentation", {
    summary: "A matrix whose cokernel is a given module.",
    example: "R = QQ[x,y]\npresentation module ideal(x^2, x*y)",
  })
    .on([moduleKind], matrixKind, "The relations among its generators.", presentation)
    .on([ringKind], matrixKind, "The row of the relations of a quotient ring.", (ring) =>
      definingIdeal(ring).generatorMatrix(),
    ),
  builtin("minimalPresentation", {
    summary: "An isomorphic module with few generators and relations; both are minimal when it is graded.",
    details: "For `N = prune M`, the isomorphism from `N` to `M` is `N.cache.pruningMap`.",
    aliases: ["prune"],
    example: "R = QQ[x,y]\nprune coker matrix {{1, x}, {y, x^2}}",
  })
    .on([moduleKind], moduleKind, "As a cokernel, or a free module.", pruned)
    .on([mapKind], mapKind, "The same map, between the pruned modules.", prunedMap),
  declareSymbol("pruningMap", "`(prune M).cache.pruningMap` is the isomorphism from `prune M` to `M`."),
  extend("trim").on(
    [moduleKind],
    moduleKind,
    "The same subquotient, with minimal generators and relations when it is graded.",
    trim,
  ),
  extend("mingens").on(
    [moduleKind],
    matrixKind,
    "Generators in the ambient free module, minimal when it is graded.",
    moduleGenerators,
  ),
  builtin("isSubmodule", {
    summary: "Whether a module is given as a submodule of a free module.",
    example: "isSubmodule QQ^2",
  }).on([anything], bool, "True when it has no relations.", (value) => value instanceof Module && !value.relations),
  builtin("isQuotientModule", {
    summary: "Whether a module is given as a quotient of a free module.",
    example: "isQuotientModule QQ^2",
  }).on(
    [anything],
    bool,
    "True when its generators are those of the free module.",
    (value) => value instanceof Module && !value.generators,
  ),
  builtin("isModule", { summary: "Whether a value is a module.", example: "isModule QQ^2" }).on(
    [anything],
    bool,
    "False for ideals and rings.",
    (value) => value instanceof Module,
  ),
  extend("isIdeal").on([moduleKind], bool, "Whether it is a submodule of a free module of rank 1.", isIdeal),
  builtin("directSum", { summary: "The direct sum of modules or of matrices.", example: "directSum(QQ^1, QQ^2, QQ^3)" })
    .on([either(sequenceOf(anything), listOf(anything))], anything, "They are joined by `++`.", (items) =>
      items.length > 0 && items.every((item) => item instanceof Module) ? sumOfModules(items) : folded("++", items),
    )
    .on([moduleKind], moduleKind, "The module itself.", (module) => module),
  extend("tensor", { example: "tensor(QQ^2, QQ^3)" }).on(
    [moduleKind, moduleKind],
    moduleKind,
    "The tensor product of modules.",
    tensorModules,
  ),
  operator("++")
    .on([moduleKind, ringKind], moduleKind, "The direct sum with the ring.", (module, ring) =>
      moduleDirectSum(module, Module.free(ring, 1)),
    )
    .on([ringKind, moduleKind], moduleKind, "The direct sum with the ring.", (ring, module) =>
      moduleDirectSum(Module.free(ring, 1), module),
    ),
  operator("SPACE").on(
    [ringMapKind, moduleKind],
    moduleKind,
    "The subquotient with the images of its generators and relations.",
    (f, module) => moved(module, (matrix) => binary("SPACE", f, matrix)),
  ),
  operator("**")
    .on([ringMapKind, moduleKind], moduleKind, "The module with its scalars extended along the map.", (f, module) =>
      extended(module, (matrix) => binary("SPACE", f, matrix)),
    )
    .on([moduleKind, ringKind], moduleKind, "The module with its scalars extended to the ring.", (module, ring) =>
      module.ring === ring ? module : extended(module, (matrix) => binary("**", matrix, ringKind.to(ring))),
    )
    .on([ringKind, moduleKind], anything, "The same.", (ring, module) => binary("**", module, ringKind.to(ring))),
  extend("substitute").on(
    [moduleKind, anything],
    moduleKind,
    "Substitutes in the generators and the relations.",
    (module, how) => moved(module, (matrix) => callBuiltin("substitute", matrix, how)),
  ),
];
