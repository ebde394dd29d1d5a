// An equation c x = g, where g is free of x, only says how to compute x. Sections need not see it.
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { substituteLinear } from "../../algebra/ideals/linear-substitution";
import { echelonForm } from "../../linear/dense";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { linearForm, parameterRing } from "./linear-spaces";
import { type Point, valuesAt } from "./point";

interface Solved {
  readonly variable: number;
  readonly value: Poly;
}

/** A variety as the graph of a function on the product of a smaller variety with an affine space. */
export class Graph {
  /** Of the smaller variety. Each variable of its ring occurs in the equations. */
  readonly ring: Ring;
  readonly equations: readonly Poly[];
  private readonly kept: readonly number[];
  private readonly solved: Solved[] = [];

  /** The equations lie in `whole`, which is a `parameterRing`. */
  constructor(
    private readonly whole: Ring,
    equations: readonly Poly[],
  ) {
    let rest = nonzero(equations);
    for (let next: Poly[] | undefined = rest; next; next = this.solveLinear(rest) ?? this.solveLone(rest)) rest = next;
    const used = new Set(rest.flatMap((f) => f.support()));
    const kept = (this.kept = range(whole.variableCount).filter((v) => used.has(v)));
    this.ring = parameterRing(whole.domain, kept.length);
    const positions = whole.names.map((_, v) => kept.indexOf(v));
    this.equations = this.ring === whole ? rest : rest.map((f) => transfer(f, this.ring, positions));
  }

  /** A random point above one of the smaller variety. */
  above(point: Point): Point {
    if (this.ring === this.whole) return point;
    const coordinates = this.whole.names.map(() => point.field.random(random()));
    this.kept.forEach((v, k) => (coordinates[v] = point.coordinates[k]));
    const lifted = { ...point, coordinates };
    for (const { variable, value } of this.solved.toReversed()) coordinates[variable] = valuesAt(lifted)(value);
    return lifted;
  }

  private solveLinear(equations: readonly Poly[]): Poly[] | undefined {
    const { whole } = this;
    const { domain, variableCount: n } = whole;
    const linear = new Set(equations.filter((f) => f.totalDegree() === 1));
    if (linear.size === 0) return undefined;
    const matrix = [...linear].map((f) => {
      const row = range(n + 1).map(() => domain.zero);
      f.coefficients.forEach((c, term) => (row[(f.monomial(term).indexOf(1) + n + 1) % (n + 1)] = c));
      return row;
    });
    const { rows, pivotColumns } = echelonForm(domain, matrix);
    if (pivotColumns.includes(n)) return [whole.one];
    const images = [...whole.variables];
    pivotColumns.forEach((variable, k) => {
      const row = Array.from(rows[k]);
      images[variable] = images[variable].sub(linearForm(whole, row.slice(0, n), row[n]));
      this.solved.push({ variable, value: images[variable] });
    });
    const others = equations.filter((f) => !linear.has(f));
    return nonzero(substituteLinear(others, whole, images));
  }

  /** Looks for a variable that is one term of one equation, and occurs nowhere else. */
  private solveLone(equations: readonly Poly[]): Poly[] | undefined {
    const { domain, variableCount: n, variables } = this.whole;
    const occurrences = new Int32Array(n);
    for (const { exponents } of equations) {
      checkpoint();
      for (let at = 0; at < exponents.length; at++) if (exponents[at] > 0) occurrences[at % n]++;
    }
    if (!occurrences.includes(1)) return undefined;
    for (const f of equations) {
      for (let term = 0; term < f.termCount; term++) {
        const variable = f.monomial(term).indexOf(1);
        if (variable < 0 || occurrences[variable] > 1 || f.term(term).totalDegree() > 1) continue;
        this.solved.push({ variable, value: variables[variable].sub(f.scale(domain.inverse(f.coefficients[term]))) });
        return equations.filter((g) => g !== f);
      }
    }
    return undefined;
  }
}
