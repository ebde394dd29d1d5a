import assert from "node:assert/strict";
import { sum } from "../../../engine/polynomials/addition";
import { product } from "../../../engine/polynomials/multiplication";
import { Ring } from "../../../engine/polynomials/ring";

const range = (n) => [...Array(n).keys()];

export const same = (actual, expected) => assert.deepEqual(actual.map(String), expected.map(String));
export const task = (ring, generators) => ({ ring, rank: 1, generators: generators.map((f) => [f]) });

export function cyclic(field, n, options = {}) {
  const R = Ring.scratch(field, n, options);
  const x = R.variables;
  const form = (d) =>
    sum(
      R,
      range(n).map((i) =>
        product(
          R,
          range(d).map((j) => x[(i + j) % n]),
        ),
      ),
    );
  return { R, generators: [...range(n - 1).map((d) => form(d + 1)), product(R, x).sub(R.one)] };
}

/** In `n` unknowns, with 2^(n-1) solutions. */
export function katsura(field, n, options = {}) {
  const R = Ring.scratch(field, n, options);
  const u = (i) => R.variables[Math.abs(i)] ?? R.zero;
  const all = range(2 * n - 1).map((i) => i - n + 1);
  const quadric = (m) =>
    sum(
      R,
      all.map((l) => u(l).mul(u(m - l))),
    ).sub(u(m));
  return { R, generators: [...range(n - 1).map(quadric), sum(R, all.map(u)).sub(R.one)] };
}
