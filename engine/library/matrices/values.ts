// Matrices as values of the language.
import { Matrix } from "../../algebra/matrix";
import { type Degree, sameDegree } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import { functor, hashOf, kindOf, mixHash, newType, registerClass, types } from "../declare";
import { commonRing, promote, promoteMatrix } from "../rings/api";
import {
  matrixDescription,
  matrixExternal,
  matrixNet,
  matrixTex,
  matrixText,
  matrixTypeLine,
  sourceOf,
  targetOf,
} from "./printing";

export const matrixType = newType("Matrix", types.HashTable);
export const matrixKind = kindOf(Matrix, matrixType);

export const identityFunctor = functor("id", {
  summary: "`id_M` is the identity map of a module or of a ring.",
  example: "R = QQ[x]\nid_(R^3)",
});

function sameDegrees(first: readonly Degree[], second: readonly Degree[]): boolean {
  return first.length === second.length && first.every((degree, k) => sameDegree(degree, second[k]));
}

/** Equal maps have one source and one target, degrees included. */
export function sameMatrix(a: Matrix, b: Matrix): boolean {
  return (
    a.ring === b.ring &&
    sameDegrees(a.targetDegrees, b.targetDegrees) &&
    sameDegrees(a.sourceDegrees, b.sourceDegrees) &&
    a.rows.every((row, i) => {
      checkpoint();
      return row.every((entry, j) => entry.equals(b.rows[i][j]));
    })
  );
}

function hashMatrix({ rows, columnCount }: Matrix): number {
  const corner = rows.slice(0, 8).flatMap((row) => row.slice(0, 8));
  return corner.reduce((hash, entry) => mixHash(hash, hashOf(entry)), mixHash(rows.length, columnCount));
}

registerClass(Matrix, {
  type: matrixType,
  same: sameMatrix,
  hash: hashMatrix,
  text: matrixText,
  external: matrixExternal,
  net: matrixNet,
  describe: matrixDescription,
  tex: matrixTex,
  typeLine: matrixTypeLine,
  typeLineWhenSilent: true,
  field(matrix, name) {
    if (name === "ring") return matrix.ring;
    return name === "target" ? targetOf(matrix) : name === "source" ? sourceOf(matrix) : undefined;
  },
});

/** The same matrices and elements, promoted to the one of their rings that contains the others. */
export function overCommonRing<const T extends readonly (Matrix | Poly)[]>(...parts: T): T {
  const ring = commonRing(parts.map((part) => part.ring));
  const promoted = parts.map((part) => (part instanceof Matrix ? promoteMatrix(part, ring) : promote(part, ring)));
  return promoted as readonly unknown[] as T;
}
