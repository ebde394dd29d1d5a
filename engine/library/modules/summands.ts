// A direct sum remembers its summands.
import { identityMap, moduleDirectSum } from "../../algebra/modules/functors";
import { Module } from "../../algebra/modules/module";
import { ModuleMap } from "../../algebra/modules/module-map";
import { UserError } from "../../runtime/errors";
import { arrayOf, builtin, type Declaration, listOf, natural, operator } from "../declare";
import { mapKind } from "./kinds";
import { moduleKind } from "./types";

const summands = new WeakMap<Module, readonly Module[]>();

const componentsOf = (module: Module): readonly Module[] => summands.get(module) ?? [module];

/** For one or more modules. The result is a new object, as equal modules may be sums in different ways. */
export function sumOfModules(parts: readonly Module[]): Module {
  const { ring, ambientDegrees, generators, relations } = parts.reduce((sum, part) => moduleDirectSum(sum, part));
  const module = new Module(ring, ambientDegrees, generators, relations);
  summands.set(module, parts);
  return module;
}

/** The sum of the chosen summands, and the places of its generators among the module's. */
function chosen(module: Module, indices: readonly number[]): [Module, number[]] {
  const parts = componentsOf(module);
  if (indices.length === 0 || indices.some((k) => k >= parts.length))
    throw new UserError(`expected indices of summands, below ${parts.length}`);
  const start = (k: number): number => parts.slice(0, k).reduce((count, part) => count + part.generatorCount, 0);
  const places = indices.flatMap((k) => parts[k].degrees.map((_, i) => start(k) + i));
  return [indices.length === 1 ? parts[indices[0]] : sumOfModules(indices.map((k) => parts[k])), places];
}

export const summandDeclarations: Declaration[] = [
  builtin("components", {
    summary: "The summands from which a direct sum was made.",
    example: "components(QQ^1 ++ QQ^2)",
  }).on([moduleKind], listOf(moduleKind), "Any other module is its only summand.", componentsOf),
  operator("_").on([moduleKind, arrayOf(natural)], mapKind, "The inclusion of these summands.", (module, indices) => {
    const [part, places] = chosen(module, indices);
    return new ModuleMap(module, part, identityMap(module).matrix.submatrix(undefined, places));
  }),
  operator("^").on(
    [moduleKind, arrayOf(natural)],
    mapKind,
    "The projection onto these summands.",
    (module, indices) => {
      const [part, places] = chosen(module, indices);
      return new ModuleMap(part, module, identityMap(module).matrix.submatrix(places, undefined));
    },
  ),
];
