// Sparse elimination modulo p < 2^31 on eight lanes at once. A lane is a row over ZZ/p; over GF(p^n), n lanes hold
// the coordinates of one row. With a field degree of 0, the lanes are one row modulo eight primes.
//
//   accumulator  | column 0: 8 x u64 | column 1: 8 x u64 | ...     one cache line a column; zero between passes
//                | column 0: 8 x u32 | column 1: 8 x u32 | ...     for a narrow prime, each sum kept below p^2
//   pivots       | column 0: row address or 0 | ...
//   touched      | column 0: u8 | ...                              all ones unless `marks` is set
//   row          | length | planes | address of columns | address of values |
//   values       | plane 0: length x u32 | plane 1 | ...           plane j holds the coefficients of a^j
//                | entry 0: 8 x u32 | entry 1 | ...                for eight primes
//   output       | column, 8 x residue | column, 8 x residue | ...

/** Eight u32 multipliers, then up to eight coefficients of the field's modulus, negated, or the eight primes. */
const FACTORS: usize = 0;
const MODULUS: usize = 32;
/** Twice the square of such a prime fits in 32 bits. */
const LARGEST_NARROW_PRIME: u32 = 46337;

let p: u64 = 0;
let degree: u32 = 1;
let columnCount: u32 = 0;
let accumulator: usize = 0;
let pivots: usize = 0;
let touched: usize = 0;
let output: usize = 0;
let marks: bool = false;
let mayOverflow: bool = false;
let isNarrow: bool = false;
let outputCount: u32 = 0;
let work: u32 = 0;

export function configure(
  prime: u32,
  fieldDegree: u32,
  columns: u32,
  accumulatorAt: usize,
  pivotsAt: usize,
  touchedAt: usize,
  outputAt: usize,
  marking: bool,
): void {
  p = prime;
  degree = fieldDegree;
  columnCount = columns;
  accumulator = accumulatorAt;
  pivots = pivotsAt;
  touched = touchedAt;
  output = outputAt;
  marks = marking;
  // Fewer than 2^28 products of residues below 2^18 add up within 64 bits.
  mayOverflow = prime > 1 << 18;
  isNarrow = fieldDegree > 0 && prime <= LARGEST_NARROW_PRIME;
  outputCount = 0;
}

/** Inlined, so that each value of `corrects` gets a loop of its own. */
class Lanes {
  @inline
  static accumulate(at: usize, product: v128, bound: v128, corrects: bool): void {
    const sum = i64x2.add(v128.load(at), product);
    // Subtracting p from a high half that has reached p keeps the residue, and leaves room for the next product.
    v128.store(at, corrects ? i32x4.min_u(sum, i32x4.sub(sum, bound)) : sum);
  }

  @inline
  static addPlane(columns: usize, values: usize, count: u32, corrects: bool): void {
    const low = v128.load(FACTORS);
    const high = v128.load(FACTORS, 16);
    const bound = i64x2.splat(p << 32);
    const base = accumulator;
    for (let offset: usize = 0, end: usize = count << 2; offset < end; offset += 4) {
      const at = base + (load<u32>(columns + offset) << 6);
      const value = v128.load32_splat(values + offset);
      Lanes.accumulate(at, i64x2.extmul_low_i32x4_u(low, value), bound, corrects);
      Lanes.accumulate(at + 16, i64x2.extmul_high_i32x4_u(low, value), bound, corrects);
      Lanes.accumulate(at + 32, i64x2.extmul_low_i32x4_u(high, value), bound, corrects);
      Lanes.accumulate(at + 48, i64x2.extmul_high_i32x4_u(high, value), bound, corrects);
    }
  }
}

function addNarrowPlane(columns: usize, values: usize, count: u32): void {
  const low = v128.load(FACTORS);
  const high = v128.load(FACTORS, 16);
  const square = i32x4.splat(<i32>(p * p));
  const base = accumulator;
  for (let offset: usize = 0, end: usize = count << 2; offset < end; offset += 4) {
    const at = base + (load<u32>(columns + offset) << 5);
    const value = v128.load32_splat(values + offset);
    const first = i32x4.add(v128.load(at), i32x4.mul(low, value));
    const second = i32x4.add(v128.load(at, 16), i32x4.mul(high, value));
    v128.store(at, i32x4.min_u(first, i32x4.sub(first, square)));
    v128.store(at, i32x4.min_u(second, i32x4.sub(second, square)), 16);
  }
}

