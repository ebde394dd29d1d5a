const SLAB_LENGTH = 1 << 14;
const LONGEST_CUT = 512;

/**
 * Cuts short arrays of zeros from long ones, since a resolution makes millions and each buffer of its own is costly.
 * A long array lives while any cut does, so arrays that are kept come from a slab of their own.
 */
export class Slab {
  private buffer = new ArrayBuffer(0);
  private left = 0;

  take(length: number): Int32Array {
    if (length > LONGEST_CUT) return new Int32Array(length);
    if (length > this.left) [this.buffer, this.left] = [new ArrayBuffer(4 * SLAB_LENGTH), SLAB_LENGTH];
    this.left -= length;
    return new Int32Array(this.buffer, 4 * this.left, length);
  }

  copy(source: Int32Array, start: number, length: number): Int32Array {
    const cut = this.take(length);
    for (let k = 0; k < length; k++) cut[k] = source[start + k];
    return cut;
  }
}

export const passing = new Slab();
export const lasting = new Slab();
