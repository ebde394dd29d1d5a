/** The degrees that a proper factor may still have, given how images of one polynomial or algebra split. */
export class FactorDegrees {
  /** Bit d is set when d is possible. */
  private possible: bigint;

  constructor(degree: number) {
    this.possible = (1n << BigInt(degree)) - 2n;
  }

  /** A factor's image is a product of some of the irreducible factors of the image, given by degree. Returns their number. */
  observe(parts: readonly { part: { length: number }; degree: number }[]): number {
    let [sums, count] = [1n, 0];
    for (const { part, degree } of parts) {
      for (let left = part.length - 1; left > 0; left -= degree, count++) sums |= sums << BigInt(degree);
    }
    this.possible &= sums;
    return count;
  }

  get provesIrreducible(): boolean {
    return this.possible === 0n;
  }
}

/** The indices of the items, gathered by equal keys. */
export function classesBy(count: number, keyOf: (index: number) => string): number[][] {
  const classes = new Map<string, number[]>();
  for (let index = 0; index < count; index++) {
    const key = keyOf(index);
    classes.set(key, [...(classes.get(key) ?? []), index]);
  }
  return [...classes.values()];
}
