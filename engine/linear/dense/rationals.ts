// Linear algebra over QQ from images modulo primes. Every answer is proven, so the primes need not be secret: they
// come from a generator of their own, and leave the workspace's draws alone.
import { abs, bitLength } from "../../fields/integer-math";
import type { PrimeField } from "../../fields/prime-field";
import { randomPrimeField } from "../../fields/primes";
import { Rational } from "../../fields/rational";
import { reconstructRational, Remaindering, SLACK_BITS } from "../../fields/rational-reconstruction";
import { overCommonDenominator } from "../../fields/rationals";
import { checkpoint } from "../../runtime/interruption";
import { Random } from "../../runtime/random";
import { eliminateInKernel } from "./finite-fields";
import {
  complement,
  determinantFrom,
  type Elimination,
  indices,
  type Reduction,
  type Rows,
  transposeRows,
} from "./rows";

/** The rows, each times its denominator, and their images modulo distinct primes. */
class IntegerRows {
  readonly rows: bigint[][] = [];
  readonly denominators: bigint[] = [];
  /** Where they are exact, doubles are reduced much faster. */
  private readonly doubles: (Float64Array | undefined)[] = [];
  private readonly generator = new Random(0);
  private readonly used = new Set<number>();

  constructor(
    rows: Rows<Rational>,
    readonly columnCount: number,
  ) {
    for (const row of rows) {
      checkpoint();
      const { numerators, denominator } = overCommonDenominator(Array.from(row));
      const doubles = new Float64Array(numerators.map(Number));
      this.rows.push(numerators);
      this.denominators.push(denominator);
      this.doubles.push(doubles.every((x) => Math.abs(x) <= 2 ** 52) ? doubles : undefined);
    }
  }

  nextImage(): { field: PrimeField; elimination: Elimination<number> } {
    const field = randomPrimeField(this.generator);
    const { p } = field;
    if (this.used.has(p)) return this.nextImage();
    this.used.add(p);
    const residues = this.rows.map((row, i) => {
      checkpoint();
      const [doubles, image] = [this.doubles[i], new Int32Array(row.length)];
      for (let j = 0; j < row.length; j++) {
        image[j] = doubles ? doubles[j] - Math.floor(doubles[j] / p) * p : field.fromBigInt(row[j]);
      }
      return image;
    });
    return { field, elimination: eliminateInKernel(field, residues, this.columnCount) };
  }

  /** Whether each column without a pivot is the combination of the others that `tails` says. */
  satisfies(pivotColumns: readonly number[], tails: Rows<Rational>): boolean {
    const free = complement(pivotColumns, this.columnCount);
    return transposeRows(tails, free.length).every((combination, t) => {
      const { numerators, denominator } = overCommonDenominator(combination);
      const support = indices(numerators.length).filter((k) => numerators[k] !== 0n);
      return this.rows.every((row) => {
        checkpoint();
        let total = 0n;
        for (const k of support) total += row[pivotColumns[k]] * numerators[k];
        return total === row[free[t]] * denominator;
      });
    });
  }
}

const ascending = (columns: readonly number[]): number[] => columns.toSorted((a, b) => a - b);

/** Positive when the first has more pivots, or earlier ones. A prime can only lose pivots or put them off. */
function comparePivots(first: readonly number[], second: readonly number[]): number {
  const differs = first.findIndex((column, k) => column !== second[k]);
  return first.length - second.length || (differs < 0 ? 0 : second[differs] - first[differs]);
}

interface Image {
  readonly field: PrimeField;
  readonly tails: readonly Int32Array[];
}

