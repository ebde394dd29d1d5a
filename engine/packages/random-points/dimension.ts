// A variety of codimension c meets a general linear space of dimension c, and misses one of dimension c - 1.
import { Ideal } from "../../algebra/ideal";
import { dimension } from "../../algebra/ideals";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { coneHasDimensionAtMost } from "../../algebra/ideals/sections";
import { specialization } from "../../algebra/matrices/specialization";
import type { Domain } from "../../fields/domain";
import { ZECH_LIMIT } from "../../fields/finite-fields";
import type { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import { weightOf } from "../../polynomials/monomials";
import type { Poly } from "../../polynomials/poly";
import { context, isCertifying, report } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import { parameterRing, randomLinearSpace, type Replacement, restrictTo } from "./linear-spaces";
import { hasExtensions } from "./point";

export interface BezoutOptions {
  /** How many sections must agree. By default, enough for a chance of error below 2^-40. */
  readonly attempts?: number;
  readonly minimumFieldSize?: number;
  /** Whether spaces through the origin may be used. */
  readonly homogeneous?: boolean;
  /** The kind of the spaces that are tried as proofs. An answer that rests on chance needs full ones. */
  readonly replacement?: Replacement;
  readonly verbose?: boolean;
}

const ERROR_BITS = 40;
const SMALLEST_FIELD = 2 ** 13;
/** Proofs cannot be wrong, so their field need only make them likely. */
const SMALLEST_FIELD_FOR_PROOFS = 64;
const FIRST_BUDGET = 4000;

/** The multiples of a budget that each method gets. Dense equations have no sparsity for a section to destroy. */
function sharesFor({ ring, generators }: Ideal): { exact: number; sections: number } {
  const isDense = generators.some((f) => f.termCount > 4 * ring.variableCount);
  return isDense ? { exact: 1 / 16, sections: 16 } : { exact: 1, sections: 4 };
}

function topForm(f: Poly): Poly {
  const [ones, top] = [f.ring.names.map(() => 1), f.totalDegree()];
  return f.filterTerms((term) => weightOf(f.exponents, term * ones.length, ones) === top);
}

function heightInBits(equations: readonly Poly[]): number {
  const bits = ({ numerator, denominator }: Rational): number => 4 * (numerator * denominator).toString(16).length;
  return equations.reduce((most, f) => (f.coefficients as Rational[]).reduce((m, c) => Math.max(m, bits(c)), most), 1);
}

/** A search for the codimension. What it has found survives an interruption, so it can take turns with another method. */
class SectionSearch {
  usedChance = false;
  private readonly field: Domain;
  private readonly variableCount: number;
  private readonly equations: readonly Poly[];
  private readonly topForms: readonly Poly[];
  private readonly usesCones: boolean;
  private readonly degrees: readonly number[];
  /** Krull's bound on the codimension of a variety that is not empty. */
  private readonly most: number;
  private least = 0;
  private seeksProofs: boolean;

  constructor(
    private readonly ideal: Ideal,
    private readonly options: BezoutOptions,
  ) {
    const { homogeneous = true, replacement = "Full" } = options;
    this.field = ideal.ring.domain;
    this.variableCount = ideal.ring.variableCount;
    this.equations = nonzero(ideal.lift().generators);
    this.topForms = this.equations.map(topForm);
    this.usesCones = homogeneous && this.topForms.every((f, k) => f.termCount === this.equations[k].termCount);
    this.degrees = this.equations.map((f) => f.totalDegree()).sort((a, b) => b - a);
    this.most = Math.min(this.equations.length, this.variableCount);
    this.seeksProofs = homogeneous || replacement !== "Full";
  }

  run(): number {
    if (this.degrees.includes(0)) return -1;
    while (this.seeksProofs && this.least < this.most) {
      const size = this.options.minimumFieldSize ?? SMALLEST_FIELD_FOR_PROOFS;
      if (this.coneMeets(this.least + 1, size, this.options.replacement ?? "Full")) this.seeksProofs = false;
      else this.least++;
    }
    // With no more equations than the codimension at infinity, the projective closure has an affine component.
    if (this.seeksProofs && this.least === this.equations.length) return this.variableCount - this.least;
    for (; this.least <= this.most; this.least++) {
      if (this.usesCones && this.least === this.most) return this.variableCount - this.least;
      if (this.least === this.variableCount) return dimension(this.ideal);
      const trials = this.plan(this.least);
      if (!trials) return dimension(this.ideal);
      if (this.usesCones ? this.alwaysMeets(this.least + 1, trials) : this.mostlyMeets(this.least, trials)) {
        return this.variableCount - this.least;
      }
    }
    return -1;
  }

  /**
   * A space of this dimension misleads only if a Chow form vanishes on it. By Bézout's theorem that form has degree at
   * most `degree`, so by Schwartz and Zippel the chance is at most degree/q. A majority of 2r - 1 such trials errs
   * with a chance below (4 degree/q)^r. Undefined if no field at hand is large enough.
   */
  private plan(size: number): Trials | undefined {
    const { field, variableCount, options } = this;
    const degree = this.degrees.slice(0, size + 1).reduce((a, b) => a * b, variableCount - size);
    const tabulated = Number(ZECH_LIMIT / (field.size ?? ZECH_LIMIT));
    const wanted = Math.min(256 * degree, Math.max(8 * degree, tabulated));
    const fieldSize = Math.max(wanted, SMALLEST_FIELD, options.minimumFieldSize ?? 0);
    if (fieldSize > 2 ** 200) return undefined;
    // Over QQ the prime may be unlucky too, by dividing a number whose length grows with that of the coefficients.
    const q =
      field === QQ ? 2 ** 30 / heightInBits(this.equations) : Number(this.working(fieldSize).field.size ?? 2 ** 31);
    const bitsPerTrial = Math.log2(q / (this.usesCones ? degree : 4 * degree));
    if (bitsPerTrial < 1) return undefined;
    const count = options.attempts ?? Math.max(1, Math.ceil((ERROR_BITS + Math.log2(variableCount)) / bitsPerTrial));
    return { fieldSize, count };
  }

  private alwaysMeets(size: number, { fieldSize, count }: Trials): boolean {
    for (let k = 0; k < count; k++) if (!this.coneMeets(size, fieldSize, "Full")) return false;
    return (this.usedChance = true);
  }

  /** An affine space can err both ways, since it may meet the variety at infinity alone. */
  private mostlyMeets(size: number, { fieldSize, count }: Trials): boolean {
    this.usedChance = true;
    let [hits, misses] = [0, 0];
    while (hits < count && misses < count) {
      const { field, convert } = this.working(fieldSize);
      const space = randomLinearSpace(parameterRing(field, size), this.variableCount, "Full", "affine");
      const meets = !new Ideal(space.parameters, restrictTo(space, this.equations, convert)).isUnit();
      this.tell(`an affine space of dimension ${size}`, field, meets);
      if (meets) hits++;
      else misses++;
    }
    return hits === count;
  }

  /** False proves a codimension of at least `size`. It does so modulo a prime too, where a cone can only grow. */
  private coneMeets(size: number, fieldSize: number, replacement: Replacement): boolean {
    const { field, convert } = this.working(fieldSize);
    const space = randomLinearSpace(parameterRing(field, size), this.variableCount, replacement, "through the origin");
    const forms = restrictTo(space, this.topForms, convert);
    const meets = !coneHasDimensionAtMost({ forms, weights: space.parameters.weights }, 0);
    this.tell(`a ${replacement} projective space of dimension ${size - 1}`, field, meets);
    return meets;
  }

  private working(size: number): ReturnType<typeof specialization> {
    return specialization(this.field, this.equations, hasExtensions(this.field) ? size : 0);
  }

  private tell(space: string, field: Domain, meets: boolean): void {
    if (!this.options.verbose) return;
    const where = field.size === undefined ? "" : ` over ${field.size} elements`;
    report(`dimViaBezout: ${space}${where} ${meets ? "meets" : "misses"} the variety`);
  }
}

interface Trials {
  readonly fieldSize: number;
  readonly count: number;
}

/**
 * The dimension of the quotient, or -1 for the unit ideal. Sections make sparse ideals dense, so with no options
 * they take turns with the exact method.
 */
export function dimensionViaBezout(ideal: Ideal, options?: BezoutOptions): number {
  const { domain } = ideal.ring;
  if (!domain.isField) throw new UserError("expected an ideal in a polynomial ring over a field");
  if (isCertifying() || (domain.size !== undefined && domain.size < 2n ** 31n && !hasExtensions(domain))) {
    return dimension(ideal);
  }
  const search = new SectionSearch(ideal, options ?? {});
  const shares = sharesFor(ideal);
  let found = options && search.run();
  // Both methods end, so some budget suffices.
  for (let budget = FIRST_BUDGET; found === undefined; budget *= 4) {
    const exact = withinBudget(shares.exact * budget, () => dimension(ideal));
    if (exact !== undefined) return exact;
    found = withinBudget(shares.sections * budget, () => search.run());
  }
  if (search.usedChance) context().probabilistic("dimViaBezout");
  return found;
}
