// Tries many points at once. Each equation is evaluated only where the shorter ones vanish.
import type { Domain, Scalar } from "../../fields/domain";
import { ZechField } from "../../fields/galois-field";
import { PrimeField } from "../../fields/prime-field";
import type { Poly } from "../../polynomials/poly";
import {
  isPortable,
  type PolyData,
  polyData,
  polyFrom,
  type RingData,
  ringData,
  ringFrom,
} from "../../polynomials/portable";
import type { Ring } from "../../polynomials/ring";
import { random, reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { Random } from "../../runtime/random";
import { inParallel, type ThreadJob } from "../../runtime/threads";
import { type Point, type PointSource, rationalPoint } from "./point";

const BATCH = 256;
/** A task takes about this many multiplications, or ends at its last hit. */
const TASK_WORK = 2 ** 20;

/** Horner's rule: the constant, plus each branch times a power of a variable. */
interface Node {
  constant: Scalar;
  readonly branches: Map<number, Node>;
}

/** `columns[v][k]` is coordinate v of point k. */
type Columns = Scalar[][];

class CompiledEquations {
  private readonly trees: Node[];
  /** A branch is labelled by its index here. */
  private readonly powers: { variable: number; exponent: bigint }[] = [];
  private readonly sums: Columns = [];

  constructor(
    private readonly field: Domain,
    equations: readonly Poly[],
  ) {
    const labels = new Map<string, number>();
    const labelOf = (variable: number, exponent: number): number => {
      const key = `${variable}^${exponent}`;
      if (!labels.has(key)) labels.set(key, this.powers.push({ variable, exponent: BigInt(exponent) }) - 1);
      return labels.get(key) as number;
    };
    const compile = (f: Poly): Node => {
      const root: Node = { constant: field.zero, branches: new Map() };
      f.coefficients.forEach((c, term) => {
        checkpoint();
        let node = root;
        f.monomial(term).forEach((exponent, v) => {
          if (exponent === 0) return;
          const label = labelOf(v, exponent);
          if (!node.branches.has(label)) node.branches.set(label, { constant: field.zero, branches: new Map() });
          node = node.branches.get(label) as Node;
        });
        node.constant = c;
      });
      return root;
    };
    this.trees = equations.toSorted((f, g) => f.termCount - g.termCount).map(compile);
  }

  /** The points of a batch at which every equation vanishes, in order. */
  zerosAmong(batch: Columns, size: number): Scalar[][] {
    let [columns, count] = [batch, size];
    for (const tree of this.trees) {
      if (count === 0) break;
      const values = this.evaluate(tree, columns, [], count, 0);
      const kept: number[] = [];
      for (let k = 0; k < count; k++) if (this.field.isZero(values[k])) kept.push(k);
      [columns, count] = [columns.map((column) => kept.map((k) => column[k])), kept.length];
    }
    return Array.from({ length: count }, (_, k) => columns.map((column) => column[k]));
  }

  private evaluate(node: Node, columns: Columns, powers: Columns, count: number, depth: number): Scalar[] {
    checkpoint();
    const { field } = this;
    const sum = (this.sums[depth] ??= Array.from({ length: BATCH }, () => field.zero)).fill(node.constant, 0, count);
    for (const [label, branch] of node.branches) {
      const power = (powers[label] ??= this.power(columns, label));
      if (branch.branches.size === 0) {
        const { constant } = branch;
        for (let k = 0; k < count; k++) sum[k] = field.add(sum[k], field.mul(power[k], constant));
      } else {
        const factor = this.evaluate(branch, columns, powers, count, depth + 1);
        for (let k = 0; k < count; k++) sum[k] = field.add(sum[k], field.mul(power[k], factor[k]));
      }
    }
    return sum;
  }

  private power(columns: Columns, label: number): Scalar[] {
    const { variable, exponent } = this.powers[label];
    const [{ field }, base] = [this, columns[variable]];
    let result = base;
    for (const bit of exponent.toString(2).slice(1)) {
      result = result.map((c, k) => (bit === "1" ? field.mul(field.mul(c, c), base[k]) : field.mul(c, c)));
    }
    return result;
  }
}

interface Schedule {
  readonly seed: number;
  readonly trials: number;
  readonly trialsPerTask: number;
}

function searcher(ring: Ring, equations: readonly Poly[], schedule: Schedule): (task: number) => Scalar[][] {
  const field = ring.domain;
  const compiled = new CompiledEquations(field, equations);
  const columns = ring.names.map(() => Array.from({ length: BATCH }, () => field.zero));
  return (task) => {
    const generator = new Random(schedule.seed + task);
    const hits: Scalar[][] = [];
    const share = Math.min(schedule.trialsPerTask, schedule.trials - task * schedule.trialsPerTask);
    for (let left = share; left > 0 && hits.length < BATCH; left -= BATCH) {
      const size = Math.min(BATCH, left);
      for (const column of columns) for (let k = 0; k < size; k++) column[k] = field.random(generator);
      for (const hit of compiled.zerosAmong(columns, size)) hits.push(hit);
    }
    return hits;
  };
}

export const bruteForceJob: ThreadJob<{ ring: RingData; equations: PolyData[]; schedule: Schedule }, Scalar[][]> = {
  name: "brute force",
  prepare(shared) {
    const ring = ringFrom(shared.ring);
    const equations = shared.equations.map((data) => polyFrom(ring, data));
    return searcher(ring, equations, shared.schedule);
  },
};

/** About how many multiplications one random point takes. */
export function costOfTrial(ring: Ring, equations: readonly Poly[]): number {
  return (
    ring.variableCount + equations.reduce((least, f) => Math.min(least, f.termCount), equations[0]?.termCount ?? 1)
  );
}

/** The solutions among `trials` uniform random points. They are the same for any number of threads. */
export function* bruteForceHits(
  ring: Ring,
  equations: readonly Poly[],
  trials: number,
  threads: number,
): Generator<Point, void, undefined> {
  const trialsPerTask = BATCH * Math.ceil(TASK_WORK / BATCH / (1 + costOfTrial(ring, equations)));
  const schedule = { seed: random().below(2 ** 52), trials, trialsPerTask };
  let tried = 0;
  for (const hits of inParallel(bruteForceJob, {
    count: Math.ceil(trials / trialsPerTask),
    shared: () => ({ ring: ringData(ring), equations: equations.map(polyData), schedule }),
    threads: isPortable(ring.domain) ? threads : 1,
    here: searcher(ring, equations, schedule),
  })) {
    tried += trialsPerTask;
    reportProgress(() => `randomPoints: ${tried} of ${trials} points tried`);
    for (const hit of hits) yield rationalPoint(ring.domain, hit);
  }
}

/** Every rational point, if trying them all takes at most `work` multiplications. */
export function allRationalPoints(ring: Ring, equations: readonly Poly[], work: number): Point[] | undefined {
  const field: Domain = ring.domain;
  const q = Number(field.size);
  const total = q ** ring.variableCount;
  // These two store their elements as the numbers below q.
  if (!(field instanceof PrimeField || field instanceof ZechField)) return undefined;
  if (total * costOfTrial(ring, equations) > work) return undefined;
  const compiled = new CompiledEquations(field, equations);
  const points: Point[] = [];
  for (let first = 0; first < total; first += BATCH) {
    const length = Math.min(BATCH, total - first);
    const columns = ring.names.map((_, v) => Array.from({ length }, (_, k) => (((first + k) / q ** v) | 0) % q));
    for (const hit of compiled.zerosAmong(columns, length)) points.push(rationalPoint(field, hit));
  }
  return points;
}

export function amongPoints(points: readonly Point[]): PointSource {
  return {
    draw(accepts) {
      const pick = (): Point | undefined => (points.length > 0 ? random().pick(points) : undefined);
      const first = pick();
      return first && accepts(first) ? first : random().shuffled(points).find(accepts);
    },
  };
}
