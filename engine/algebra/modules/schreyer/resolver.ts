import type { Domain, Scalar } from "../../../fields/domain";
import { primeField } from "../../../fields/finite-fields";
import type { Rational } from "../../../fields/rational";
import { QQ } from "../../../fields/rationals";
import { startGroebner, type Vector } from "../../../groebner";
import { addDegrees, type Degree } from "../../../polynomials/grading";
import type { Poly } from "../../../polynomials/poly";
import { sortTerms } from "../../../polynomials/poly-builder";
import type { Ring } from "../../../polynomials/ring";
import { checkpoint } from "../../../runtime/interruption";
import { checkMatrixSize, type Matrix } from "../../matrix";
import { freeModuleOf, heftOf, isGraded } from "../column-basis";
import { underGRevLex } from "../graded-order";
import { Cancellation } from "./cancellation";
import { Frame } from "./frame";
import { MonomialPool } from "./monomial-pool";
import { SchreyerMaps } from "./schreyer-maps";
import type { VectorTerms } from "./term-matrix";
import { coefficientArray } from "./triangular";

/** Small enough for delayed reduction. An unlucky prime costs time, never truth. */
const TRIAL_PRIME = 32749;

interface Led {
  readonly vector: Vector;
  readonly lead: number;
  readonly component: number;
}

/**
 * Resolves a cokernel by Schreyer's method, as far as it is asked. From step 1 on the result is minimal for a graded
 * matrix; for any other it is the minimal resolution of the homogenization, with the new variable set to 1.
 */
export class Resolver {
  private readonly ring: Ring;
  private readonly work: Ring;
  private readonly frame: Frame;
  private readonly basis: readonly Led[];
  private readonly relations: readonly Led[];
  private readonly maps: SchreyerMaps;
  private readonly exact: Cancellation;
  private readonly modular: Cancellation | undefined;
  private readonly frameDegrees: (readonly Degree[])[];

  constructor(matrix: Matrix) {
    const ring = (this.ring = matrix.ring);
    const graded = underGRevLex(matrix);
    const work = (this.work = graded.ring);
    const free = freeModuleOf(work, matrix.targetDegrees);
    const computation = startGroebner({ ...free, shiftsInOrder: true, generators: graded.columns() });
    computation.run();
    const [pool, leads] = [new MonomialPool(ring.weights), computation.leadMonomials()];
    this.relations = work.relations.map((f) => ({ vector: [f], lead: pool.intern(f.exponents, 0), component: 0 }));
    const relationLeads = this.relations.map(({ lead }) => lead);
    this.basis = computation
      .basis()
      .map((vector, k) => ({ vector, lead: pool.intern(leads[k].exponents, 0), component: leads[k].component }))
      .filter(({ lead }) => !relationLeads.some((relation) => pool.divides(relation, lead)))
      .sort((a, b) => a.component - b.component || pool.compare(a.lead, b.lead));
    const firstLeads = matrix.rows.map((): number[] => []);
    for (const { lead, component } of this.basis) firstLeads[component].push(lead);
    this.frame = new Frame(pool, relationLeads, free.shifts ?? [], firstLeads);
    this.frameDegrees = [matrix.targetDegrees];
    this.maps = this.specialized(ring.domain, [], (c) => c);

    // Setting to zero the variables that occur in no leading term leaves the frame and all constant parts as they are.
    const used = [...this.basis, ...this.relations].map(({ lead }) => pool.exponents(lead));
    const idle = isGraded(matrix) ? [...ring.names.keys()].filter((v) => used.every((lead) => lead[v] === 0)) : [];
    this.exact = new Cancellation(idle.length > 0 ? this.specialized(ring.domain, idle, (c) => c) : this.maps);
    this.modular = ring.domain === QQ ? this.moduloPrime(idle) : undefined;
  }

  /** The degrees of the basis at one step, ascending. Meaningful for a graded matrix. */
  degrees(step: number): Degree[] {
    const degreesBy = (cancellation: Cancellation, at: number): Degree[] =>
      this.survivors(cancellation, at).map((k) => this.degreesOfLevel(at)[k]);
    if (this.modular) {
      // Over QQ more can cancel than modulo a prime, but only between equal degrees in neighbouring steps.
      const found = degreesBy(this.modular, step);
      const { modular } = this;
      const neighbours = [step - 1, step + 1].filter(
        (at) => at >= 1 && step >= 1 && this.mayCancel(Math.min(at, step)),
      );
      const taken = new Set(neighbours.flatMap((at) => degreesBy(modular, at).map(String)));
      if (!found.some((degree) => taken.has(String(degree)))) return found;
    }
    return degreesBy(this.exact, step);
  }

