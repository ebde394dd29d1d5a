import { smallGcd } from "../../fields/integer-math";
import { addDegrees, type Degree, dot, findHeft } from "../../polynomials/grading";

function primitive([a, b]: Degree): Degree {
  const divisor = smallGcd(a, b) || 1;
  return [a / divisor + 0, b / divisor + 0];
}

/**
 * The heft vector of a new ring, which also weights its default order. For bidegrees it is Macaulay2's: the first
 * entry if that is always positive, or else the sum of the two edges of the cone of all heft vectors.
 */
export function defaultHeft(degrees: readonly Degree[], length: number): Degree | undefined {
  if (length === 2 && !degrees.every(([first]) => first > 0)) {
    const edge = (turn: number): Degree | undefined =>
      degrees
        .map(([a, b]) => primitive([turn * b, -turn * a]))
        .find((normal) => degrees.every((degree) => dot(normal, degree) >= 0));
    const [left, right] = [edge(1), edge(-1)];
    const heft = left && right && primitive(addDegrees(left, right));
    if (heft && degrees.every((degree) => dot(heft, degree) > 0)) return heft;
  }
  const positive = Array.from({ length }, (_, k) => k).find((k) => degrees.every((degree) => degree[k] > 0));
  return positive === undefined ? findHeft(degrees, length) : Array.from({ length }, (_, k) => Number(k === positive));
}
