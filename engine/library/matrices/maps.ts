// Matrices as maps between free modules.
import { reshape, scalarMatrix, tensorProduct, zeroDegrees } from "../../algebra/matrices/constructions";
import { Matrix } from "../../algebra/matrix";
import { Module } from "../../algebra/modules/module";
import { type Degree, subtractDegrees } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  anything,
  builtin,
  call,
  convert,
  type Declaration,
  either,
  extend,
  Fn,
  func,
  int,
  isOption,
  type List,
  list,
  listOf,
  natural,
  nothing,
  operator,
  option,
  orNull,
  tuple,
  type Value,
} from "../declare";
import { moduleKind } from "../modules/types";
import { checkedDegree, commonRing, degreeKind, elementKind, promote, promoteMatrix, toPoly } from "../rings/api";
import { entriesOver, tableKind } from "./construction";
import { sourceOf, targetOf } from "./printing";
import { identityFunctor, matrixKind } from "./values";

/** The guard of signatures that are for free modules alone. */
export const areFree = (...args: Value[]): boolean => args.every((arg) => !(arg instanceof Module) || arg.isFree);

type Entries = readonly Value[] | Fn | Matrix;
const entriesKind = either(listOf(anything), func, matrixKind);

function rowsOf(target: Module, columnCount: number | undefined, entries: Entries): readonly (readonly Poly[])[] {
  const { ring, degrees } = target;
  if (entries instanceof Matrix) return promoteMatrix(entries, ring).rows;
  if (!(entries instanceof Fn) && entries.length > 0 && !entries.every(isOption)) {
    return entriesOver(ring, convert(tableKind, list([...entries])));
  }
  const places = entries instanceof Fn ? [] : entries.map((pair) => convert(tuple(int, int), (pair as List).items[0]));
  if (columnCount === undefined && entries instanceof Fn) throw new UserError("expected a source, or its rank");
  const source = zeroDegrees(ring, columnCount ?? places.reduce((count, [, j]) => Math.max(count, j + 1), 0));
  const entry = (i: number, j: number): Poly =>
    entries instanceof Fn ? toPoly(call(entries, BigInt(i), BigInt(j)), ring) : ring.zero;
  const rows = Matrix.generate(ring, degrees, source, entry).rows as Poly[][];
  places.forEach(([i, j], k) => {
    if (!rows[i]?.[j]) throw new UserError(`there is no entry (${i}, ${j}) in a matrix of this shape`);
    rows[i][j] = toPoly(((entries as readonly Value[])[k] as List).items[1], ring);
  });
  return rows;
}

/** Without a source module, each column takes the degree of its entries. */
function mapOf(target: Module, source: Module | number | undefined, entries: Entries, given: Degree | null): Matrix {
  const { ring, degrees } = target;
  if (source instanceof Module) expectSameRing(source.ring, ring);
  const wanted = source instanceof Module ? source.generatorCount : source;
  const rows = rowsOf(target, wanted, entries);
  const width = entries instanceof Matrix ? entries.columnCount : (rows[0]?.length ?? wanted ?? 0);
  if (rows.length !== degrees.length || width !== (wanted ?? width)) {
    throw new UserError(`expected ${degrees.length} by ${wanted ?? width} entries, but got ${rows.length} by ${width}`);
  }
  const degree = given ? checkedDegree(ring, given) : ring.zeroDegree;
  if (source instanceof Module) return new Matrix(ring, rows, degrees, source.degrees, degree);
  const inferred = Matrix.fromRows(ring, rows, width, degrees).sourceDegrees.map((d) => subtractDegrees(d, degree));
  return new Matrix(ring, rows, degrees, inferred, degree);
}

function multipleOfIdentity(target: Module, source: Module, f: Poly, degree: Degree | null): Matrix {
  const element = promote(f, target.ring);
  if (element.isZero()) return mapOf(target, source, [], degree);
  if (target.generatorCount !== source.generatorCount)
    throw new UserError("expected 0, or a source and a target of one rank");
  const scalar = scalarMatrix(element, target.degrees);
  return mapOf(target, source, scalar, degree ?? scalar.degree);
}

function identityOf(module: Module): Matrix {
  return Matrix.identity(module.ring, module.degrees);
}

function tensor(a: Matrix, b: Matrix): Matrix {
  const ring = commonRing([a.ring, b.ring]);
  return tensorProduct(promoteMatrix(a, ring), promoteMatrix(b, ring));
}

