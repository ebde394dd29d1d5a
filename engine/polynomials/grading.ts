import { LimitError } from "../runtime/errors";

export type Degree = readonly number[];

/** Past 2^53 a double rounds. An infinite entry stands for a missing bound. */
function exact(entry: number): number {
  if (Math.abs(entry) <= Number.MAX_SAFE_INTEGER || !Number.isFinite(entry)) return entry;
  throw new LimitError("a degree would exceed 2^53");
}

export const addDegrees = (a: Degree, b: Degree): Degree => a.map((x, i) => exact(x + b[i]));
export const subtractDegrees = (a: Degree, b: Degree): Degree => a.map((x, i) => exact(x - b[i]));
export const negateDegree = (a: Degree): Degree => a.map((x) => 0 - x);
export const sameDegree = (a: Degree, b: Degree): boolean => a.every((x, i) => x === b[i]);
export const dot = (a: Degree, b: Degree): number => a.reduce((sum, x, i) => exact(sum + exact(x * b[i])), 0);

/** A vector on which every degree is positive. The perceptron rule finds one in finitely many steps if one exists. */
export function findHeft(degrees: readonly Degree[], length: number): Degree | undefined {
  const unit = (k: number): number[] => Array.from({ length }, (_, i) => (i === k ? 1 : 0));
  const violated = (heft: Degree): Degree | undefined => degrees.find((degree) => dot(heft, degree) <= 0);
  const simple = [unit(0), new Array<number>(length).fill(1), negateDegree(unit(0))].find((heft) => !violated(heft));
  if (simple || degrees.some((degree) => degree.every((x) => x === 0))) return simple;
  let heft: Degree = unit(-1);
  for (let step = 0; step < 20_000 && length > 1; step++) {
    const degree = violated(heft);
    if (!degree) return heft;
    heft = addDegrees(heft, degree);
  }
  return undefined;
}
