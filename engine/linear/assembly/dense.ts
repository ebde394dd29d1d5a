// C -= A B modulo p < 2^31, for matrices of residues in i32 rows. The products are summed exactly in doubles, four
// rows by four columns at a time, and reduced once. The two factors are first copied to the start of memory:
//
//   panel of B  | columns 0-3: row 0, row 1, ... | columns 4-7: row 0, row 1, ... |     at most 128 by 256
//   strip of A  | column 0: 4 lanes | column 1: 4 lanes | ...                           at most 128 columns
//
// Entries of B lie within p/2 of zero. For p < 2^23 the lanes are four rows of A. For larger p they are the low and
// the high 16 bits of two rows. Either way, 128 products add up to at most 2^52.

const PANEL: usize = 0;
const STRIP: usize = 128 * 256 * 8;

function packPanel(b: usize, stride: usize, inner: usize, columns: usize, p: i32): void {
  const half = i32x4.splat(p >> 1);
  const modulus = i32x4.splat(p);
  for (let k: usize = 0; k < inner; k++) {
    let target = PANEL + k * 32;
    for (let j: usize = 0; j < columns; j += 4, target += inner * 32) {
      const residues = v128.load(b + k * stride + j * 4);
      const balanced = i32x4.sub(residues, v128.and(i32x4.gt_s(residues, half), modulus));
      v128.store(target, f64x2.convert_low_i32x4_s(balanced));
      v128.store(target, f64x2.convert_low_i32x4_s(i64x2.shuffle(balanced, balanced, 1, 1)), 16);
    }
  }
}

/** Returns whether any entry is nonzero. Rows past `rows` count as zero. */
function packStrip(a: usize, stride: usize, rows: usize, inner: usize, split: bool): bool {
  const height: usize = split ? 2 : 4;
  let any = 0;
  for (let row: usize = 0; row < height; row++) {
    for (let k: usize = 0; k < inner; k++) {
      const entry = row < rows ? load<i32>(a + row * stride + k * 4) : 0;
      any |= entry;
      if (split) {
        const low = (entry << 16) >> 16;
        store<f64>(STRIP + k * 32 + row * 16, <f64>low);
        store<f64>(STRIP + k * 32 + row * 16, <f64>((entry >> 16) - (low >> 16)), 8);
      } else {
        store<f64>(STRIP + k * 32 + row * 8, <f64>entry);
      }
    }
  }
  return any !== 0;
}

/** A congruent number of size hardly more than p/2. */
function shrink(x: v128, p: v128, reciprocal: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, reciprocal)), p));
}

function subtractFromRow(c: usize, left: v128, right: v128, p: i32, modulus: v128, reciprocal: v128): void {
  // After adding 1.5 * 2^52, the low 32 bits of a double are its value as an integer.
  const magic = f64x2.splat(6755399441055744);
  const first = f64x2.add(shrink(left, modulus, reciprocal), magic);
  const second = f64x2.add(shrink(right, modulus, reciprocal), magic);
  const signed = i32x4.shuffle(first, second, 0, 2, 4, 6);
  const residues = i32x4.add(signed, v128.and(i32x4.shr_s(signed, 31), i32x4.splat(p)));
  const difference = i32x4.sub(v128.load(c), residues);
  v128.store(c, i32x4.add(difference, v128.and(i32x4.shr_s(difference, 31), i32x4.splat(p))));
}

/** Strides are in bytes. `columns` is rounded up to a multiple of 4, and C may be B itself. */
export function subtractProduct(
  c: usize,
  a: usize,
  b: usize,
  strideOfA: usize,
  stride: usize,
  rows: usize,
  inner: usize,
  columns: usize,
  p: i32,
): void {
  const split = p >= 1 << 23;
  const modulus = f64x2.splat(<f64>p);
  const reciprocal = f64x2.splat(1 / <f64>p);
  packPanel(b, stride, inner, columns, p);
  for (let i: usize = 0; i < rows; i += split ? 2 : 4) {
    const left = rows - i;
    if (!packStrip(a + i * strideOfA, strideOfA, left, inner, split)) continue;
    let panel = PANEL;
    for (let j: usize = 0; j < columns; j += 4) {
      let l0 = f64x2.splat(0),
        r0 = l0,
        l1 = l0,
        r1 = l0,
        l2 = l0,
        r2 = l0,
        l3 = l0,
        r3 = l0;
      for (let strip = STRIP, end = STRIP + inner * 32; strip < end; strip += 32, panel += 32) {
        const l = v128.load(panel);
        const r = v128.load(panel, 16);
        let factor = v128.load64_splat(strip);
        l0 = f64x2.add(l0, f64x2.mul(factor, l));
        r0 = f64x2.add(r0, f64x2.mul(factor, r));
        factor = v128.load64_splat(strip, 8);
        l1 = f64x2.add(l1, f64x2.mul(factor, l));
        r1 = f64x2.add(r1, f64x2.mul(factor, r));
        factor = v128.load64_splat(strip, 16);
        l2 = f64x2.add(l2, f64x2.mul(factor, l));
        r2 = f64x2.add(r2, f64x2.mul(factor, r));
        factor = v128.load64_splat(strip, 24);
        l3 = f64x2.add(l3, f64x2.mul(factor, l));
        r3 = f64x2.add(r3, f64x2.mul(factor, r));
      }
      if (split) {
        const shift = f64x2.splat(65536);
        l0 = f64x2.add(l0, f64x2.mul(shrink(l1, modulus, reciprocal), shift));
        r0 = f64x2.add(r0, f64x2.mul(shrink(r1, modulus, reciprocal), shift));
        l1 = f64x2.add(l2, f64x2.mul(shrink(l3, modulus, reciprocal), shift));
        r1 = f64x2.add(r2, f64x2.mul(shrink(r3, modulus, reciprocal), shift));
      }
      const target = c + i * stride + j * 4;
      subtractFromRow(target, l0, r0, p, modulus, reciprocal);
      if (left > 1) subtractFromRow(target + stride, l1, r1, p, modulus, reciprocal);
      if (left > 2 && !split) subtractFromRow(target + 2 * stride, l2, r2, p, modulus, reciprocal);
      if (left > 3 && !split) subtractFromRow(target + 3 * stride, l3, r3, p, modulus, reciprocal);
    }
  }
}
