import type { Domain, Scalar } from "../../fields/domain";
import { CoordinateField, GaloisField } from "../../fields/galois-field";
import { PrimeField } from "../../fields/prime-field";
import { checkpoint } from "../../runtime/interruption";
import { wasmBase64 } from "../generated/dense";
import { type Instance, instancesOf } from "../webassembly";

/** The export of `assembly/dense.ts`, whose limits these are. */
interface Kernel {
  subtractProduct(...addressesAndSizes: number[]): void;
}
const [MOST_ROWS, MOST_INNER, MOST_COLUMNS] = [512, 128, 256];

/** In words: the kernel's own space, a left factor made for it, and the matrix. */
const FACTOR = 2 * MOST_INNER * (MOST_COLUMNS + 4);
const START = FACTOR + MOST_ROWS * MOST_INNER;
/** Matrices this small take turns in one memory. A larger one has its own, which is freed with it. */
const SHARED_WORDS = 2 ** 19;

const newInstance = instancesOf<Kernel>(wasmBase64);
let shared: Instance<Kernel> | undefined;

/** A range of rows or columns. */
export type Span = readonly [start: number, end: number];

/** A product in GF(p^n) takes the kernel n^2 steps, so for larger n logarithm tables win where there are any. */
export function suitsKernel(field: Domain): boolean {
  if (field instanceof GaloisField) return field.degree <= (field instanceof CoordinateField ? 64 : 6);
  return field instanceof PrimeField;
}

/**
 * A matrix over a finite field in WebAssembly's memory, at first zero. Over GF(p^n) each row is stored as n lines of
 * residues, one for each coordinate. Only the newest such matrix may be used.
 */
export class KernelMatrix<T extends Scalar> {
  private readonly kernel: Kernel;
  private readonly words: Int32Array;
  private readonly extension: GaloisField<T> | undefined;
  private readonly prime: PrimeField;
  private readonly degree: number;
  /** Lines end in zeros, so that the kernel may run past the last column. */
  private readonly stride: number;

  constructor(
    private readonly field: Domain<T>,
    private readonly rowCount: number,
    private readonly columnCount: number,
  ) {
    this.extension = field instanceof GaloisField ? field : undefined;
    this.prime = this.extension?.prime ?? (field as Domain as PrimeField);
    this.degree = this.extension?.degree ?? 1;
    this.stride = (columnCount + 3) | 3;
    const end = START + rowCount * this.degree * this.stride;
    const { kernel, memory } = end > SHARED_WORDS ? newInstance(4 * end) : (shared ??= newInstance(4 * SHARED_WORDS));
    [this.kernel, this.words] = [kernel, new Int32Array(memory.buffer)];
    if (end <= SHARED_WORDS) this.words.fill(0, START, end);
  }

  write(row: number, column: number, entries: ArrayLike<T>): void {
    checkpoint();
    const { extension, words, stride, degree } = this;
    const at = this.address(row, column);
    if (!extension) return words.set(entries as ArrayLike<number>, at);
    for (let j = 0; j < entries.length; j++) {
      const coordinates = extension.coordinates(entries[j]);
      for (let s = 0; s < degree; s++) words[at + s * stride + j] = coordinates[s];
    }
  }

  entry(row: number, column: number): T {
    const at = this.address(row, column);
    if (!this.extension) return this.words[at] as T;
    const coordinates: number[] = [];
    for (let s = 0; s < this.degree; s++) coordinates.push(this.words[at + s * this.stride]);
    return this.extension.fromCoordinates(coordinates);
  }

  isZeroAt(row: number, column: number): boolean {
    const at = this.address(row, column);
    for (let s = 0; s < this.degree; s++) if (this.words[at + s * this.stride] !== 0) return false;
    return true;
  }

  copyRow(from: number, to: number): void {
    this.words.copyWithin(this.address(to, 0), this.address(from, 0), this.address(from + 1, 0));
  }

  swapColumns(j: number, k: number): void {
    const { words, stride } = this;
    for (let at = START, end = this.address(this.rowCount, 0); at < end; at += stride) {
      const kept = words[at + j];
      words[at + j] = words[at + k];
      words[at + k] = kept;
    }
  }

  /** Multiplies a row by `factor`, from column `start` on. */
  scaleRow(row: number, start: number, factor: T): void {
    const complement = this.field.sub(this.field.one, factor);
    this.writeMultiplier(FACTOR, this.extension?.coordinates(complement).slice() ?? [complement as number]);
    this.multiply(row, FACTOR, MOST_INNER, row, 1, 1, start);
  }

  /**
   * From column `start` on, subtracts from each of `rows` a combination of consecutive rows from `source` on. Its
   * coefficients are the row's own entries in the columns `factors`, which lie before `start`.
   */
  subtractCombinations(rows: Span, factors: Span, source: number, start: number): void {
    const { degree, words, stride } = this;
    if (start === this.columnCount) return;
    const [rowStep, innerStep] = [Math.floor(MOST_ROWS / degree), Math.floor(MOST_INNER / degree)];
    const coordinates = new Array<number>(degree).fill(0);
    for (let top = rows[0]; top < rows[1]; top += rowStep) {
      for (let left = factors[0]; left < factors[1]; left += innerStep) {
        const [height, inner] = [Math.min(rowStep, rows[1] - top), Math.min(innerStep, factors[1] - left)];
        for (let i = 0; i < height && degree > 1; i++) {
          for (let k = 0; k < inner; k++) {
            for (let s = 0; s < degree; s++) coordinates[s] = words[this.address(top + i, left + k) + s * stride];
            this.writeMultiplier(FACTOR + degree * (i * MOST_INNER + k), coordinates);
          }
        }
        const [a, strideOfA] = degree > 1 ? [FACTOR, MOST_INNER] : [this.address(top, left), stride];
        this.multiply(top, a, strideOfA, source + left - factors[0], height, inner, start);
      }
    }
  }

  private address(row: number, column: number): number {
    return START + row * this.degree * this.stride + column;
  }

  /** Writes the matrix over ZZ/p of multiplication by an element, whose coordinates it uses up. */
  private writeMultiplier(at: number, coordinates: number[]): void {
    const { degree, prime, words, extension } = this;
    for (let t = 0; t < degree; t++) {
      for (let s = 0; s < degree; s++) words[at + s * MOST_INNER + t] = coordinates[s];
      const lead = coordinates[degree - 1];
      for (let s = degree - 1; s >= 0 && extension && t + 1 < degree; s--) {
        coordinates[s] = prime.sub(s > 0 ? coordinates[s - 1] : 0, prime.mul(lead, extension.modulus[s]));
      }
    }
  }

  private multiply(
    target: number,
    a: number,
    strideOfA: number,
    source: number,
    height: number,
    inner: number,
    start: number,
  ): void {
    const { degree, stride, columnCount, prime } = this;
    for (let j = start; j < columnCount; j += MOST_COLUMNS) {
      checkpoint();
      const [c, b, width] = [this.address(target, j), this.address(source, j), Math.min(MOST_COLUMNS, columnCount - j)];
      this.kernel.subtractProduct(
        4 * c,
        4 * a,
        4 * b,
        4 * strideOfA,
        4 * stride,
        height * degree,
        inner * degree,
        width,
        prime.p,
      );
    }
  }
}
