import type { Domain, Scalar } from "../../../fields/domain";
import type { PrimeField } from "../../../fields/prime-field";
import type { Rational } from "../../../fields/rational";
import { startGroebner, type Vector } from "../../../groebner";
import { checkpoint } from "../../../runtime/interruption";
import type { Matrix } from "../../matrix";
import { columnComputation, freeModuleOf, hasEqualShifts } from "../column-basis";
import { Frame } from "./frame";
import { MonomialPool } from "./monomial-pool";
import { SchreyerMaps } from "./schreyer-maps";
import type { VectorTerms } from "./term-matrix";
import { coefficientArray } from "./triangular";

interface Element {
  readonly vector: Vector;
  readonly lead: number;
  readonly component: number;
}

/** The Gröbner basis with which a Schreyer resolution starts, and the frame that its leading terms determine. */
export class StartingBasis {
  readonly frame: Frame;
  /** The variables in no leading term. Setting them to zero leaves the frame and all constant parts as they are. */
  readonly idleVariables: readonly number[];
  private readonly elements: readonly Element[];
  private readonly relations: readonly Element[];

  /** The matrix lies over a ring under weighted GRevLex. If it is graded, all that is heavier than `top` may be left out. */
  constructor(
    private readonly matrix: Matrix,
    top = Infinity,
  ) {
    const { ring } = matrix;
    const free = freeModuleOf(ring, matrix.targetDegrees);
    const computation = hasEqualShifts(matrix)
      ? columnComputation(matrix)
      : startGroebner({ ...free, shiftsInOrder: true, generators: matrix.columns() });
    computation.run({ degree: top });
    const [pool, basis, leads] = [new MonomialPool(ring.weights), computation.basis(), computation.leadMonomials()];
    this.relations = ring.relations.map((f) => ({ vector: [f], lead: pool.intern(f.exponents, 0), component: 0 }));
    const relationLeads = this.relations.map(({ lead }) => lead);
    this.elements = basis
      .map((vector, k) => ({ vector, lead: pool.intern(leads[k].exponents, 0), component: leads[k].component }))
      .filter(({ lead }) => !relationLeads.some((relation) => pool.divides(relation, lead)))
      .sort((a, b) => a.component - b.component || pool.compare(a.lead, b.lead));
    const firstLeads = matrix.rows.map((): number[] => []);
    for (const { lead, component } of this.elements) firstLeads[component].push(lead);
    this.frame = new Frame(pool, relationLeads, free.shifts ?? [], firstLeads, top);
    const used = [...this.elements, ...this.relations].map(({ lead }) => pool.exponents(lead));
    this.idleVariables = [...ring.names.keys()].filter((v) => used.every((lead) => lead[v] === 0));
  }

  hasOnlySigns(): boolean {
    const { domain } = this.matrix.ring;
    const isSign = (c: Scalar): boolean => domain.isOne(c) || domain.isOne(domain.neg(c));
    return [...this.elements, ...this.relations].every(({ vector }) =>
      vector.every((f) => f.coefficients.every(isSign)),
    );
  }

  /** The resolution, with the variables in `zeroed` set to zero. */
  maps(zeroed: readonly number[]): SchreyerMaps {
    return this.specialized(this.matrix.ring.domain, zeroed, (c) => c);
  }

  /** The same for a basis over QQ, modulo a prime that divides no denominator. */
  mapsModulo(field: PrimeField, zeroed: readonly number[]): SchreyerMaps | undefined {
    let isDefined = true;
    const maps = this.specialized(field, zeroed, (c) => {
      const residue = field.fromRational(c as Rational);
      isDefined &&= residue !== undefined;
      return residue ?? 0;
    });
    return isDefined ? maps : undefined;
  }

  private specialized(field: Domain, zeroed: readonly number[], convert: (c: Scalar) => Scalar): SchreyerMaps {
    const [{ pool }, n] = [this.frame, this.matrix.ring.variableCount];
    const tailOf = ({ vector, component }: Element): VectorTerms => {
      checkpoint();
      const monomials: number[] = [];
      const components: number[] = [];
      const values: Scalar[] = [];
      vector.forEach((f, i) => {
        for (let term = i === component ? 1 : 0; term < f.termCount; term++) {
          if (zeroed.some((v) => f.exponents[term * n + v] > 0)) continue;
          monomials.push(pool.intern(f.exponents, term * n));
          components.push(i);
          values.push(convert(f.coefficients[term]));
        }
      });
      const coefficients = coefficientArray(field, values.length);
      values.forEach((value, k) => (coefficients[k] = value));
      return { monomials: Int32Array.from(monomials), components: Int32Array.from(components), coefficients };
    };
    const relationTails = this.relations.map((relation) => ({ ...tailOf(relation), components: undefined }));
    return new SchreyerMaps(this.frame, field, relationTails, this.elements.map(tailOf));
  }
}
