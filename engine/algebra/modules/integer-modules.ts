// Submodules over ZZ[x], by strong Gröbner bases. A vector is written as a linear form in one new variable for each row.
import type { FreeModule, GroebnerComputation, GroebnerTask, Vector } from "../../groebner";
import type { LeadMonomial } from "../../groebner/task";
import { sum } from "../../polynomials/addition";
import { MonomialOrder, type OrderBlock } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { integerBasis, integerRemainder } from "../integer-basis";

class LinearForms {
  private readonly work: Ring;
  private readonly rows: number[];

  /** The new variables come last, the last row's first, so that Lex prefers the later component. */
  constructor(private readonly free: FreeModule) {
    const { ring, rank, blocks } = free;
    this.rows = Array.from({ length: rank }, (_, i) => i);
    const lastBlock = blocks?.reduce((a, b) => Math.max(a, b), 0) ?? 0;
    const byBlock = [...ring.names.map(() => 0), ...this.rows.map((i) => lastBlock - (blocks?.[i] ?? 0)).reverse()];
    const stages: OrderBlock[] = [
      { kind: "weights", weights: byBlock },
      ...ring.order.blocks,
      { kind: "lex", size: rank },
    ];
    this.work = Ring.scratch(ring.domain, byBlock.length, { order: new MonomialOrder(stages) });
  }

  formOf(vector: Vector): Poly {
    const own = [...this.free.ring.names.keys()];
    const parts = vector.map((f, i) => transfer(f, this.work, own).mul(this.work.variables[this.place(i)]));
    return sum(this.work, parts);
  }

  vectorOf(form: Poly, ring: Ring): Vector {
    const back = this.work.names.map((_, v) => (v < ring.variableCount ? v : -1));
    const width = back.length;
    return this.rows.map((i) =>
      transfer(
        form.filterTerms((term) => form.exponents[term * width + this.place(i)] > 0),
        ring,
        back,
      ),
    );
  }

  componentOf(form: Poly): number {
    return this.rows.findIndex((i) => form.exponents[this.place(i)] > 0);
  }

  /** The ring's relations in each row. */
  relations(): Poly[] {
    const { relations, ambient } = this.free.ring;
    return relations.flatMap((f) =>
      this.rows.map((i) => this.formOf(this.rows.map((k) => (k === i ? f : ambient.zero)))),
    );
  }

  basisOf(forms: readonly Poly[]): Poly[] {
    return integerBasis(forms, (f, g) => this.componentOf(f) === this.componentOf(g));
  }

  private place(row: number): number {
    return this.work.variableCount - 1 - row;
  }
}

/** It ignores limits, and is complete once anything is read. */
export class IntegerComputation implements GroebnerComputation {
  readonly usedChance = false;
  private readonly forms: LinearForms;
  private found: Poly[] | undefined;

  constructor(private readonly task: GroebnerTask) {
    this.forms = new LinearForms(task);
  }

  run(): boolean {
    return true;
  }

  leadMonomials(): LeadMonomial[] {
    const n = this.task.ring.variableCount;
    return this.elements(false).map((f) => ({
      exponents: f.exponents.slice(0, n),
      component: this.forms.componentOf(f),
    }));
  }

  basis(): Vector[] {
    return this.elements(false).map((f) => this.forms.vectorOf(f, this.task.ring.ambient));
  }

  syzygies(): Vector[] {
    return this.elements(true).map((f) => this.forms.vectorOf(f, this.task.ring.ambient).slice(this.task.syzygiesFrom));
  }

  necessaryGenerators(): number[] {
    const { forms, task } = this;
    let basis = forms.relations();
    return [...task.generators.keys()].filter((k) => {
      const remainder = integerRemainder(forms.formOf(task.generators[k]), basis);
      if (!remainder.isZero()) basis = forms.basisOf([...basis, remainder]);
      return !remainder.isZero();
    });
  }

  private elements(recording: boolean): Poly[] {
    const { forms, task } = this;
    this.found ??= forms.basisOf([...forms.relations(), ...task.generators.map((vector) => forms.formOf(vector))]);
    return this.found.filter((f) => forms.componentOf(f) >= (task.syzygiesFrom ?? task.rank) === recording);
  }
}

export function integerNormalForms(free: FreeModule, basis: readonly Vector[], vectors: readonly Vector[]): Vector[] {
  const forms = new LinearForms(free);
  const divisors = [...basis.map((vector) => forms.formOf(vector)), ...forms.relations()];
  return vectors.map((vector) => forms.vectorOf(integerRemainder(forms.formOf(vector), divisors), free.ring));
}
