// The array and string operations that can meet millions of elements, with checkpoints.
import { expectAllocation } from "./allocation";
import { checkpoint, smallStep } from "./interruption";

/** V8 makes a longer array a slow dictionary, unless it grows one element at a time. */
const LONGEST_ALLOCATED = 2 ** 25;

/** An array to be filled with `count` elements, in order. */
export function allocated<T>(count: number): T[] {
  expectAllocation(8 * count);
  return new Array<T>(count > LONGEST_ALLOCATED ? 0 : count);
}

export function mapPaced<T, U>(items: readonly T[], f: (item: T, index: number) => U): U[] {
  if (items.length > LONGEST_ALLOCATED) return generatePaced(items.length, (i) => f(items[i], i));
  expectAllocation(8 * items.length);
  return items.map((item, i) => (smallStep(), f(item, i)));
}

export function generatePaced<T>(count: number, make: (index: number) => T): T[] {
  const results = allocated<T>(count);
  for (let i = 0; i < count; i++) {
    smallStep();
    results[i] = make(i);
  }
  return results;
}

export function filterPaced<T>(items: readonly T[], keeps: (item: T, index: number) => boolean): T[] {
  return items.filter((item, i) => (smallStep(), keeps(item, i)));
}

export function everyPaced<T>(items: readonly T[], holds: (item: T, index: number) => boolean): boolean {
  return items.every((item, i) => (smallStep(), holds(item, i)));
}

const RUN_LENGTH = 8192;

export function joinPaced(parts: readonly string[], separator = ""): string {
  if (parts.length <= RUN_LENGTH) return parts.join(separator);
  const runs = generatePaced(Math.ceil(parts.length / RUN_LENGTH), (run) => {
    checkpoint();
    return parts.slice(run * RUN_LENGTH, (run + 1) * RUN_LENGTH).join(separator);
  });
  return runs.join(separator);
}

/** Replaces single characters. On a whole huge text, `replace` would also outgrow an array and abort the process. */
export function replacePaced(text: string, characters: RegExp, replacement: (character: string) => string): string {
  const runs = generatePaced(Math.ceil(text.length / RUN_LENGTH), (run) => {
    if (run > 0) checkpoint();
    return text.slice(run * RUN_LENGTH, (run + 1) * RUN_LENGTH).replace(characters, replacement);
  });
  return runs.join("");
}
