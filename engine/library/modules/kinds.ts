// Maps of modules and elements of modules as values of the language.
import { Ideal } from "../../algebra/ideal";
import { Matrix } from "../../algebra/matrix";
import { Module } from "../../algebra/modules/module";
import { ModuleMap } from "../../algebra/modules/module-map";
import { cyclicModule, idealAsModule } from "../../algebra/modules/submodules";
import type { Ring } from "../../polynomials/ring";
import {
  aligned,
  beside,
  Binding,
  either,
  hashOf,
  type Kind,
  kindOf,
  mapped,
  Net,
  netOf,
  newType,
  registerClass,
  same,
  stack,
  texOf,
  textOf,
  Type,
  type Value,
} from "../declare";
import { idealKind } from "../ideals/values";
import { matrixKind, matrixType } from "../matrices/values";
import { polyCompact, polyText, ringKind } from "../rings/api";
import { moduleExternal } from "./printing";
import { moduleKind } from "./types";

/** To scripts its class is Matrix. A type of its own lets its signatures come before those for free modules. */
const moduleMapType = new Type("Matrix", matrixType);
moduleMapType.value = matrixType;

export function mapValue(map: ModuleMap): Value {
  return map.target.isFree && map.source.isFree ? map.matrix : map;
}

/** A map whose source or target is not free. */
export const nonFreeMapKind = kindOf(ModuleMap, moduleMapType);

/** Any map of modules. */
export const mapKind: Kind<ModuleMap> = {
  ...matrixKind,
  from: (value) => (value instanceof ModuleMap ? value : ModuleMap.ofFreeModules(matrixKind.from(value))),
  to: mapValue,
};

registerClass(ModuleMap, {
  type: moduleMapType,
  same: (f, g) => same(f.target, g.target) && same(f.source, g.source) && same(f.matrix, g.matrix),
  hash: (map) => hashOf(map.matrix),
  text: (map, budget) => textOf(map.matrix, budget),
  external: (map) => `map(${moduleExternal(map.target)},${moduleExternal(map.source)},${textOf(map.matrix)})`,
  net: (map, budget) => netOf(map.matrix, budget),
  tex: (map, budget) => texOf(map.matrix, budget),
  field: (map, name) => (name === "source" || name === "target" ? map[name] : undefined),
});

function asModule(given: Module | Ideal | Ring): Module {
  return given instanceof Module ? given : given instanceof Ideal ? idealAsModule(given) : Module.free(given, 1);
}

/** A module; an ideal or a ring stands for itself as a module. */
export const moduleLikeKind = mapped(either(moduleKind, idealKind, ringKind), asModule);

export const moduleOrIdealKind = mapped(either(moduleKind, idealKind), asModule);

/** A module; an ideal stands for the quotient by it. */
export const moduleOrQuotientKind = mapped(either(moduleKind, idealKind), (given) =>
  given instanceof Ideal ? cyclicModule(given) : given,
);

/** An element of a module, as the map from the ring that sends 1 to it. */
export class ModuleElement {
  /** The element in the ambient free module. */
  readonly column: Matrix;
  readonly map: ModuleMap;

  constructor(
    readonly module: Module,
    coefficients: Matrix,
  ) {
    const graded = Matrix.fromColumns(module.ring, coefficients.columns(), module.degrees);
    this.map = new ModuleMap(module, Module.free(module.ring, graded.sourceDegrees), graded).reduced();
    this.column = this.map.images();
  }
}

export const vectorType = newType("Vector");
export const vectorKind = kindOf(ModuleElement, vectorType);

function vectorNet({ column }: ModuleElement, budget: number): Net {
  if (column.isZero()) return Net.of("0");
  const entries = stack(column.rows.map(([f]) => polyCompact(f, budget / column.rowCount)));
  return stack(entries.rows.map((row) => beside(["| ", aligned(row, entries.width, "center"), " |"])));
}

registerClass(ModuleElement, {
  type: vectorType,
  same: (v, w) => same(v.module, w.module) && same(v.column, w.column),
  hash: (vector) => hashOf(vector.column),
  text: ({ column }, budget) => `vector {${column.rows.map(([f]) => polyText(f, budget)).join(", ")}}`,
  net: vectorNet,
  tex: (vector, budget) => texOf(vector.column, budget),
  typeLine: (vector) => netOf(vector.module, 2000),
  binding: () => Binding.product,
});
