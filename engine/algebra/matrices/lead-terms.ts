import { indices } from "../../linear/dense";
import { dot } from "../../polynomials/grading";
import { checkpoint } from "../../runtime/interruption";
import type { Matrix } from "../matrix";

/** For each column, the row of its leading term, or -1. Among equal monomials the last row leads. */
export function leadRows({ ring, rows, columnCount }: Matrix): number[] {
  return indices(columnCount).map((j) => {
    checkpoint();
    let lead = -1;
    rows.forEach((row, i) => {
      if (row[j].isZero()) return;
      if (lead < 0 || ring.order.compare(row[j].exponents, 0, rows[lead][j].exponents, 0) >= 0) lead = i;
    });
    return lead;
  });
}

/** The columns in the order of their degrees and then of their leading terms. A direction is 1, -1, or 0 to ignore. */
export function columnOrder(matrix: Matrix, byDegree: number, byLeadTerm: number): number[] {
  const { ring, rows, sourceDegrees } = matrix;
  const leads = leadRows(matrix);
  const degrees = sourceDegrees.map((degree) => (ring.heft ? dot(ring.heft, degree) : (degree[0] ?? 0)));
  return indices(matrix.columnCount).sort((j, k) => {
    const [first, second] = [leads[j], leads[k]];
    if (first < 0 || second < 0) return Math.sign(first + 1) - Math.sign(second + 1);
    const byMonomial = ring.order.compare(rows[first][j].exponents, 0, rows[second][k].exponents, 0);
    return byDegree * (degrees[j] - degrees[k]) || byLeadTerm * (byMonomial || first - second);
  });
}
