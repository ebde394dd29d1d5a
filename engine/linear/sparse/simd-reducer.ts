import type { Scalar } from "../../fields/domain";
import { GaloisField } from "../../fields/galois-field";
import type { PrimeField } from "../../fields/prime-field";
import { LimitError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import { wasmBase64 } from "../generated/sparse";
import { type Instance, instancesOf, PAGE } from "../webassembly";
import type { Batch, RowReducer, SparseRow } from "./row-reducer";

/** The exports of `assembly/sparse.ts`, which draws the memory layout. */
interface Kernel {
  configure(...settings: number[]): void;
  addRow(row: number, skip: number): void;
  reduce(column: number, budget: number): number;
  takeWork(): number;
  takeOutputCount(): number;
}

interface Machine extends Instance<Kernel> {
  words: Int32Array;
}

const MOST_PAGES = 65535;
const KEPT_BYTES = 32 * 2 ** 20;
const WORK_BETWEEN_CHECKPOINTS = 200_000;

const instantiate = instancesOf<Kernel>(wasmBase64);
let shared: Machine | undefined;

function machine(): Machine {
  if (shared) return shared;
  const instance = instantiate(2 ** 20);
  return (shared = { ...instance, words: new Int32Array(instance.memory.buffer) });
}

/** WebAssembly memory cannot shrink, so a large one is dropped when a computation ends. */
export function releaseSparseMemory(): void {
  if (shared && shared.memory.buffer.byteLength > KEPT_BYTES) shared = undefined;
}

/** Drives the SIMD kernel over ZZ/p, or GF(p^n) with n <= 8. All share one memory, so only the newest may be used. */
export class SimdReducer implements RowReducer {
  readonly lanes: number;
  work = 0;
  private readonly machine = machine();
  private readonly extension: GaloisField | undefined;
  private readonly p: number;
  private readonly degree: number;
  /** Offsets count 32-bit words; the kernel takes bytes. */
  private top = 16;
  private readonly pivots: number;
  private readonly output: number;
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
    const accumulator = this.allocate(16 * columnCount);
    this.pivots = this.allocate(columnCount);
    const touched = this.allocate((columnCount >> 2) + 8);
    this.output = this.allocate(9 * columnCount + 9);
    const { words, kernel } = this.machine;
    words.fill(0, 0, touched).fill(isVerySparse ? 0 : 0x01010101, touched, this.output);
    this.extension?.modulus.slice(0, -1).forEach((c, k) => (words[8 + k] = (this.p - c) % this.p));
    const addresses = [accumulator, this.pivots, touched, this.output].map((offset) => 4 * offset);
    kernel.configure(this.p, this.degree, columnCount, ...addresses, isVerySparse ? 1 : 0);
    kernel.takeWork();
  }

  setPivot(row: SparseRow): void {
    const address = this.store(row);
    this.machine.words[this.pivots + row.columns[0]] = address;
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
    const { kernel, words } = this.machine;
    const { extension, degree, output } = this;
    for (let column = first; column < this.columnCount; this.work += kernel.takeWork()) {
      checkpoint();
      column = kernel.reduce(column, WORK_BETWEEN_CHECKPOINTS);
    }
    const columns = new Int32Array(kernel.takeOutputCount());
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
    const record = this.allocate(4 + columns.length);
    const { words } = this.machine;
    words[record] = columns.length;
    words[record + 1] = planes;
    words[record + 2] = 4 * (record + 4);
    words[record + 3] = address;
    words.set(columns, record + 4);
    return 4 * record;
  }

  private storeValues(values: readonly Scalar[]): { address: number; planes: number } {
    const { extension, degree } = this;
    const start = this.allocate(degree * values.length);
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

  private allocate(wordCount: number): number {
    const start = this.top;
    this.top += wordCount;
    const { memory, words } = this.machine;
    if (this.top <= words.length) return start;
    const [have, needed] = [(4 * words.length) / PAGE, Math.ceil((4 * this.top) / PAGE)];
    try {
      memory.grow(Math.max(needed, Math.min(MOST_PAGES, Math.ceil(1.5 * have))) - have);
    } catch {
      shared = undefined;
      throw new LimitError(
        "out of memory: a matrix in the Gröbner basis computation does not fit in WebAssembly's 4 GB",
      );
    }
    this.machine.words = new Int32Array(memory.buffer);
    return start;
  }
}