export const maps: Declaration[] = [
  builtin("map", {
    summary: "Makes a map of modules or of rings. The target comes first.",
    details:
      "The entries of a map of free modules are a list of rows, a list of rules `(i, j) => f`, a function of `(i, j)` " +
      "or a matrix.",
    example: "R = QQ[x,y]\nmap(R^1, R^{-1,-2}, {{x, y^2}})\nmap(R^2, 3, (i, j) -> x^i*y^j)",
    options: { Degree: option(orNull(degreeKind), null, "The degree of the map; by default zero.") },
  })
    .on(
      [moduleKind, moduleKind, entriesKind],
      matrixKind,
      "With these entries.",
      (M, N, entries, o) => mapOf(M, N, entries, o.Degree),
      areFree,
    )
    .on(
      [moduleKind, natural, entriesKind],
      matrixKind,
      "With this many columns, which take the degrees of their entries.",
      (M, n, entries, o) => mapOf(M, n, entries, o.Degree),
      areFree,
    )
    .on(
      [moduleKind, nothing, entriesKind],
      matrixKind,
      "With the source left out, as in `map(M, , entries)`.",
      (M, _, entries, o) => mapOf(M, undefined, entries, o.Degree),
      areFree,
    )
    .on(
      [moduleKind, moduleKind, elementKind],
      matrixKind,
      "The zero map, or a multiple of the identity.",
      (M, N, f, o) => multipleOfIdentity(M, N, f, o.Degree),
      areFree,
    )
    .on(
      [moduleKind, natural, elementKind],
      matrixKind,
      "The same, from a free module of this rank.",
      (M, n, f, o) => multipleOfIdentity(M, Module.free(M.ring, n), f, o.Degree),
      areFree,
    )
    .on([moduleKind], matrixKind, "The identity.", (M, o) => mapOf(M, M, identityOf(M), o.Degree), areFree)
    .on([matrixKind], matrixKind, "The same map, with its degree moved into the source.", (A, o) => {
      const degree = o.Degree ? checkedDegree(A.ring, o.Degree) : A.ring.zeroDegree;
      const shift = subtractDegrees(degree, A.degree);
      const source = A.sourceDegrees.map((d) => subtractDegrees(d, shift));
      return new Matrix(A.ring, A.rows, A.targetDegrees, source, degree);
    }),

  identityFunctor.declaration,
  operator("_").on(
    [identityFunctor.kind, moduleKind],
    matrixKind,
    "The identity matrix.",
    (_, M) => identityOf(M),
    areFree,
  ),

  operator("**")
    .on([matrixKind, matrixKind], matrixKind, "The tensor, or Kronecker, product.", (A, B) => tensor(A, B))
    .on([matrixKind, elementKind], matrixKind, "With a 1 by 1 matrix.", (A, f) =>
      tensor(A, Matrix.fromRows(f.ring, [[f]])),
    )
    .on([elementKind, matrixKind], matrixKind, "With a 1 by 1 matrix.", (f, A) =>
      tensor(Matrix.fromRows(f.ring, [[f]]), A),
    )
    .on(
      [matrixKind, moduleKind],
      matrixKind,
      "With the identity of a free module.",
      (A, M) => tensor(A, identityOf(M)),
      areFree,
    )
    .on(
      [moduleKind, matrixKind],
      matrixKind,
      "With the identity of a free module.",
      (M, A) => tensor(identityOf(M), A),
      areFree,
    ),

  builtin("source", {
    summary: "The module or ring that a map starts from.",
    example: "R = QQ[x,y]\nsource matrix {{x, y^2}}",
  }).on([matrixKind], moduleKind, "The free module with a generator for each column.", (A) => sourceOf(A)),
  builtin("target", {
    summary: "The module or ring that a map goes to.",
    example: "R = QQ[x,y]\ntarget matrix {{x, y^2}}",
  }).on([matrixKind], moduleKind, "The free module with a generator for each row.", (A) => targetOf(A)),
  extend("dual").on([matrixKind], matrixKind, "The transpose.", (A) => A.transpose()),

  builtin("reshape", {
    summary: "Pours the entries of a matrix into another shape, column by column.",
    example: "reshape(ZZ^3, ZZ^2, matrix {{1, 2, 3}, {4, 5, 6}})",
  }).on([moduleKind, moduleKind, matrixKind], matrixKind, "With this target and source.", (M, N, A) => {
    if (!areFree(M, N)) throw new UserError("expected free modules");
    for (const { ring } of [M, N]) expectSameRing(ring, A.ring);
    return reshape(A, M.degrees, N.degrees);
  }),
];
