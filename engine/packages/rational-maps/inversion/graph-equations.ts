// The equations f_i(x) = s y_i of the graph of a map, and what it means to solve them one unknown at a time.
import { divideKnown, gcdWithCofactors, polynomialLcm } from "../../../algebra/factoring/gcd";
import { specialization } from "../../../algebra/matrices/specialization";
import { indices } from "../../../linear/dense";
import { Poly } from "../../../polynomials/poly";
import { sortTerms } from "../../../polynomials/poly-builder";
import { Ring } from "../../../polynomials/ring";
import { evaluatorAt, substitution, transfer } from "../../../polynomials/substitution";
import { random } from "../../../runtime/context";

/** On the graph, `lead * variable + rest = 0` and `lead` is not zero. Neither involves the variable. */
export interface Pivot {
  readonly variable: number;
  readonly lead: Poly;
  readonly rest: Poly;
}

/** The sizes of the fields in which a polynomial is tried at a point, before it is taken for one that may vanish. */
const TRIAL_FIELD_SIZES = [1, 1, 1, 2 ** 8, 2 ** 8, 2 ** 12, 2 ** 16];

/** The coefficient of one power of a variable. Dividing by a monomial keeps the terms in order. */
export function coefficientOfPower(f: Poly, variable: number, power: number): Poly {
  const n = f.ring.variableCount;
  const part = f.filterTerms((term) => f.exponents[term * n + variable] === power);
  const exponents = part.exponents.slice();
  for (let at = variable; at < exponents.length; at += n) exponents[at] = 0;
  return new Poly(f.ring, part.coefficients, exponents);
}

export class GraphEquations {
  /** The variables are the x, then s, then the y. */
  readonly ring: Ring;
  /** The x and s. */
  readonly unknowns: readonly number[];
  readonly knowns: readonly number[];
  /** The variables as functions on the source, with s = 1. */
  private readonly values: readonly Poly[];

  /** The source must be integral. */
  constructor(
    private readonly source: Ring,
    private readonly forms: readonly Poly[],
  ) {
    this.unknowns = indices(source.variableCount + 1);
    this.knowns = forms.map((_, i) => this.unknowns.length + i);
    this.ring = Ring.scratch(source.domain, this.unknowns.length + forms.length);
    this.values = [...source.variables, source.one, ...forms];
  }

  equations(): Poly[] {
    const { ring, source } = this;
    const move = (f: Poly): Poly => transfer(f, ring, indices(source.variableCount));
    const s = ring.variables[source.variableCount];
    const ofForms = this.forms.map((f, i) => move(f).sub(s.mul(ring.variables[this.knowns[i]])));
    return ofForms.concat(source.relations.map(move));
  }

  isNonzeroVariable(variable: number): boolean {
    return !this.values[variable].isZero();
  }

  /** True proves that the polynomial does not vanish on the graph. */
  isProvedNonzero(f: Poly): boolean {
    const { source, values } = this;
    if (f.termCount === 1) return f.support().every((v) => this.isNonzeroVariable(v));
    if (source.relations.length > 0) return !substitution(source, values)(f).isZero();
    return TRIAL_FIELD_SIZES.some((size) => {
      const { field, convert } = specialization(source.domain, [f, ...values], size);
      const point = source.names.map(() => field.random(random()));
      return !field.isZero(evaluatorAt(field, values.map(evaluatorAt(field, point, convert)), convert)(f));
    });
  }

  /**
   * Forms for the x in `target`, with no common factor. Each pivot involves only the variables of later ones and one
   * more unknown, which is set to 1.
   */
  backSubstitute(pivots: readonly Pivot[], target: Ring): Poly[] {
    const count = this.unknowns.length;
    const numerators = this.unknowns.map(() => target.one);
    const denominators = [...numerators];
    const width = this.ring.variableCount;
    const doubled = Ring.scratch(target.domain, width + count);
    for (const { variable, lead, rest } of pivots.toReversed()) {
      const tops = this.unknowns.map((v) => Math.max(0, lead.degreeIn(v), rest.degreeIn(v)));
      // Each unknown gets a partner that stands for its denominator.
      const cleared = (f: Poly): Poly => {
        const exponents = new Int32Array(f.termCount * (width + count));
        for (let term = 0; term < f.termCount; term++) {
          const at = term * (width + count);
          exponents.set(f.monomial(term), at);
          for (let v = 0; v < count; v++) exponents[at + width + v] = tops[v] - exponents[at + v];
        }
        return sortTerms(doubled, f.coefficients, exponents);
      };
      const valueOf = substitution(target, [...numerators, ...target.variables, ...denominators]);
      const { cofactors } = gcdWithCofactors(valueOf(cleared(rest.neg())), valueOf(cleared(lead)));
      const scale = target.domain.inverse(cofactors[1].leadCoefficient);
      [numerators[variable], denominators[variable]] = cofactors.map((f) => f.scale(scale));
    }
    const places = indices(count - 1);
    const common = places.reduce((lcm, v) => polynomialLcm(lcm, denominators[v]), target.one);
    return places.map((v) => numerators[v].mul(divideKnown(common, denominators[v])));
  }
}