  /** The columns of the differential out of a step from 1 on, in the order of `degrees`. */
  columns(step: number): Poly[][] {
    const [targets, sources] = [this.survivors(this.exact, step - 1), this.survivors(this.exact, step)];
    checkMatrixSize(targets.length, sources.length);
    const rows = new Map(targets.map((element, row) => [element, row]));
    return this.exact.minimalImages(this.maps, step, sources).map((image) => this.toColumn(image, rows));
  }

  private mayCancel(step: number): boolean {
    return this.frame.level(step).blocks.size > 1;
  }

  private survivors(cancellation: Cancellation, step: number): number[] {
    const survivors = cancellation.survivors(step);
    if (step === 0) return survivors;
    const [{ weights }, degrees] = [this.frame.level(step), this.degreesOfLevel(step)];
    const byEntries = (a: Degree, b: Degree): number => a.map((d, k) => d - b[k]).find((d) => d !== 0) ?? 0;
    return survivors.sort(
      (i, j) => weights[i] - weights[j] || (degrees[i] === degrees[j] ? 0 : byEntries(degrees[i], degrees[j])),
    );
  }

  private degreesOfLevel(step: number): readonly Degree[] {
    while (this.frameDegrees.length <= step) {
      const below = this.frameDegrees[this.frameDegrees.length - 1];
      const { leads, parents } = this.frame.level(this.frameDegrees.length);
      const shared = new Map<string | number, Degree>();
      const degrees = leads.map((lead, k) => {
        checkpoint();
        const degree = addDegrees(below[parents[k]], this.ring.degreeOfMonomial(this.frame.pool.exponents(lead)));
        const key = degree.length === 1 ? heftOf(this.ring, degree) : String(degree);
        if (!shared.has(key)) shared.set(key, degree);
        return shared.get(key) ?? degree;
      });
      this.frameDegrees.push(degrees);
    }
    return this.frameDegrees[step];
  }

  private moduloPrime(idle: readonly number[]): Cancellation | undefined {
    const field = primeField(TRIAL_PRIME);
    let isDefined = true;
    const maps = this.specialized(field, idle, (c) => {
      const residue = field.fromRational(c as Rational);
      isDefined &&= residue !== undefined;
      return residue ?? 0;
    });
    return isDefined ? new Cancellation(maps) : undefined;
  }

  /** The maps that start from the basis, with the `idle` variables set to zero and the coefficients converted. */
  private specialized(field: Domain, idle: readonly number[], convert: (c: Scalar) => Scalar): SchreyerMaps {
    const [{ pool }, n] = [this.frame, this.work.variableCount];
    const tailOf = ({ vector, component }: Led): VectorTerms => {
      checkpoint();
      const monomials: number[] = [];
      const components: number[] = [];
      const values: Scalar[] = [];
      vector.forEach((f, i) => {
        for (let term = i === component ? 1 : 0; term < f.termCount; term++) {
          if (idle.some((v) => f.exponents[term * n + v] > 0)) continue;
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
    return new SchreyerMaps(this.frame, field, relationTails, this.basis.map(tailOf));
  }

  private toColumn({ monomials, components, coefficients }: VectorTerms, rows: ReadonlyMap<number, number>): Poly[] {
    const { ring, frame } = this;
    const termsByRow = new Map<number, number[]>();
    components.forEach((component, k) => termsByRow.get(component)?.push(k) ?? termsByRow.set(component, [k]));
    const column = new Array<Poly>(rows.size).fill(ring.zero);
    for (const [component, terms] of termsByRow) {
      checkpoint();
      const exponents = new Int32Array(terms.length * ring.variableCount);
      terms.forEach((k, term) => frame.pool.copy(monomials[k], exponents, term * ring.variableCount));
      const entry = sortTerms(
        ring,
        terms.map((k) => coefficients[k]),
        exponents,
      );
      column[rows.get(component) as number] = this.work === ring ? entry : ring.normalize(entry);
    }
    return column;
  }
}
