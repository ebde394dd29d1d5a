import { Matrix } from "../../algebra/matrix";
import { Module } from "../../algebra/modules/module";
import { ModuleMap, sameGenerators } from "../../algebra/modules/module-map";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  type Declaration,
  declareType,
  extend,
  int,
  List,
  listOf,
  operator,
  splicedListOf,
  type Value,
} from "../declare";
import {
  commonRing,
  degreeKind,
  elementKind,
  polyKind,
  promote,
  promoteMatrix,
  ringKind,
  ringMapKind,
  ringOfElements,
  toPoly,
} from "../rings/api";
import { zeroKind } from "./free-modules";
import { mapKind, ModuleElement, vectorKind, vectorType } from "./kinds";
import { moduleKind } from "./types";

function columnOf(map: ModuleMap, index: number): ModuleElement {
  return new ModuleElement(map.target, map.matrix.submatrix(undefined, [index]));
}

function generatorOf(module: Module, index: number): ModuleElement {
  const { ring, degrees } = module;
  if (!(index >= 0 && index < degrees.length))
    throw new UserError(`generator index ${index} is out of range 0 .. ${degrees.length - 1}`);
  return new ModuleElement(
    module,
    Matrix.fromRows(
      ring,
      degrees.map((_, i) => [i === index ? ring.one : ring.zero]),
    ),
  );
}

/** An element of a free module follows its entries into a larger ring. */
function over(ring: Ring, vector: ModuleElement): ModuleElement {
  if (vector.module.ring === ring || !vector.module.isFree) return vector;
  return columnOf(ModuleMap.ofFreeModules(promoteMatrix(vector.column, ring)), 0);
}

function add(first: ModuleElement, second: ModuleElement): ModuleElement {
  const ring = commonRing([first.module.ring, second.module.ring]);
  const [v, w] = [over(ring, first), over(ring, second)];
  const areFree = v.module.isFree && w.module.isFree;
  if (!areFree && !sameGenerators(v.module, w.module)) throw new UserError("expected elements of the same module");
  return new ModuleElement(v.module, v.map.matrix.add(w.map.matrix));
}

function scale(f: Poly, given: ModuleElement): ModuleElement {
  const { module, map } = over(commonRing([f.ring, given.module.ring]), given);
  const factor = promote(f, module.ring);
  return new ModuleElement(
    module,
    map.matrix.map((entry) => factor.mul(entry)),
  );
}

const negate = (v: ModuleElement): ModuleElement => scale(v.module.ring.one.neg(), v);

function apply(map: ModuleMap, vector: ModuleElement): ModuleElement {
  const ring = commonRing([map.ring, vector.module.ring]);
  const isFree = map.source.isFree && map.target.isFree;
  const promoted = isFree ? ModuleMap.ofFreeModules(promoteMatrix(map.matrix, ring)) : map;
  return columnOf(promoted.after(over(ring, vector).map), 0);
}

/** The map from a free module whose columns are the vectors. */
export function mapOfVectors(vectors: readonly ModuleElement[]): ModuleMap {
  const [{ module }] = vectors;
  if (!vectors.every((v) => sameGenerators(v.module, module)))
    throw new UserError("expected elements of the same module");
  const matrix = Matrix.fromColumns(
    module.ring,
    vectors.map((v) => v.map.matrix.column(0)),
    module.degrees,
  );
  return new ModuleMap(module, Module.free(module.ring, matrix.sourceDegrees), matrix);
}

export const isListOfVectors = (value: Value): boolean =>
  value instanceof List && value.items[0] instanceof ModuleElement;

export const vectors: Declaration[] = [
  declareType(vectorType, "An element of a module."),
  builtin("vector", { summary: "Makes an element of a module.", example: "R = QQ[x,y]\nx * vector {x, y}" })
    .on([splicedListOf(anything)], vectorKind, "The element of a free module with these entries.", (entries) => {
      const ring = ringOfElements(entries);
      return new ModuleElement(
        Module.free(ring, entries.length),
        Matrix.fromRows(
          ring,
          entries.map((f) => [toPoly(f, ring)]),
          1,
        ),
      );
    })
    .on([mapKind], vectorKind, "The only column of the matrix.", (map) => {
      if (map.matrix.columnCount !== 1) throw new UserError("expected a matrix with one column");
      return columnOf(map, 0);
    }),
  operator("_")
    .on([mapKind, int], vectorKind, "A column, as an element of the target.", columnOf)
    .on([moduleKind, int], vectorKind, "A generator.", generatorOf)
    .on([vectorKind, int], polyKind, "An entry.", ({ column }, i) => column.submatrix([i], undefined).rows[0][0])
    .on(
      [zeroKind, moduleKind],
      vectorKind,
      "The zero element.",
      (_, module) =>
        new ModuleElement(
          module,
          Matrix.fromRows(
            module.ring,
            module.degrees.map(() => [module.ring.zero]),
            1,
          ),
        ),
    ),
  operator("_*").on([moduleKind], listOf(vectorKind), "The generators.", (module) =>
    module.degrees.map((_, i) => generatorOf(module, i)),
  ),
  operator("+").on([vectorKind, vectorKind], vectorKind, "The sum.", add),
  operator("-")
    .on([vectorKind, vectorKind], vectorKind, "The difference.", (v, w) => add(v, negate(w)))
    .on([vectorKind], vectorKind, "The negative.", negate),
  operator("*")
    .on([elementKind, vectorKind], vectorKind, "A multiple.", scale)
    .on([vectorKind, elementKind], vectorKind, "A multiple.", (v, f) => scale(f, v))
    .on([mapKind, vectorKind], vectorKind, "The image of the element.", apply),
  operator("SPACE")
    .on([mapKind, vectorKind], vectorKind, "The image of the element.", apply)
    .on([ringMapKind, vectorKind], vectorKind, "Maps the entries of an element of a free module.", (f, v) => {
      if (!v.module.isFree) throw new UserError("expected an element of a free module");
      return columnOf(ModuleMap.ofFreeModules(f.applyToMatrix(promoteMatrix(v.column, f.source))), 0);
    }),
  operator("==")
    .on([vectorKind, vectorKind], bool, "Whether they are equal in their module.", (v, w) =>
      add(v, negate(w)).map.isZero(),
    )
    .on([vectorKind, zeroKind], bool, "Whether it is zero in its module.", (v) => v.map.isZero()),
  extend("entries").on([vectorKind], listOf(polyKind), "Its entries in the ambient free module.", (v) =>
    v.column.column(0),
  ),
  extend("matrix")
    .on([vectorKind], mapKind, "The map from the ring that sends 1 to the element.", (v) => v.map)
    .on([listOf(vectorKind)], mapKind, "With the vectors as columns.", mapOfVectors, isListOfVectors),
  extend("module").on([vectorKind], moduleKind, "The module of the element.", (v) => v.module),
  extend("ring").on([vectorKind], ringKind, "The ring of the element's module.", (v) => v.module.ring),
  extend("degree").on([vectorKind], degreeKind, "The degree of the element.", (v) => v.map.matrix.sourceDegrees[0]),
  extend("isHomogeneous").on([vectorKind], bool, "Whether the element is homogeneous.", (v) => v.map.isHomogeneous()),
];
