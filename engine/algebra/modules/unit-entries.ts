import type { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import { Matrix } from "../matrix";

export interface Elimination {
  /** A matrix with the same cokernel and kernel, and no nonzero constant entry. */
  readonly matrix: Matrix;
  readonly keptRows: readonly number[];
  readonly keptColumns: readonly number[];
}

function isUnit(f: Poly): boolean {
  const { domain } = f.ring;
  return f.termCount === 1 && f.isConstant() && domain.divides(f.leadCoefficient, domain.one);
}

const termCount = (entries: readonly Poly[]): number => entries.reduce((count, f) => count + f.termCount, 0);

/** Takes the Schur complement of one constant entry after another. */
export function eliminateUnits(matrix: Matrix): Elimination {
  const { ring } = matrix;
  const rows = matrix.rows.map((row) => [...row]);
  const [keptRows, keptColumns] = [new Set(rows.keys()), new Set(matrix.sourceDegrees.keys())];
  const pivotOn = (i: number, j: number): void => {
    keptRows.delete(i);
    keptColumns.delete(j);
    const inverse = ring.domain.inverse(rows[i][j].leadCoefficient);
    const support = [...keptColumns].filter((l) => !rows[i][l].isZero());
    for (const k of keptRows) {
      if (rows[k][j].isZero()) continue;
      checkpoint();
      const factor = rows[k][j].scale(inverse);
      for (const l of support) rows[k][l] = rows[k][l].sub(factor.mul(rows[i][l]));
    }
  };
  for (let before = Infinity; keptColumns.size < before;) {
    before = keptColumns.size;
    for (const j of keptColumns) {
      checkpoint();
      // The shortest row spreads the fewest terms.
      const candidates = [...keptRows].filter((i) => isUnit(rows[i][j])).map((i) => ({ i, cost: termCount(rows[i]) }));
      if (candidates.length > 0) pivotOn(candidates.reduce((best, next) => (next.cost < best.cost ? next : best)).i, j);
    }
  }
  const [is, js] = [[...keptRows], [...keptColumns]];
  const changed = new Matrix(ring, rows, matrix.targetDegrees, matrix.sourceDegrees, matrix.degree);
  return {
    matrix: js.length === matrix.columnCount ? matrix : changed.submatrix(is, js),
    keptRows: is,
    keptColumns: js,
  };
}
