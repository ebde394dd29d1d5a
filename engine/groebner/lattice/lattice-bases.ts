import { abs, gcd, mod } from "../../fields/integer-math";
import { checkpoint } from "../../runtime/interruption";

export type IntegerRow = bigint[];

function subtractMultiple(row: IntegerRow, factor: bigint, other: IntegerRow): void {
  checkpoint();
  for (let k = 0; k < row.length; k++) if (other[k] !== 0n) row[k] -= factor * other[k];
}

/** Runs Euclid's algorithm on one column, and takes out the only row that is left with an entry there, if any is. */
function takePivot(rows: IntegerRow[], column: number): IntegerRow | undefined {
  for (;;) {
    const live = rows.filter((row) => row[column] !== 0n);
    if (live.length <= 1) return live[0] && rows.splice(rows.indexOf(live[0]), 1)[0];
    const pivot = live.reduce((best, row) => (abs(row[column]) < abs(best[column]) ? row : best));
    for (const row of live) if (row !== pivot) subtractMultiple(row, row[column] / pivot[column], pivot);
  }
}

/** A basis of the integer relations among the vectors. */
export function relationLattice(vectors: readonly Int32Array[]): IntegerRow[] {
  const width = vectors[0].length;
  const rows = vectors.map((vector, i) => {
    checkpoint();
    const row = new Array<bigint>(width + vectors.length).fill(0n);
    for (let k = 0; k < width; k++) if (vector[k] !== 0) row[k] = BigInt(vector[k]);
    row[width + i] = 1n;
    return row;
  });
  for (let column = 0; column < width; column++) takePivot(rows, column);
  return rows.map((row) => row.slice(width));
}

/** The column with the smallest nonzero entry. */
function easiestColumn(rows: readonly IntegerRow[]): number {
  let [best, least] = [0, 0n];
  for (const row of rows) {
    for (let k = 0; k < row.length; k++) {
      if (row[k] !== 0n && (least === 0n || abs(row[k]) < least)) [best, least] = [k, abs(row[k])];
      if (least === 1n) return best;
    }
  }
  return best;
}

/** A basis that is triangular on `columns`: positive on the diagonal, zero below it, and not positive above it. */
export function triangularBasis(generators: readonly IntegerRow[]): { rows: IntegerRow[]; columns: number[] } {
  let left = generators.map((row) => row.slice());
  const [rows, columns]: [IntegerRow[], number[]] = [[], []];
  while ((left = left.filter((row) => row.some((entry) => entry !== 0n))).length > 0) {
    const column = easiestColumn(left);
    const found = takePivot(left, column) as IntegerRow;
    const pivot = found[column] > 0n ? found : found.map((entry) => -entry);
    for (const row of rows) {
      const excess = row[column] + mod(-row[column], pivot[column]);
      if (excess !== 0n) subtractMultiple(row, excess / pivot[column], pivot);
    }
    rows.push(pivot);
    columns.push(column);
  }
  return { rows, columns };
}

/** The least positive multiple of a vector of the rational span that lies in the lattice of a triangular basis. */
export function multipleInLattice(
  vector: IntegerRow,
  rows: readonly IntegerRow[],
  columns: readonly number[],
): IntegerRow {
  let [rest, multiple] = [vector.slice(), 1n];
  rows.forEach((row, j) => {
    const [entry, pivot] = [rest[columns[j]], row[columns[j]]];
    if (entry === 0n) return;
    const scale = pivot / gcd(entry, pivot);
    if (scale > 1n) [rest, multiple] = [rest.map((x) => x * scale), multiple * scale];
    subtractMultiple(rest, (entry * scale) / pivot, row);
  });
  return vector.map((x) => x * multiple);
}
