import { checkpoint, smallStep } from "./interruption";

/** The xoshiro128** generator of Blackman and Vigna. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: bigint | number) {
    this.reseed(seed);
  }

  reseed(seed: bigint | number): void {
    // SplitMix64 spreads nearby seeds over the whole state.
    let counter = BigInt(seed) % (2n ** 64n - 59n);
    for (let word = 0; word < 4; word++) {
      counter = BigInt.asUintN(64, counter + 0x9e3779b97f4a7c15n);
      let mixed = BigInt.asUintN(64, (counter ^ (counter >> 30n)) * 0xbf58476d1ce4e5b9n);
      mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
      this.state[word] = Number(BigInt.asIntN(32, mixed ^ (mixed >> 31n)));
    }
  }

  uint32(): number {
    const s = this.state;
    const scaled = Math.imul(s[1], 5);
    const result = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return result >>> 0;
  }

  /** Uniform in [0, 1). */
  real(): number {
    return this.uint53() / 2 ** 53;
  }

  /** Uniform among 0, ..., bound - 1, for 1 <= bound <= 2^53. */
  below(bound: number): number {
    const wide = bound > 2 ** 32;
    const range = wide ? 2 ** 53 : 2 ** 32;
    const fair = range - (range % bound);
    for (;;) {
      const draw = wide ? this.uint53() : this.uint32();
      if (draw < fair) return draw % bound;
    }
  }

  bigBelow(bound: bigint): bigint {
    if (bound <= 2n ** 53n) return BigInt(this.below(Number(bound)));
    const hex = bound.toString(16);
    const bits = 4 * (hex.length - 1) + parseInt(hex[0], 16).toString(2).length;
    for (;;) {
      let digits = "0x";
      for (let have = 0; have < bits; have += 32) {
        if (have % 2 ** 16 === 2 ** 15) checkpoint();
        digits += this.uint32().toString(16).padStart(8, "0");
      }
      const draw = BigInt.asUintN(bits, BigInt(digits));
      if (draw < bound) return draw;
    }
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = items.slice();
    for (let i = result.length - 1; i > 0; i--) {
      smallStep();
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }

  /** An independent generator for one job, so that how much the job draws does not shift later draws. */
  fork(): Random {
    return new Random(this.uint53());
  }

  private uint53(): number {
    return (this.uint32() >>> 11) * 2 ** 32 + this.uint32();
  }
}
