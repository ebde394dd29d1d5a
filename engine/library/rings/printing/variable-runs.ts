import { splitName } from "./terms";

/** `first..last`, or one variable. */
export interface Run {
  readonly first: string;
  readonly last?: string;
}

function indicesOf(name: string): number[] | undefined {
  const { index } = splitName(name);
  return index !== undefined && /^-?\d{1,15}(,-?\d{1,15})*$/.test(index) ? index.split(",").map(Number) : undefined;
}

/** The names in the range `first..last`, unless they are more than `most` or the two make no range. */
function namesBetween(first: string, last: string, most: number): string[] | undefined {
  const [from, to, { base }] = [indicesOf(first), indicesOf(last), splitName(first)];
  if (!from || !to || from.length !== to.length || base !== splitName(last).base) return undefined;
  if (from.reduce((count, low, k) => count * Math.max(0, to[k] - low + 1), 1) > most) return undefined;
  const tuples = from.reduce<number[][]>(
    (heads, low, k) => heads.flatMap((head) => Array.from({ length: to[k] - low + 1 }, (_, i) => [...head, low + i])),
    [[]],
  );
  return tuples.map((tuple) => (tuple.length === 1 && tuple[0] >= 0 ? `${base}_${tuple}` : `${base}_(${tuple})`));
}

function follows(previous: string, next: string): boolean {
  if (/^[a-zA-Z]{2}$/.test(previous + next)) return next.charCodeAt(0) === previous.charCodeAt(0) + 1;
  return namesBetween(previous, next, 2)?.length === 2;
}

/** Groups the names into ranges that expand to them again. */
export function runsOf(names: readonly string[]): Run[] {
  const runs: Run[] = [];
  let nextBase = 0;
  for (let start = 0, end = 1; start < names.length; start = end++) {
    if (start >= nextBase) {
      // All the variables with one base may fill a box of indices.
      const { base } = splitName(names[start]);
      for (nextBase = start + 1; nextBase < names.length && splitName(names[nextBase]).base === base;) nextBase++;
      const box = namesBetween(names[start], names[nextBase - 1], nextBase - start);
      if (box?.length === nextBase - start && box.every((name, k) => name === names[start + k])) end = nextBase;
    }
    if (end === start + 1) while (end < names.length && follows(names[end - 1], names[end])) end++;
    runs.push({ first: names[start], last: end > start + 1 ? names[end - 1] : undefined });
  }
  return runs;
}
