// The equations of the Rees algebra of the forms that are linear in the source's variables, by three routes.
import { Ideal } from "../../../algebra/ideal";
import { saturateByElement } from "../../../algebra/ideals";
import { Matrix } from "../../../algebra/matrix";
import { syzygies } from "../../../algebra/modules/syzygies";
import { type GroebnerComputation, startGroebner } from "../../../groebner";
import { indices } from "../../../linear/dense";
import { MonomialOrder } from "../../../polynomials/monomial-order";
import { weightOf } from "../../../polynomials/monomials";
import { sumOfProducts } from "../../../polynomials/multiplication";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { transfer } from "../../../polynomials/substitution";
import { type RationalMap, shortestNonzero } from "../rational-map";

/** Row k holds the Q_v of an equation that is the sum of the x_v Q_v(y). They lie in the target's ambient ring. */
export type DualRows = Poly[][];

/** The variables of the equations' ring are `skipped` others, then the x, then the y. */
function dualRows({ source, target }: RationalMap, equations: readonly Poly[], skipped: number): DualRows {
  const first = skipped + source.variableCount;
  const positions = indices(first + target.variableCount).map((v) => Math.max(-1, v - first));
  const isLinear = ({ exponents }: Poly): boolean =>
    exponents.subarray(0, skipped).every((e) => e === 0) &&
    exponents.subarray(skipped, first).reduce((a, b) => a + b, 0) === 1;
  return equations
    .filter(isLinear)
    .map((f) => source.names.map((_, v) => transfer(f.derivative(skipped + v), target.ambient, positions)));
}

/** Eliminates t from y_i = t f_i. One Gröbner computation serves all requests, so nothing is done twice. */
export class ReesElimination {
  private readonly computation: GroebnerComputation;
  /** Two gradings by weights that are not negative, in which an equation of bidegree (1, q) has degrees q and 1 + d q. */
  private readonly gradings: readonly [number[], number[]];

  constructor(private readonly map: RationalMap) {
    const { source, forms, formDegree } = map;
    const weigh = (t: number, x: number, y: number): number[] => [
      t,
      ...source.names.map(() => x),
      ...forms.map(() => y),
    ];
    const weights = weigh(1, 1, formDegree + 1);
    const degrees = weights.map((weight) => [weight]);
    const ring = Ring.scratch(source.domain, weights.length, { degrees, order: MonomialOrder.eliminate(1, weights) });
    const positions = source.names.map((_, v) => v + 1);
    const move = (f: Poly): Poly => transfer(f, ring, positions);
    const [t] = ring.variables;
    const graph = forms.map((f, i) => ring.variables[1 + source.variableCount + i].sub(t.mul(move(f))));
    const generators = graph.concat(source.relations.map(move)).map((f) => [f]);
    this.computation = startGroebner({ ring, rank: 1, generators });
    this.gradings = [weigh(1, 0, 1), weigh(0, 1, formDegree)];
  }

  /** The equations of bidegree up to (1, degree), and whether they are known to be all. */
  upTo(degree: number): { rows: DualRows; isComplete: boolean } {
    const [first, second] = this.gradings;
    const accepts = (exponents: Int32Array): boolean =>
      weightOf(exponents, 0, first) <= degree && weightOf(exponents, 0, second) <= 1 + this.map.formDegree * degree;
    const isComplete = this.computation.run(degree === Infinity ? {} : { accepts });
    const basis = this.computation.basis().map(([f]) => f);
    return { rows: dualRows(this.map, basis, 1), isComplete };
  }
}

/** The Rees algebra is the symmetric algebra modulo the torsion, which any nonzero form of the map kills in time. */
export function rowsBySaturation(map: RationalMap): DualRows {
  const { source, forms } = map;
  const count = source.variableCount;
  const ring = Ring.scratch(source.domain, count + forms.length);
  const move = (f: Poly): Poly => transfer(f, ring, indices(count));
  const symmetric = syzygies(Matrix.fromRows(source, [forms]))
    .columns()
    .map((column) =>
      sumOfProducts(
        ring,
        column.map((f, i) => [move(f), ring.variables[count + i]] as const),
      ),
    );
  const ideal = new Ideal(ring, symmetric.concat(source.relations.map(move)));
  return dualRows(map, saturateByElement(ideal, move(forms[shortestNonzero(forms)])).basis(), 0);
}
