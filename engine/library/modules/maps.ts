// Maps whose source or target is not free. Most work is done on the matrix between the covers.
import { divideModulo } from "../../algebra/modules/division";
import { identityMap, mapDirectSum, moduleDirectSum, tensorMaps } from "../../algebra/modules/functors";
import { moduleRank } from "../../algebra/modules/invariants";
import { Module } from "../../algebra/modules/module";
import { ModuleMap, sameGenerators } from "../../algebra/modules/module-map";
import { withRelations } from "../../algebra/modules/submodules";
import type { Degree } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { NotImplementedError, UserError } from "../../runtime/errors";
import {
  anything,
  binary,
  bool,
  builtin,
  callBuiltin,
  type Declaration,
  either,
  extend,
  func,
  int,
  type Kind,
  listOf,
  natural,
  nothing,
  operator,
  option,
  optionPair,
  orNull,
  splicedListOf,
  symbolNamed,
  tuple,
  type Value,
} from "../declare";
import { areFree } from "../matrices/maps";
import { identityFunctor, matrixKind } from "../matrices/values";
import { degreeKind, elementKind, polyKind, polyValue, ringKind } from "../rings/api";
import { mapKind, moduleOrIdealKind, nonFreeMapKind } from "./kinds";
import { moduleKind } from "./types";

const notAllFree = (...args: Value[]): boolean => !areFree(...args) || args.some((arg) => arg instanceof ModuleMap);
const entriesKind = {
  ...either(listOf(anything), func, matrixKind, elementKind),
  from: (value: Value): Value => value,
  to: (value: Value): Value => value,
};

function mapBetween(target: Module, source: Module | Value, entries: Value, degree: Degree | null): ModuleMap {
  const options = degree ? [optionPair(symbolNamed("Degree"), degreeKind.to(degree))] : [];
  const cover = source instanceof Module ? source.cover() : source;
  const given = entries instanceof ModuleMap ? entries.matrix : entries;
  const matrix = matrixKind.from(callBuiltin("map", target.cover(), cover, given, ...options));
  return new ModuleMap(
    target,
    source instanceof Module ? source : Module.free(matrix.ring, matrix.sourceDegrees),
    matrix,
  ).reduced();
}

function expectSame(a: Module, b: Module, what: string): void {
  if (!sameGenerators(a, b)) throw new UserError(`expected maps with the same ${what}`);
}

function combine(f: ModuleMap, g: ModuleMap, how: "add" | "sub"): ModuleMap {
  expectSame(f.target, g.target, "target");
  expectSame(f.source, g.source, "source");
  return f.with(f.matrix[how](g.matrix)).reduced();
}

function equalMaps(f: ModuleMap, g: ModuleMap): boolean {
  const isComparable = f.ring === g.ring && sameGenerators(f.target, g.target) && sameGenerators(f.source, g.source);
  return isComparable && f.with(f.matrix.sub(g.matrix)).isZero();
}

const scaled = (factor: Value, map: ModuleMap): ModuleMap =>
  map.with(matrixKind.from(binary("*", factor, map.matrix))).reduced();

function isScalar(map: ModuleMap, f: Poly): boolean {
  return f.isZero() ? map.isZero() : equalMaps(map, scaled(polyValue(f), identityMap(map.source)));
}

function selectColumns(map: ModuleMap, columns: readonly number[]): ModuleMap {
  const matrix = map.matrix.submatrix(undefined, columns);
  return new ModuleMap(map.target, Module.free(map.ring, matrix.sourceDegrees), matrix);
}

function sideBySide(f: ModuleMap, g: ModuleMap): ModuleMap {
  expectSame(f.target, g.target, "target");
  return new ModuleMap(f.target, moduleDirectSum(f.source, g.source), f.matrix.concatColumns(g.matrix));
}

function stacked(f: ModuleMap, g: ModuleMap): ModuleMap {
  expectSame(f.source, g.source, "source");
  return new ModuleMap(moduleDirectSum(f.target, g.target), f.source, f.matrix.concatRows(g.matrix));
}