function addModuloEach(columns: usize, values: usize, count: u32): void {
  const low = v128.load(FACTORS);
  const high = v128.load(FACTORS, 16);
  const bound0 = i64x2.shl(v128.load32x2_u(MODULUS), 32);
  const bound1 = i64x2.shl(v128.load32x2_u(MODULUS, 8), 32);
  const bound2 = i64x2.shl(v128.load32x2_u(MODULUS, 16), 32);
  const bound3 = i64x2.shl(v128.load32x2_u(MODULUS, 24), 32);
  const base = accumulator;
  for (let offset: usize = 0, end: usize = count << 2; offset < end; offset += 4) {
    const at = base + (load<u32>(columns + offset) << 6);
    const first = v128.load(values + (offset << 3));
    const second = v128.load(values + (offset << 3), 16);
    Lanes.accumulate(at, i64x2.extmul_low_i32x4_u(low, first), bound0, true);
    Lanes.accumulate(at + 16, i64x2.extmul_high_i32x4_u(low, first), bound1, true);
    Lanes.accumulate(at + 32, i64x2.extmul_low_i32x4_u(high, second), bound2, true);
    Lanes.accumulate(at + 48, i64x2.extmul_high_i32x4_u(high, second), bound3, true);
  }
  work += count + 16;
}

function multiplyFactorsByGenerator(): void {
  for (let first: u32 = 0; first + degree <= 8; first += degree) {
    const lead = <u64>load<u32>(FACTORS + ((first + degree - 1) << 2));
    for (let k = <i32>degree - 1; k >= 0; k--) {
      const at = FACTORS + ((first + k) << 2);
      const below: u64 = k > 0 ? load<u32>(at - 4) : 0;
      store<u32>(at, <u32>((below + lead * load<u32>(MODULUS + (k << 2))) % p));
    }
  }
}

/** Adds the row, without its first `skip` entries, times the factors. */
export function addRow(row: usize, skip: u32): void {
  const length = load<u32>(row);
  const count = length - skip;
  const columns = load<u32>(row, 8) + (skip << 2);
  if (degree === 0) addModuloEach(columns, load<u32>(row, 12) + (skip << 5), count);
  for (let plane: u32 = 0; plane < load<u32>(row, 4); plane++) {
    if (plane > 0) multiplyFactorsByGenerator();
    const values = load<u32>(row, 12) + ((plane * length + skip) << 2);
    if (isNarrow) addNarrowPlane(columns, values, count);
    else if (mayOverflow) Lanes.addPlane(columns, values, count, true);
    else Lanes.addPlane(columns, values, count, false);
    work += count + 16;
  }
  if (marks) for (let k: u32 = 0; k < count; k++) store<u8>(touched + load<u32>(columns + (k << 2)), 1);
}

/** Clears one column: by its pivot row if it has one, and otherwise into the output. */
function settle(column: u32): void {
  const at = accumulator + (column << (isNarrow ? 5 : 6));
  let any = v128.or(v128.load(at), v128.load(at, 16));
  if (!isNarrow) any = v128.or(any, v128.or(v128.load(at, 32), v128.load(at, 48)));
  if (!v128.any_true(any)) return;
  const row = load<u32>(pivots + (column << 2));
  const target = row ? FACTORS : output + outputCount * 36 + 4;
  let nonzero: u32 = 0;
  for (let lane: u32 = 0; lane < 8; lane++) {
    const sum = isNarrow ? <u64>load<u32>(at + (lane << 2)) : load<u64>(at + (lane << 3));
    const prime = degree ? p : <u64>load<u32>(MODULUS + (lane << 2));
    const residue = sum ? <u32>(sum % prime) : 0;
    if (isNarrow) store<u32>(at + (lane << 2), 0);
    else store<u64>(at + (lane << 3), 0);
    store<u32>(target + (lane << 2), row && residue ? <u32>prime - residue : residue);
    nonzero |= residue;
  }
  if (!nonzero) return;
  if (row) addRow(row, 1);
  else store<u32>(output + outputCount++ * 36, column);
}

/** Works from `column` on until about `budget` entries are added, and returns the column to go on from. */
export function reduce(column: u32, budget: u32): u32 {
  while (column < columnCount && work < budget) {
    const ahead = i8x16.bitmask(i8x16.ne(v128.load(touched + column), i8x16.splat(0)));
    column += ahead ? ctz(ahead) : 16;
    if (!ahead || column >= columnCount) continue;
    if (marks) store<u8>(touched + column, 0);
    settle(column++);
  }
  return column;
}

export function takeWork(): u32 {
  const done = work;
  work = 0;
  return done;
}

export function takeOutputCount(): u32 {
  const count = outputCount;
  outputCount = 0;
  return count;
}
