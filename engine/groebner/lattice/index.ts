// Lattice ideals by project-and-lift (Hemmecke and Malkin). The ideal of the lattice is known at once on a few of its
// coordinates, and each further one costs at most one Gröbner basis, in fewer variables than the whole has.
import { indices } from "../../linear/dense";
import { limits } from "../../runtime/limits";
import { complete, entryOverflow } from "./completion";
import { Cone } from "./cone";
import { type IntegerRow, multipleInLattice, triangularBasis } from "./lattice-bases";

export { neededDifferences } from "./fibres";
export { type IntegerRow, relationLattice } from "./lattice-bases";

function moveOf(row: IntegerRow): Int32Array {
  if (row.some((entry) => entry > limits.exponent || entry < -limits.exponent)) throw entryOverflow;
  return new Int32Array(row.map(Number));
}

/** Adds the kept coordinates that have become bounded. A coordinate stays so, since the cone only shrinks. */
function updateBounded(cone: Cone, kept: readonly number[], bounded: Set<number>): void {
  const unbounded = new Set<number>();
  for (const k of kept) {
    if (bounded.has(k) || unbounded.has(k)) continue;
    const ray = cone.ray(k, kept);
    if (ray) for (const other of kept) if (ray[other] > 0n) unbounded.add(other);
    if (!ray) bounded.add(k);
  }
}

function projectAndLift(lattice: readonly IntegerRow[], weights: readonly number[]): Int32Array[] {
  const { rows, columns } = triangularBasis(lattice);
  if (rows.length === 0) return [];
  const [cone, kept] = [new Cone(rows, columns), columns.slice()];
  const all = indices(weights.length);
  let moves = rows.map(moveOf);
  const left: number[] = [];
  // Along a ray, any path can be moved to where the new coordinate stays nonnegative.
  for (const k of all.filter((k) => !kept.includes(k))) {
    const ray = cone.ray(k, kept);
    if (ray) moves.push(moveOf(multipleInLattice(ray, rows, columns)));
    (ray ? kept : left).push(k);
  }
  // Without a ray there is an order in which every rewriting raises the coordinate, which then stays nonnegative.
  const bounded = new Set<number>();
  while (left.length > 0) {
    const uses = left.map((k) => moves.reduce((count, move) => count + (move[k] === 0 ? 0 : 1), 0));
    const fewest = uses.reduce((a, b) => Math.min(a, b));
    const [next] = left.splice(uses.indexOf(fewest), 1);
    if (fewest > 0) {
      updateBounded(cone, kept, bounded);
      moves = complete(moves, { kept, bounded: [...bounded], cost: (vector) => -vector[next], weights });
    }
    kept.push(next);
  }
  return complete(moves, { kept: all, bounded: all, cost: () => 0, weights });
}

/**
 * The reduced basis, for GRevLex under positive `weights`, of the ideal of the lattice that vectors of weight zero
 * span. Each result is the exponent of a leading monomial less that of its tail. Undefined when entries grow too large.
 */
export function latticeBasis(generators: readonly IntegerRow[], weights: readonly number[]): Int32Array[] | undefined {
  try {
    return projectAndLift(generators, weights);
  } catch (thrown) {
    if (thrown !== entryOverflow) throw thrown;
    return undefined;
  }
}
