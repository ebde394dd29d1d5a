// Elimination by pseudo-division, as in Wu's method. Every equation that arises holds on the graph, and every factor
// that is divided out is proved not to vanish there. So the solution is a proof, whatever choices led to it.
import { divideKnown, gcdOfList, gcdWithCofactors } from "../../../algebra/factoring/gcd";
import { coefficientsIn, foldExponents } from "../../../algebra/factoring/terms";
import { monomialCount } from "../../../polynomials/monomials";
import { Poly } from "../../../polynomials/poly";
import type { RationalMap } from "../rational-map";
import { coefficientOfPower, GraphEquations, type Pivot } from "./graph-equations";
import { applyShears, sparsestForms } from "./linear-change";
import { charge, type Method } from "./method";

/** Sorting and copying a term costs about this many products of coefficients. */
const TERM_COST = 100;

function times(f: Poly, g: Poly): Poly {
  charge(f.termCount * g.termCount + TERM_COST * (f.termCount + g.termCount));
  return f.mul(g);
}

function powerOf(f: Poly, exponent: number): Poly {
  if (exponent <= 1 || f.termCount <= 1) return f.pow(exponent);
  const half = powerOf(f, exponent >> 1);
  const square = times(half, half);
  return exponent % 2 === 0 ? square : times(square, f);
}

const leadIn = (f: Poly, variable: number): Poly => coefficientOfPower(f, variable, f.degreeIn(variable));

/** The numerator of f at variable = -rest / lead, by Horner's rule over the powers that occur. */
function substituted(f: Poly, { variable, lead, rest }: Pivot): Poly {
  const n = f.ring.variableCount;
  const occurring = new Set(f.coefficients.map((_, term) => f.exponents[term * n + variable])).add(0);
  const powers = [...occurring].sort((a, b) => b - a);
  let [total, denominator] = [leadIn(f, variable), f.ring.one];
  for (let k = 1; k < powers.length; k++) {
    const gap = powers[k - 1] - powers[k];
    denominator = times(denominator, powerOf(lead, gap));
    const next = times(coefficientOfPower(f, variable, powers[k]), denominator);
    total = times(total, powerOf(rest.neg(), gap)).add(next);
  }
  return total;
}

function pivotOf(f: Poly, variable: number): Pivot {
  return { variable, lead: coefficientOfPower(f, variable, 1), rest: coefficientOfPower(f, variable, 0) };
}

function pseudoRemainder(dividend: Poly, divisor: Poly, variable: number): Poly {
  const degree = divisor.degreeIn(variable);
  if (degree === 1)
    return dividend.degreeIn(variable) < 1 ? dividend : substituted(dividend, pivotOf(divisor, variable));
  const lead = leadIn(divisor, variable);
  let f = dividend;
  for (let top = f.degreeIn(variable); top >= degree; top = f.degreeIn(variable)) {
    const own = leadIn(f, variable);
    const [a, b] = lead.termCount === 1 || own.termCount === 1 ? gcdWithCofactors(lead, own).cofactors : [lead, own];
    f = times(f, a).sub(times(divisor, b.mul(f.ring.variables[variable].pow(top - degree))));
  }
  return f;
}

class Elimination {
  private equations: Poly[];
  private readonly unknowns: Set<number>;
  private readonly pivots: Pivot[] = [];

  constructor(private readonly graph: GraphEquations) {
    this.unknowns = new Set(graph.unknowns);
    this.equations = graph.equations().flatMap((f) => this.simplified(f));
  }

  /** Undefined if the equations at hand do not give some unknown as a quotient. */
  solve(): Pivot[] | undefined {
    while (this.unknowns.size > 1) {
      const costs = [...this.unknowns].map((variable) => ({ variable, cost: this.costOf(variable) }));
      const best = costs.reduce((a, b) => (b.cost < a.cost ? b : a));
      if (best.cost === Infinity || !this.eliminate(best.variable)) return undefined;
    }
    return [...this.unknowns].every((v) => this.graph.isNonzeroVariable(v)) ? this.pivots : undefined;
  }

  /** The equations that involve the variable, the best divisor first. */
  private involving(variable: number): { f: Poly; degree: number }[] {
    charge(TERM_COST * this.equations.reduce((total, f) => total + f.termCount, 0));
    return this.equations
      .map((f) => ({ f, degree: f.degreeIn(variable) }))
      .filter(({ degree }) => degree > 0)
      .sort((a, b) => a.degree - b.degree || a.f.termCount - b.f.termCount);
  }

  /** A rough count of the terms that one round of division makes, dearer when more rounds must follow. */
  private costOf(variable: number): number {
    const [divisor, ...others] = this.involving(variable);
    if (!divisor || (others.length === 0 && divisor.degree > 1)) return Infinity;
    const grown = others.reduce((total, { f, degree }) => {
      const steps = Math.ceil(degree / divisor.degree);
      const [few, many] = [steps, Math.max(0, divisor.f.termCount - 2)].sort((a, b) => a - b);
      return total + f.termCount * monomialCount(few, many);
    }, 0);
    return Math.min(grown * divisor.degree ** 2, Number.MAX_VALUE);
  }

  /** Each round lowers the degree of an equation in the variable. */
  private eliminate(variable: number): boolean {
    for (;;) {
      const involved = this.involving(variable).map(({ f }) => f);
      const divisor = involved.find((f) => this.graph.isProvedNonzero(leadIn(f, variable)));
      if (!divisor) return false;
      const isLinear = divisor.degreeIn(variable) === 1;
      const dividends = involved.slice(isLinear ? 0 : involved.indexOf(divisor)).filter((f) => f !== divisor);
      if (isLinear) {
        this.pivots.push(pivotOf(divisor, variable));
        this.unknowns.delete(variable);
        if (this.unknowns.size === 1) return true;
      } else if (dividends.length === 0) return false;
      this.equations = this.equations.flatMap((f) => {
        if (f === divisor) return isLinear ? [] : [f];
        return dividends.includes(f) ? this.simplified(pseudoRemainder(f, divisor, variable), variable) : [f];
      });
      if (isLinear) return true;
    }
  }

  /** The equation without the factors that are easy to see, or nothing if it says nothing of the unknowns. */
  private simplified(given: Poly, main?: number): Poly[] {
    const { graph } = this;
    if (!given.support().some((v) => this.unknowns.has(v))) return [];
    const shift = foldExponents(given, Math.min).map((e, v) => (graph.isNonzeroVariable(v) ? e : 0));
    const exponents = given.exponents.map((e, at) => e - shift[at % shift.length]);
    let f = new Poly(given.ring, given.coefficients, exponents).monic();
    if (main === undefined) return [f];
    for (const variables of [graph.knowns, graph.unknowns, [main]]) {
      const coefficients = coefficientsIn(f, variables);
      if (coefficients.length === 1 || coefficients.some((c) => c.termCount === 1)) continue;
      charge(10 * TERM_COST * f.termCount);
      const content = gcdOfList(f.ring, coefficients);
      if (!content.isConstant() && graph.isProvedNonzero(content)) f = divideKnown(f, content);
    }
    return [f];
  }
}

/** Its cost follows the number of terms and not the degree, so it suits sparse maps. */
export function triangularElimination(map: RationalMap): Method {
  return {
    name: "elimination by pseudo-division",
    attempt() {
      const { forms, shears } = sparsestForms(map.forms);
      const graph = new GraphEquations(map.source, forms);
      const pivots = new Elimination(graph).solve();
      if (!pivots) return "gives up";
      return () => ({
        forms: applyShears(graph.backSubstitute(pivots, map.target.ambient), shears),
        quality: "coprime",
      });
    },
  };
}
