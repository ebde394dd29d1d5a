import { addDegrees, negateDegree } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing } from "../../polynomials/ring";
import { NotImplementedError } from "../../runtime/errors";
import { directSum, reshape, tensorProduct } from "../matrices/constructions";
import { exteriorDegrees } from "../matrices/minors";
import { allSubsets, subsetIndex } from "../matrices/subsets";
import { checkMatrixSize, Matrix } from "../matrix";
import { ChainComplex } from "./chain-complex";
import { Module } from "./module";
import { ModuleMap } from "./module-map";
import { presentation, prune, trim } from "./presentation";
import { resolution } from "./resolution";
import { mapPaced } from "../../runtime/pacing";

export function moduleDirectSum(a: Module, b: Module): Module {
  expectSameRing(a.ring, b.ring);
  const generators = (a.generators || b.generators) && directSum(a.generatorMatrix(), b.generatorMatrix());
  const relations = (a.relations || b.relations) && directSum(a.relationMatrix(), b.relationMatrix());
  return new Module(a.ring, a.ambientDegrees.concat(b.ambientDegrees), generators, relations);
}

export function mapDirectSum(f: ModuleMap, g: ModuleMap): ModuleMap {
  return new ModuleMap(
    moduleDirectSum(f.target, g.target),
    moduleDirectSum(f.source, g.source),
    directSum(f.matrix, g.matrix),
  );
}

/** Its generators are the products of those of `a` and `b`, the index in `b` changing fastest. */
export function tensorModules(a: Module, b: Module): Module {
  expectSameRing(a.ring, b.ring);
  if (a.isFree || b.isFree) {
    checkMatrixSize(a.ambientDegrees.length, b.ambientDegrees.length);
    const degrees = a.ambientDegrees.flatMap((d) => mapPaced(b.ambientDegrees, (e) => addDegrees(d, e)));
    const spread = (left?: Matrix, right?: Matrix): Matrix | undefined =>
      left ? tensorProduct(left, b.generatorMatrix()) : right && tensorProduct(a.generatorMatrix(), right);
    if (degrees.length === 0) return Module.free(a.ring, 0);
    return new Module(a.ring, degrees, spread(a.generators, b.generators), spread(a.relations, b.relations));
  }
  const fromRight = tensorProduct(a.cover().generatorMatrix(), presentation(b));
  return Module.cokernel(fromRight.concatColumns(tensorProduct(presentation(a), b.cover().generatorMatrix())));
}

export function identityMap(module: Module): ModuleMap {
  return new ModuleMap(module, module, module.cover().generatorMatrix());
}

export function tensorMaps(f: ModuleMap, g: ModuleMap): ModuleMap {
  return new ModuleMap(
    tensorModules(f.target, g.target),
    tensorModules(f.source, g.source),
    tensorProduct(f.matrix, g.matrix),
  );
}

export function tensorComplex(complex: ChainComplex, module: Module): ChainComplex {
  const modules = complex.modules.map((term) => tensorModules(term, module));
  const identity = identityMap(module).matrix;
  return new ChainComplex(complex.ring, complex.low, modules, (place) =>
    tensorProduct(complex.differential(place).matrix, identity),
  );
}

/** Hom(complex, ring), for a complex of free modules. Place i becomes place -i, with Macaulay2's signs. */
export function dualComplex(complex: ChainComplex): ChainComplex {
  const { ring } = complex;
  if (complex.modules.some((term) => !term.isFree))
    throw new NotImplementedError("Hom from a complex of modules that are not free");
  const modules = complex.modules.map((term) => Module.free(ring, term.degrees.map(negateDegree))).reverse();
  return new ChainComplex(ring, 0 - complex.high, modules, (place) => {
    const transposed = complex.differential(1 - place).matrix.transpose();
    return place % 2 === 0 ? transposed : transposed.map((entry) => entry.neg());
  });
}

/** A subquotient of (dual of the source's cover) tensor (the target's ambient module). */
export function hom(source: Module, target: Module): Module {
  expectSameRing(source.ring, target.ring);
  return trim(tensorMaps(ModuleMap.ofFreeModules(presentation(source).transpose()), identityMap(target)).kernel());
}

/** The map for which an element of `hom(source, target)` stands, given as a column of the ambient free module. */
export function homomorphism(source: Module, target: Module, element: Matrix): ModuleMap {
  const { rows } = reshape(element, target.ambientDegrees, source.degrees);
  const degree = addDegrees(element.sourceDegrees[0], element.degree);
  return ModuleMap.induced(
    target,
    source,
    new Matrix(source.ring, rows, target.ambientDegrees, source.degrees, degree),
  );
}

export function ext(index: number, source: Module, target: Module): Module {
  expectSameRing(source.ring, target.ring);
  if (index === 0) return hom(source, target);
  if (index < 0) return Module.free(source.ring, 0);
  return prune(tensorComplex(dualComplex(resolution(source, index + 1)), target).homology(-index)).module;
}

export function tor(index: number, a: Module, b: Module): Module {
  expectSameRing(a.ring, b.ring);
  if (index === 0) return tensorModules(a, b);
  if (index < 0) return Module.free(a.ring, 0);
  return prune(tensorComplex(resolution(a, index + 1), b).homology(index)).module;
}

/** The exterior power of the cover, modulo each relation wedged with each product of `size - 1` generators. */
export function exteriorPowerOfModule(size: number, module: Module): Module {
  const { ring, degrees } = module;
  const target = exteriorDegrees(ring, degrees, size);
  if (module.isFree || size <= 0 || target.length === 0) return Module.free(ring, target);
  const [relations, subsets] = [presentation(module).columns(), allSubsets(degrees.length, size - 1)];
  checkMatrixSize(target.length, subsets.length * relations.length);
  const wedge = (subset: readonly number[], relation: readonly Poly[]): Poly[] => {
    const column = target.map(() => ring.zero);
    relation.forEach((entry, i) => {
      if (subset.includes(i)) return;
      const place = subset.filter((k) => k < i).length;
      column[subsetIndex(subset.toSpliced(place, 0, i))] = place % 2 === 0 ? entry : entry.neg();
    });
    return column;
  };
  return Module.cokernel(
    Matrix.fromColumns(
      ring,
      subsets.flatMap((subset) => relations.map((relation) => wedge(subset, relation))),
      target,
    ),
  );
}
