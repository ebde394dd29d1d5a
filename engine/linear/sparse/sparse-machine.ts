import { LimitError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { wasmBase64 } from "../generated/sparse";
import { instancesOf, PAGE } from "../webassembly";

/** The exports of `assembly/sparse.ts`, which draws the memory layout. */
interface Kernel {
  configure(...settings: number[]): void;
  addRow(row: number, skip: number): void;
  reduce(column: number, budget: number): number;
  takeWork(): number;
  takeOutputCount(): number;
}

const MOST_PAGES = 65535;
const WORK_BETWEEN_CHECKPOINTS = 200_000;
/** The multipliers and the modulus come first. */
const RESERVED_WORDS = 16;

const instantiate = instancesOf<Kernel>(wasmBase64);

/** An instance of the sparse kernel and its memory. Offsets count 32-bit words; addresses, for the kernel, count bytes. */
export class SparseMachine {
  private readonly instance = instantiate(2 ** 20);
  readonly kernel = this.instance.kernel;
  /** Replaced whenever the memory grows. */
  words = new Int32Array(this.instance.memory.buffer);
  /** The offset of the free memory, and of what `sweep` leaves. */
  top = RESERVED_WORDS;
  output = 0;
  /** The entries added since the matrix was started. */
  work = 0;
  private pivots = 0;
  private columnCount = 0;

  freeFrom(offset = RESERVED_WORDS): void {
    this.top = offset;
  }

  /** Allocates an empty accumulator and table of pivots. */
  startMatrix(p: number, degree: number, columnCount: number, isVerySparse: boolean): void {
    this.allocate(-this.top & 15);
    const accumulator = this.allocate(16 * columnCount);
    this.pivots = this.allocate(columnCount);
    const touched = this.allocate((columnCount >> 2) + 8);
    this.output = this.allocate(9 * columnCount + 9);
    this.words.fill(0, accumulator, touched).fill(isVerySparse ? 0 : 0x01010101, touched, this.output);
    const addresses = [accumulator, this.pivots, touched, this.output].map((offset) => 4 * offset);
    this.kernel.configure(p, degree, columnCount, ...addresses, isVerySparse ? 1 : 0);
    this.kernel.takeWork();
    [this.columnCount, this.work] = [columnCount, 0];
  }

  /** Returns the address of the row's record. */
  storeRow(columns: Int32Array, valuesAddress: number, planes: number): number {
    const record = this.allocate(4 + columns.length);
    const { words } = this;
    words[record] = columns.length;
    words[record + 1] = planes;
    words[record + 2] = 4 * (record + 4);
    words[record + 3] = valuesAddress;
    words.set(columns, record + 4);
    return 4 * record;
  }

  setPivot(column: number, address: number): void {
    this.words[this.pivots + column] = address;
  }

  /** Reduces what was added, none of it before column `first`, and returns the number of columns in the output. */
  sweep(first: number): number {
    const { kernel } = this;
    for (let column = first; column < this.columnCount; this.work += kernel.takeWork()) {
      checkpoint();
      column = kernel.reduce(column, WORK_BETWEEN_CHECKPOINTS);
    }
    return kernel.takeOutputCount();
  }

  allocate(wordCount: number): number {
    const start = this.top;
    this.top += wordCount;
    if (this.top <= this.words.length) return start;
    const { memory } = this.instance;
    const [have, needed] = [this.words.byteLength / PAGE, Math.ceil((4 * this.top) / PAGE)];
    try {
      memory.grow(Math.max(needed, Math.min(MOST_PAGES, Math.ceil(1.5 * have))) - have);
    } catch {
      throw new LimitError(
        "out of memory: a matrix in the Gröbner basis computation does not fit in WebAssembly's 4 GB",
      );
    }
    this.words = new Int32Array(memory.buffer);
    return start;
  }
}
