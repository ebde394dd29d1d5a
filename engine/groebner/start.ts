import type { Scalar } from "../fields/domain";
import type { Rational } from "../fields/rational";
import { QQ } from "../fields/rationals";
import { isCertifying } from "../runtime/context";
import { F4 } from "./f4/f4";
import type { MacaulayMatrix } from "./f4/macaulay-matrix";
import { ModularGroebner } from "./modular/modular-groebner";
import type { GroebnerComputation, GroebnerLimits, GroebnerTask, LeadMonomial, LeadTest, Vector } from "./task";

/** Rational arithmetic is kept for this many matrix entries, not counting one a column and a few a row. */
const EXACT_ENTRIES = 10_000;
const FREE_ENTRIES_PER_ROW = 4;
const LARGE = 1n << 600n;
const tooLarge = { reason: "the run has outgrown rational arithmetic" };

function hasLargeValue(values: readonly Scalar[]): boolean {
  return (values as readonly Rational[]).some(
    ({ numerator, denominator }) => denominator > LARGE || numerator > LARGE || numerator < -LARGE,
  );
}

/** Over QQ, small and very sparse runs are quickest in rational arithmetic. The others switch to many primes. */
class RationalGroebner implements GroebnerComputation {
  private current: GroebnerComputation;
  private readonly history: GroebnerLimits[] = [];
  private entries = 0;

  constructor(private readonly task: GroebnerTask) {
    this.current = new F4(task, { beforeElimination: (matrix) => this.admit(matrix) });
  }

  get usedChance(): boolean {
    return this.current.usedChance;
  }

  run(limits: GroebnerLimits = {}): boolean {
    try {
      const isComplete = this.current.run(limits);
      this.history.push(limits);
      return isComplete;
    } catch (thrown) {
      if (thrown !== tooLarge) throw thrown;
    }
    const modular = new ModularGroebner(this.task);
    for (const earlier of this.history) modular.run(earlier);
    this.current = modular;
    return this.run(limits);
  }

  leadMonomials(): LeadMonomial[] {
    return this.current.leadMonomials();
  }

  basis(wanted?: LeadTest): Vector[] {
    return this.current.basis(wanted);
  }

  syzygies(): Vector[] {
    return this.current.syzygies();
  }

  necessaryGenerators(): number[] {
    return this.current.necessaryGenerators();
  }

  private admit({ columnCount, pivots, targets }: MacaulayMatrix): void {
    const rows = [...pivots, ...targets];
    if (rows.length === 1 || isCertifying()) return;
    const entries = rows.reduce((sum, { columns }) => sum + Math.max(0, columns.length - FREE_ENTRIES_PER_ROW), 0);
    this.entries += Math.max(0, entries - columnCount);
    if (this.entries > EXACT_ENTRIES || rows.some(({ values }) => hasLargeValue(values))) throw tooLarge;
  }
}

export function startGroebner(task: GroebnerTask): GroebnerComputation {
  return task.ring.domain === QQ ? new RationalGroebner(task) : new F4(task);
}
