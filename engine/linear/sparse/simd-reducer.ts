import type { Scalar } from "../../fields/domain";
import { GaloisField } from "../../fields/galois-field";
import type { PrimeField } from "../../fields/prime-field";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import type { Batch, RowReducer, SparseRow } from "./row-reducer";
import { SparseMachine } from "./sparse-machine";

const KEPT_BYTES = 32 * 2 ** 20;

let shared: SparseMachine | undefined;

/** WebAssembly memory cannot shrink, so a large one is dropped when a computation ends. */
export function releaseSparseMemory(): void {
  if (shared && shared.words.byteLength > KEPT_BYTES) shared = undefined;
}

/** Drives the SIMD kernel over ZZ/p, or GF(p^n) with n <= 8. All share one memory, so only the newest may be used. */
export class SimdReducer implements RowReducer {
  readonly lanes: number;
  private readonly machine = (shared ??= new SparseMachine());
  private readonly extension: GaloisField | undefined;
  private readonly p: number;
  private readonly degree: number;
  private readonly storedValues = new Map<readonly Scalar[], { address: number; planes: number }>();
  private readonly storedRows = new Map<SparseRow, number>();

  constructor(
    field: PrimeField | GaloisField,
    private readonly columnCount: number,
    isVerySparse: boolean,
  ) {
    this.extension = field instanceof GaloisField ? field : undefined;
    this.p = Number(field.characteristic);
    this.degree = this.extension?.degree ?? 1;
    this.lanes = Math.floor(8 / this.degree);
    this.machine.freeFrom();
    this.machine.startMatrix(this.p, this.degree, columnCount, isVerySparse);
    this.extension?.modulus.slice(0, -1).forEach((c, k) => (this.machine.words[8 + k] = (this.p - c) % this.p));
  }

  get work(): number {
    return this.machine.work;
  }

  setPivot(row: SparseRow): void {
    this.machine.setPivot(row.columns[0], this.store(row));
  }

  reduce(rows: readonly SparseRow[], skip: number): Batch {
    let first = this.columnCount;
    rows.forEach((row, lane) => {
      if (row.columns.length <= skip) return;
      const address = this.storedRows.get(row) ?? this.store(row);
      this.machine.words.fill(0, 0, 8)[lane * this.degree] = 1;
      this.machine.kernel.addRow(address, skip);
      first = Math.min(first, row.columns[skip]);
    });
    return this.sweep(first, rows.length);
  }

  reduceCombinations(rows: readonly SparseRow[], generator: Random): Batch {
    rows.forEach((row, index) => {
      if ((index & 63) === 0) checkpoint();
      let address = this.storedRows.get(row);
      if (address === undefined) this.storedRows.set(row, (address = this.store(row)));
      const { words, kernel } = this.machine;
      for (let lane = 0; lane < 8; lane++) words[lane] = lane < this.lanes * this.degree ? generator.below(this.p) : 0;
      kernel.addRow(address, 0);
    });
    return this.sweep(0, this.lanes);
  }

  private sweep(first: number, rowCount: number): Batch {
    const { words, output } = this.machine;
    const { extension, degree } = this;
    const columns = new Int32Array(this.machine.sweep(first));
    for (let k = 0; k < columns.length; k++) columns[k] = words[output + 9 * k];
    const rows: Scalar[][] = [];
    for (let lane = 0; lane < rowCount; lane++) {
      const row = new Array<Scalar>(columns.length);
      for (let k = 0, at = output + 1 + lane * degree; k < columns.length; k++, at += 9) {
        if (!extension) row[k] = words[at];
        else {
          const coordinates: number[] = [];
          for (let j = 0; j < degree; j++) coordinates.push(words[at + j]);
          row[k] = extension.fromCoordinates(coordinates);
        }
      }
      rows.push(row);
    }
    return { columns, rows };
  }

  /** Returns the byte address of the row's record. */
  private store({ columns, values }: SparseRow): number {
    const { address, planes } = this.storedValues.get(values) ?? this.storeValues(values);
    return this.machine.storeRow(columns, address, planes);
  }

  private storeValues(values: readonly Scalar[]): { address: number; planes: number } {
    const { extension, degree } = this;
    const start = this.machine.allocate(degree * values.length);
    const { words } = this.machine;
    let planes = 1;
    for (let k = 0; !extension && k < values.length; k++) words[start + k] = values[k] as number;
    for (let k = 0; extension && k < values.length; k++) {
      const coordinates = extension.coordinates(values[k]);
      for (let j = 0; j < degree; j++) {
        words[start + j * values.length + k] = coordinates[j];
        if (j >= planes && coordinates[j] !== 0) planes = j + 1;
      }
    }
    const stored = { address: 4 * start, planes };
    this.storedValues.set(values, stored);
    return stored;
  }
}
