import { addDegrees, type Degree, sameDegree, subtractDegrees } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { checkMatrixSize, Matrix } from "../matrix";

/** An element stands for that multiple of the identity, and zero for a zero block of any shape. */
export type Block = Matrix | Poly;
type Side = (readonly Degree[] | undefined)[];

/** The degrees of each row and column of blocks: from its first matrix, or else across an element. */
function blockDegrees(ring: Ring, blocks: readonly (readonly Block[])[]): [Side, Side] {
  const [targets, sources]: Side[] = [blocks.map(() => undefined), blocks[0].map(() => undefined)];
  const cells = blocks.flatMap((row, i) => row.map((block, j) => ({ block, i, j })));
  for (const { block, i, j } of cells) {
    if (block instanceof Matrix)
      [targets[i], sources[j]] = [targets[i] ?? block.targetDegrees, sources[j] ?? block.sourceDegrees];
  }
  const spreadAcross = (zeros: boolean): boolean =>
    cells.some(({ block, i, j }) => {
      if (block instanceof Matrix || block.isZero() !== zeros || !targets[i] === !sources[j]) return false;
      const degree = block.degree() ?? ring.zeroDegree;
      sources[j] ??= targets[i]?.map((d) => addDegrees(d, degree));
      targets[i] ??= sources[j]?.map((d) => subtractDegrees(d, degree));
      return true;
    });
  while (targets.includes(undefined) || sources.includes(undefined)) {
    checkpoint();
    if (!spreadAcross(false) && !spreadAcross(true)) targets[targets.indexOf(undefined)] = [ring.zeroDegree];
  }
  return [targets, sources];
}

/** Takes a rectangular table of blocks over `ring`, with at least one. */
export function blockMatrix(ring: Ring, blocks: readonly (readonly Block[])[]): Matrix {
  const [targets, sources] = blockDegrees(ring, blocks) as (readonly Degree[])[][];
  const [target, source] = [targets.flat(), sources.flat()];
  checkMatrixSize(target.length, source.length);
  const rows = blocks.flatMap((blockRow, i) => {
    const height = targets[i].length;
    const parts = blockRow.map((block, j) => {
      const width = sources[j].length;
      if (block instanceof Matrix) {
        if (block.rowCount !== height)
          throw new UserError(
            `expected matrices with the same number of rows, but got ${height} and ${block.rowCount}`,
          );
        if (block.columnCount !== width)
          throw new UserError(
            `expected matrices with the same number of columns, but got ${width} and ${block.columnCount}`,
          );
        return block.rows;
      }
      if (height !== width && !block.isZero())
        throw new UserError("expected a square block in the place of a nonzero element");
      return Matrix.generate(ring, targets[i], sources[j], (k, l) => (k === l ? block : ring.zero)).rows;
    });
    return targets[i].map((_, k) => {
      checkpoint();
      return parts.flatMap((part) => part[k]);
    });
  });
  const degrees = blocks.flat().flatMap((block) => (block instanceof Matrix ? [block.degree] : []));
  const shared = degrees.every((degree) => sameDegree(degree, degrees[0])) ? degrees[0] : undefined;
  return new Matrix(ring, rows, target, source, shared);
}
