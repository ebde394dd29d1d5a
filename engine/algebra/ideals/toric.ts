// The kernel of a map by monomials, without the target's variables (Hoşten and Sturmfels).
import { dot } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import { range } from "./arithmetic";
import { eliminationRing, fromRevLexBasis } from "./elimination";
import { saturateByElement } from "./saturation";

/** Beyond this the lattice is left alone; below it, one step of the reductions stays exact in doubles. */
const LARGEST_ENTRY = 2 ** 16;

/** Returns whether the entries stay small. */
function subtractMultiple(row: number[], factor: number, other: readonly number[]): boolean {
  checkpoint();
  other.forEach((x, k) => (row[k] -= factor * x));
  return row.every((x) => Math.abs(x) <= LARGEST_ENTRY);
}

/** A short basis of the integer relations among the vectors. */
function relationLattice(vectors: readonly Int32Array[]): number[][] | undefined {
  const width = vectors[0].length;
  let rows = vectors.map((vector, i) => [...vector, ...vectors.map((_, j) => (i === j ? 1 : 0))]);
  for (let column = 0; column < width; column++) {
    for (;;) {
      const live = rows.filter((row) => row[column] !== 0).sort((a, b) => Math.abs(a[column]) - Math.abs(b[column]));
      const [pivot, ...others] = live;
      if (others.length === 0) {
        rows = rows.filter((row) => row !== pivot);
        break;
      }
      if (!others.every((row) => subtractMultiple(row, Math.round(row[column] / pivot[column]), pivot)))
        return undefined;
    }
  }
  const basis = rows.map((row) => row.slice(width));
  for (let isShorter = true; isShorter;) {
    isShorter = false;
    for (const row of basis) {
      checkpoint();
      for (const other of basis) {
        const projection = row === other ? 0 : dot(row, other) / dot(other, other);
        if (Math.abs(projection) <= 0.5) continue;
        if (!subtractMultiple(row, Math.round(projection), other)) return undefined;
        isShorter = true;
      }
    }
  }
  return basis;
}

/** Where one side of a binomial is a unit, so are the variables of the other. */
function unitsFollowing(inverted: ReadonlySet<number>, binomials: readonly (readonly number[][])[]): Set<number> {
  const units = new Set(inverted);
  for (let before = -1; units.size > before;) {
    checkpoint();
    before = units.size;
    for (const sides of binomials) {
      if (sides.some((side) => side.every((v) => units.has(v)))) for (const v of sides.flat()) units.add(v);
    }
  }
  return units;
}

/** Saturates by one variable at a time, each chosen to make as many others units as it can. */
function saturatedByAllVariables(start: Ideal): Ideal {
  const { ring } = start;
  let [ideal, units] = [start, new Set<number>()];
  for (;;) {
    const binomials = ideal.generators.map((f) => [0, 1].map((term) => f.term(term).support()));
    const known = (units = unitsFollowing(units, binomials));
    const left = range(ring.variableCount).filter(
      (v) => !known.has(v) && binomials.some((sides) => sides.flat().includes(v)),
    );
    if (left.length === 0) return ideal;
    // Among equals, a variable that brings many sides close to being units is the better bet.
    const merit = (v: number): number =>
      unitsFollowing(new Set([...known, v]), binomials).size * binomials.length +
      binomials
        .flat()
        .reduce((sum, side) => sum + (side.includes(v) ? 1 / side.filter((w) => !known.has(w)).length ** 2 : 0), 0);
    const merits = left.map(merit);
    const best = left[merits.indexOf(Math.max(...merits))];
    ideal = saturateByElement(ideal, ring.variable(best));
    units.add(best);
  }
}

/**
 * The relations among monomials of a polynomial ring, as an ideal of `source`: the binomials of a lattice basis,
 * saturated by every variable. Undefined when the images are anything else, or few enough to eliminate.
 */
export function toricIdeal(source: Ring, images: readonly Poly[]): Ideal | undefined {
  const isPlainMonomial = (f: Poly): boolean =>
    f.termCount === 1 && !f.isConstant() && f.ring.domain.isOne(f.leadCoefficient) && f.totalDegree() <= LARGEST_ENTRY;
  if (images.length === 0 || !source.domain.isField || !images.every(isPlainMonomial)) return undefined;
  // Each variable of the source costs a Gröbner basis here, while elimination pays for those of the target.
  if (2 * images[0].ring.variableCount < images.length) return undefined;
  const lattice = relationLattice(images.map((f) => f.exponents));
  if (!lattice) return undefined;
  const weights = images.map((f) => f.weightedDegree());
  const work = eliminationRing(source.domain, weights, 0);
  const side = (relation: number[], sign: number): Poly => work.monomial(relation.map((x) => Math.max(0, sign * x)));
  const binomials = lattice.map((relation) => side(relation, 1).sub(side(relation, -1)));
  const saturated = saturatedByAllVariables(new Ideal(work, binomials));
  return fromRevLexBasis(source, saturated.basis(), range(images.length), weights);
}
