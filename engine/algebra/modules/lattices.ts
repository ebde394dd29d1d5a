// Submodules of ZZ^n, for which the Hermite normal form takes the place of a Gröbner basis.
import { abs, mod } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import type { FreeModule, GroebnerComputation, GroebnerTask, LeadMonomial, Vector } from "../../groebner";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import { Matrix } from "../matrix";

type Integers = readonly bigint[];

export const isIntegerRing = (ring: Ring): boolean =>
  ring.domain === ZZ && ring.variableCount === 0 && !ring.isQuotient;

const integersOf = (vector: Vector): bigint[] => vector.map((f) => f.leadCoefficient as bigint);
const vectorOf = (ring: Ring, integers: Integers): Vector => integers.map((n) => ring.constant(n));
const floorQuotient = (a: bigint, positive: bigint): bigint => (a - mod(a, positive)) / positive;

function minusMultiple(vector: Integers, factor: bigint, other: Integers): Integers {
  checkpoint();
  return factor === 0n ? vector : vector.map((n, i) => n - factor * other[i]);
}

/** Vectors with positive leading entries in distinct components. */
class Lattice {
  readonly pivots = new Map<number, Integers>();
  /** The components, from the largest down. */
  readonly order: readonly number[];

  constructor({ rank, blocks }: FreeModule) {
    this.order = Array.from({ length: rank }, (_, i) => i).sort(
      (i, j) => (blocks ? blocks[i] - blocks[j] : 0) || j - i,
    );
  }

  /** Reduces each entry from the given place in the order on to its least remainder that is not negative. */
  remainder(vector: Integers, from = 0): Integers {
    return this.order.slice(from).reduce((rest, i) => {
      const pivot = this.pivots.get(i);
      return pivot ? minusMultiple(rest, floorQuotient(rest[i], pivot[i]), pivot) : rest;
    }, vector);
  }

  /** Returns whether the lattice grew. */
  add(vector: Integers): boolean {
    let rest = this.remainder(vector);
    if (rest.every((n) => n === 0n)) return false;
    for (const i of this.order) {
      if (rest[i] === 0n) continue;
      let pivot = this.pivots.get(i) ?? rest.map(() => 0n);
      while (rest[i] !== 0n) [pivot, rest] = [rest, minusMultiple(pivot, pivot[i] / rest[i], rest)];
      this.pivots.set(i, pivot[i] > 0n ? pivot : pivot.map((n) => -n));
    }
    // Reducing after each vector keeps the entries as small as minors (Kannan and Bachem).
    for (let place = this.order.length - 1; place >= 0; place--) {
      const pivot = this.pivots.get(this.order[place]);
      if (pivot) this.pivots.set(this.order[place], this.remainder(pivot, place + 1));
    }
    return true;
  }
}

/** It is complete from the start. */
export class HermiteComputation implements GroebnerComputation {
  readonly usedChance = false;
  private readonly lattice: Lattice;
  private readonly necessary: number[];

  constructor(private readonly task: GroebnerTask) {
    this.lattice = new Lattice(task);
    this.necessary = [...task.generators.keys()].filter((k) => this.lattice.add(integersOf(task.generators[k])));
  }

  run(): boolean {
    return true;
  }

  leadMonomials(): LeadMonomial[] {
    return this.components(false).map((component) => ({ exponents: new Int32Array(0), component }));
  }

  basis(): Vector[] {
    return this.components(false).map((component) => this.pivot(component));
  }

  syzygies(): Vector[] {
    return this.components(true).map((component) => this.pivot(component).slice(this.task.syzygiesFrom));
  }

  necessaryGenerators(): number[] {
    return this.necessary;
  }

  private pivot(component: number): Vector {
    return vectorOf(this.task.ring, this.lattice.pivots.get(component) ?? []);
  }

  private components(recording: boolean): number[] {
    const from = this.task.syzygiesFrom ?? this.task.rank;
    return this.lattice.order.filter((i) => this.lattice.pivots.has(i) && i >= from === recording).reverse();
  }
}

export function latticeRemainders(free: FreeModule, basis: readonly Vector[], vectors: readonly Vector[]): Vector[] {
  const lattice = new Lattice(free);
  for (const vector of basis) lattice.add(integersOf(vector));
  return vectors.map((vector) => vectorOf(free.ring, lattice.remainder(integersOf(vector))));
}

/**
 * New generators of the cokernel, as columns, whose orders are the invariant factors other than 1: the largest first,
 * and then 0 for each free summand.
 */
export function cyclicDecomposition(relations: Matrix): { generators: Matrix; orders: bigint[] } {
  const { ring, targetDegrees } = relations;
  let columns: Integers[] = new HermiteComputation({ ring, rank: relations.rowCount, generators: relations.columns() })
    .basis()
    .map(integersOf);
  const generators: Integers[] = Matrix.identity(ring, targetDegrees).columns().map(integersOf);
  const orders = new Map<number, bigint>();
  while (columns.length > 0) {
    const entries = columns.flatMap((column, j) => column.flatMap((n, i) => (n === 0n ? [] : [{ i, j, n }])));
    const { i, j, n } = entries.reduce((least, entry) => (abs(entry.n) < abs(least.n) ? entry : least));
    const changeRow = (k: number, factor: bigint): void => {
      // Subtracting a multiple of row i from row k adds that multiple of generator k to generator i.
      columns = columns.map((column) => column.with(k, column[k] - factor * column[i]));
      generators[i] = minusMultiple(generators[i], -factor, generators[k]);
    };
    columns = columns.map((column, l) => (l === j ? column : minusMultiple(column, column[i] / n, columns[j])));
    for (let k = 0; k < generators.length; k++) if (k !== i && columns[j][k] !== 0n) changeRow(k, columns[j][k] / n);
    if (columns.some((column, l) => l !== j && column[i] !== 0n) || columns[j].some((m, k) => k !== i && m !== 0n))
      continue;
    const stray = columns.find((column) => column.some((m) => m % n !== 0n));
    if (!stray) {
      orders.set(i, abs(n));
      columns.splice(j, 1);
      continue;
    }
    // An entry that n does not divide is brought into n's column, and leaves a smaller remainder there.
    columns[j] = minusMultiple(columns[j], -1n, stray);
    const k = stray.findIndex((m) => m % n !== 0n);
    changeRow(k, columns[j][k] / n);
  }
  const torsion = [...orders.keys()].filter((i) => orders.get(i) !== 1n).reverse();
  const kept = torsion.concat([...generators.keys()].filter((i) => !orders.has(i)));
  return {
    generators: Matrix.fromColumns(
      ring,
      kept.map((i) => vectorOf(ring, generators[i])),
      targetDegrees,
    ),
    orders: kept.map((i) => orders.get(i) ?? 0n),
  };
}
