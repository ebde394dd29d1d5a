// The Jacobian ideal and its quotient ring. Their dimension is found from few minors, and the rest wait until asked for.
import { Ideal } from "../../algebra/ideal";
import { dimension, saturate } from "../../algebra/ideals";
import { minors } from "../../algebra/matrices/minors";
import { deferProof, proveRing } from "../../algebra/pending-proofs";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { asCertainAsNow } from "../../runtime/context";
import { degeneracyDimension, FEW_MINORS } from "./degeneracy";
import { asCone } from "./hidden-grading";
import type { Degeneracy } from "./locus";
import { jacobianProblem } from "./regularity";
import { placeCount } from "./selection";

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return asCertainAsNow(() => (value ??= compute()));
}

export class JacobianIdeal extends Ideal {
  readonly minorCount: number;
  private listed: readonly Poly[] | undefined;
  private readonly problem: Degeneracy;

  /** For an ideal of a polynomial ring over a field. For Proj, the vertex is removed by saturation. */
  constructor(
    equations: Ideal,
    private readonly isSaturated = false,
  ) {
    super(equations.ring, []);
    this.problem = jacobianProblem(equations);
    this.minorCount = placeCount(this.problem.size, this.problem.matrix);
    Object.defineProperty(this, "generators", { get: asCertainAsNow(() => (this.listed ??= this.list())) });
  }

  /** Whether the generators are at hand, or quickly found. */
  get isListed(): boolean {
    return this.listed !== undefined || this.minorCount <= FEW_MINORS;
  }

  dimension(): number {
    if (this.minorCount <= FEW_MINORS || this.hasBasis) return dimension(this);
    return this.rememberDimension(() => {
      const own = degeneracyDimension(jacobianProblem(asCone(this.problem.ideal)));
      return this.isSaturated && own === 0 ? -1 : own;
    });
  }

  private list(): readonly Poly[] {
    const { ideal, matrix, size } = this.problem;
    const all = ideal.generators.concat(minors(size, matrix));
    return this.isSaturated ? saturate(new Ideal(ideal.ring, all)).generators : all;
  }
}

export class SingularRing extends Ring {
  private readonly quotient: () => Ring;

  constructor(readonly ideal: JacobianIdeal) {
    const { ring } = ideal;
    super(ring.domain, ring.names, ring, { ambient: ring, relations: [] });
    this.quotient = once(() => ideal.quotientRing());
    Object.defineProperty(this, "relations", { get: () => this.quotient().relations });
    deferProof(this, () => proveRing(this.quotient()));
  }

  override normalize(f: Poly): Poly {
    return super.normalize(this.quotient().normalize(f));
  }
}