/** A map h with g h = f, when the image of f lies in that of g. */
function factorThrough(f: ModuleMap, g: ModuleMap): ModuleMap {
  expectSame(f.target, g.target, "target");
  const lifted = new ModuleMap(g.source, f.source, divideModulo(f.images(), g.images(), g.target.relations).quotient);
  if (!lifted.isWellDefined())
    throw new NotImplementedError("factoring a map from a module that is not free, when lifting its generators fails");
  return lifted.reduced();
}

function inverseMap(map: ModuleMap): ModuleMap {
  if (!map.isSurjective() || !map.isInjective()) throw new UserError("the map is not invertible");
  return factorThrough(identityMap(map.target), map);
}

function inducedMap(target: Module, source: Module, given?: ModuleMap): ModuleMap {
  const inside = given && ModuleMap.induced(given.source, source);
  const map = ModuleMap.induced(target, source, inside && given.after(inside).images());
  if (!map.isWellDefined()) throw new UserError("the induced map is not well defined");
  return map;
}

/** The operator on two maps, of which at least one is not between free modules. */
function onTwoMaps<R>(
  name: string,
  result: Kind<R>,
  doc: string,
  implementation: (f: ModuleMap, g: ModuleMap) => R,
): Declaration {
  return operator(name)
    .on([nonFreeMapKind, mapKind], result, doc, implementation)
    .on([mapKind, nonFreeMapKind], result, doc, implementation);
}

