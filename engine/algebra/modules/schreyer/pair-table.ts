export const ABSENT = -2;

/** A map from pairs of integers, the first not negative, to integers. Slots hold `| first + 1, second, value |`. */
export class PairTable {
  private slots = new Int32Array(3 * 64);
  private shift = 26;
  private size = 0;

  get(first: number, second: number): number {
    const at = this.find(first, second);
    return this.slots[at] === 0 ? ABSENT : this.slots[at + 2];
  }

  /** The pair must be absent. */
  add(first: number, second: number, value: number): void {
    if (6 * ++this.size > this.slots.length) this.grow();
    this.write(first, second, value);
  }

  clear(): void {
    this.slots.fill(0);
    this.size = 0;
  }

  private find(first: number, second: number): number {
    const { slots } = this;
    const mixed = (Math.imul(first, 0x85ebca6b) + second) | 0;
    let at = 3 * (Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> this.shift);
    while (slots[at] !== 0 && (slots[at] !== first + 1 || slots[at + 1] !== second)) {
      at += 3;
      if (at === slots.length) at = 0;
    }
    return at;
  }

  private write(first: number, second: number, value: number): void {
    const at = this.find(first, second);
    this.slots[at] = first + 1;
    this.slots[at + 1] = second;
    this.slots[at + 2] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.shift--;
    for (let at = 0; at < old.length; at += 3) if (old[at] !== 0) this.write(old[at] - 1, old[at + 1], old[at + 2]);
  }
}