/** The entries have the determinant as a common denominator, so few of them need a reconstruction of their own. */
function reconstructTails(images: readonly Image[]): Rational[][] | undefined {
  const remaindering = new Remaindering(images.map(({ field }) => field));
  const bound = remaindering.modulus >> BigInt(SLACK_BITS);
  let [denominator, factors] = [1n, remaindering.factors(1n)];
  const tails = images[0].tails.map((): Rational[] => []);
  for (const [k, tail] of tails.entries()) {
    for (let t = 0; t < images[0].tails[k].length; t++) {
      checkpoint();
      let numerator = remaindering.combine((prime) => images[prime].tails[k][t], factors);
      if (abs(numerator) >= bound) {
        const fraction = reconstructRational(numerator, remaindering.modulus);
        if (!fraction) return undefined;
        [numerator, denominator] = [fraction.numerator, denominator * fraction.denominator];
        factors = remaindering.factors(denominator);
      }
      tail.push(Rational.of(numerator, denominator));
    }
  }
  return tails;
}

function liftReduction(integers: IntegerRows, start: readonly number[]): Reduction<Rational> {
  let [pivotColumns, images, due] = [start, [] as Image[], 2];
  // Finitely many primes give other pivots, and Hadamard's bound limits how many good ones are needed.
  for (;;) {
    const { field, elimination } = integers.nextImage();
    const found = elimination.pivotColumns;
    const quality = comparePivots(ascending(found), pivotColumns);
    if (quality < 0) continue;
    if (quality > 0) [pivotColumns, images, due] = [ascending(found), [], 2];
    const residues = elimination.tails();
    const order = indices(found.length).sort((k, l) => found[k] - found[l]);
    if (images.push({ field, tails: order.map((k) => new Int32Array(residues[k])) }) < due) continue;
    due += 1 + (due >> 2);
    const tails = reconstructTails(images);
    if (tails && integers.satisfies(pivotColumns, tails)) return { pivotColumns, tails: () => tails };
  }
}

/** The pivot columns are independent since they are so modulo a prime, and the rest is checked over QQ. */
export function reduceOverRationals(rows: Rows<Rational>, columnCount: number): Reduction<Rational> {
  const integers = new IntegerRows(rows, columnCount);
  const pivotColumns = ascending(integers.nextImage().elimination.pivotColumns);
  const most = Math.min(rows.length, columnCount);
  if (comparePivots(pivotColumns, indices(most)) < 0) return liftReduction(integers, pivotColumns);
  // No prime can do better, so the pivots are known, and the tails are lifted only when they are asked for.
  const tails = (): Rows<Rational> =>
    most === columnCount ? pivotColumns.map(() => []) : liftReduction(integers, pivotColumns).tails();
  return { pivotColumns, tails };
}

/** From enough primes to pass Hadamard's bound, the product of the lengths of the rows. */
export function determinantOverRationals(rows: Rows<Rational>): Rational {
  const integers = new IntegerRows(rows, rows.length);
  let bits = 2;
  for (const row of integers.rows) {
    checkpoint();
    bits += bitLength(row.reduce((squares, entry) => squares + entry * entry, 0n)) / 2;
  }
  const [fields, residues]: [PrimeField[], number[]] = [[], []];
  while (bits > 0) {
    const { field, elimination } = integers.nextImage();
    fields.push(field);
    residues.push(determinantFrom(field, elimination, rows.length));
    bits -= Math.log2(field.p);
  }
  const remaindering = new Remaindering(fields);
  const numerator = remaindering.combine((k) => residues[k], remaindering.factors(1n));
  return Rational.of(
    numerator,
    integers.denominators.reduce((product, d) => product * d, 1n),
  );
}

export function multiplyOverRationals(a: Rows<Rational>, b: Rows<Rational>, columnCount: number): Rational[][] {
  const [left, right] = [new IntegerRows(a, b.length), new IntegerRows(transposeRows(b, columnCount), b.length)];
  return left.rows.map((row, i) => {
    const support = indices(row.length).filter((k) => row[k] !== 0n);
    return right.rows.map((column, j) => {
      checkpoint();
      let total = 0n;
      for (const k of support) total += row[k] * column[k];
      return Rational.of(total, left.denominators[i] * right.denominators[j]);
    });
  });
}