export const maps: Declaration[] = [
  extend("map", {
    options: { Degree: option(orNull(degreeKind), null, "The degree of the map; by default zero.") },
  }).on(
    [moduleKind, either(moduleKind, natural, nothing), entriesKind],
    mapKind,
    "Between any modules: the entries give the images of the generators. Use `isWellDefined` to check them.",
    (target, source, entries, o) =>
      mapBetween(target, typeof source === "number" ? BigInt(source) : (source ?? null), entries, o.Degree),
    notAllFree,
  ),
  builtin("inducedMap", {
    summary: "The map between two subquotients that the identity, or a given map, induces.",
    example: "R = QQ[x,y]\ninducedMap(R^1, module ideal(x, y))",
  })
    .on([moduleKind, moduleKind], mapKind, "To the first module from the second.", (target, source) =>
      inducedMap(target, source),
    )
    .on([moduleKind, moduleKind, mapKind], mapKind, "The one that this map induces.", inducedMap),
  operator("_")
    .on(
      [identityFunctor.kind, moduleKind],
      mapKind,
      "The identity map.",
      (_, module) => identityMap(module),
      notAllFree,
    )
    .on(
      [nonFreeMapKind, tuple(int, int)],
      polyKind,
      "An entry.",
      (map, [i, j]) => map.matrix.submatrix([i], [j]).rows[0][0],
    )
    .on([nonFreeMapKind, splicedListOf(int)], mapKind, "These columns, as a map from a free module.", selectColumns)
    .on(
      [moduleOrIdealKind, splicedListOf(int)],
      mapKind,
      "The map from a free module onto these generators.",
      (module, indices) => selectColumns(identityMap(module), indices),
    ),
  operator("^").on(
    [moduleKind, splicedListOf(int)],
    matrixKind,
    "The projection of a free module onto these summands.",
    (module, indices) => {
      if (!module.isFree) throw new UserError("expected a free module");
      return module.generatorMatrix().submatrix(indices, undefined);
    },
  ),
  onTwoMaps("*", mapKind, "The composite.", (f, g) => f.after(g)),
  onTwoMaps("+", mapKind, "The sum.", (f, g) => combine(f, g, "add")),
  onTwoMaps("-", mapKind, "The difference.", (f, g) => combine(f, g, "sub")),
  onTwoMaps("==", bool, "Whether they are the same map.", equalMaps),
  onTwoMaps("++", mapKind, "The direct sum.", mapDirectSum),
  onTwoMaps("**", mapKind, "The tensor product.", tensorMaps),
  onTwoMaps("|", mapKind, "The map from the sum of the sources.", sideBySide),
  onTwoMaps("||", mapKind, "The map to the sum of the targets.", stacked),
  onTwoMaps("//", mapKind, "The first, lifted along the second.", factorThrough),
  operator("-").on([nonFreeMapKind], mapKind, "The negative.", (map) => scaled(-1n, map)),
  operator("*")
    .on([elementKind, nonFreeMapKind], mapKind, "A multiple.", (f, map) => scaled(polyValue(f), map))
    .on([nonFreeMapKind, elementKind], mapKind, "A multiple.", (map, f) => scaled(polyValue(f), map)),
  operator("==")
    .on([nonFreeMapKind, elementKind], bool, "Whether the map is zero, or this multiple of the identity.", isScalar)
    .on([elementKind, nonFreeMapKind], bool, "The same.", (f, map) => isScalar(map, f)),
  operator("**")
    .on(
      [mapKind, moduleKind],
      mapKind,
      "With the identity of any module.",
      (map, module) => tensorMaps(map, identityMap(module)),
      notAllFree,
    )
    .on(
      [moduleKind, mapKind],
      mapKind,
      "With the identity of any module.",
      (module, map) => tensorMaps(identityMap(module), map),
      notAllFree,
    ),
  operator("^").on([nonFreeMapKind, int], mapKind, "A power; -1 gives the inverse.", (map, exponent) => {
    if (exponent === -1) return inverseMap(map);
    expectSame(map.source, map.target, "source and target");
    const base = exponent < 0 ? inverseMap(map) : map;
    return map.with(matrixKind.from(binary("^", base.matrix, BigInt(Math.abs(exponent))))).reduced();
  }),
  extend("inverse").on([nonFreeMapKind], mapKind, "The inverse of an isomorphism of modules.", inverseMap),
  extend("source").on([nonFreeMapKind], moduleKind, "The source of a map of modules.", (map) => map.source),
  extend("target").on([nonFreeMapKind], moduleKind, "The target of a map of modules.", (map) => map.target),
  extend("matrix").on(
    [nonFreeMapKind],
    matrixKind,
    "The matrix of a map of modules, on their generators.",
    (map) => map.matrix,
  ),
  extend("cover").on([mapKind], matrixKind, "The matrix of the map, on the generators.", (map) => map.matrix),
  extend("super").on(
    [mapKind],
    mapKind,
    "The same map, into the ambient quotient of its target.",
    (map) => new ModuleMap(Module.cokernel(map.target.relationMatrix()), map.source, map.images()),
  ),
  extend("entries").on(
    [nonFreeMapKind],
    listOf(listOf(polyKind)),
    "Those of the matrix of a map of modules.",
    (map) => map.matrix.rows,
  ),
  extend("numRows").on([nonFreeMapKind], int, "The number of generators of the target.", (map) => map.matrix.rowCount),
  extend("numColumns").on(
    [nonFreeMapKind],
    int,
    "The number of generators of the source.",
    (map) => map.matrix.columnCount,
  ),
  extend("ring").on([nonFreeMapKind], ringKind, "The ring of a map of modules.", (map) => map.ring),
  extend("degree").on([nonFreeMapKind], degreeKind, "The degree of a map of modules.", (map) => map.matrix.degree),
  extend("rank").on([nonFreeMapKind], int, "The rank of the image of a map of modules.", (map) =>
    moduleRank(map.image()),
  ),
  extend("isHomogeneous").on([nonFreeMapKind], bool, "Whether the map and its modules are homogeneous.", (map) =>
    map.isHomogeneous(),
  ),
  extend("isWellDefined").on([mapKind], bool, "Whether the map respects the relations of its source.", (map) =>
    map.isWellDefined(),
  ),
  extend("isInjective").on([mapKind], bool, "Whether the kernel is zero.", (map) => map.isInjective()),
  builtin("isSurjective", {
    summary: "Whether a map of modules is onto.",
    example: "R = QQ[x]\nisSurjective matrix {{x, x + 1}}",
  }).on([mapKind], bool, "Whether the cokernel is zero.", (map) => map.isSurjective()),
  builtin("isIsomorphism", {
    summary: "Whether a map has an inverse.",
    example: "R = QQ[x]\nisIsomorphism matrix {{1, x}, {0, 1}}",
  }).on([mapKind], bool, "Whether a map of modules is bijective.", (map) => map.isSurjective() && map.isInjective()),
  extend("coimage", { example: "R = QQ[x,y]\ncoimage vars R" }).on(
    [mapKind],
    moduleKind,
    "The source of a map of modules, modulo its kernel.",
    (map) => withRelations(map.source, map.kernel().generatorMatrix()),
  ),
];
