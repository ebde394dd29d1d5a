import { MonomialOrder } from "../polynomials/monomial-order";
import type { Poly } from "../polynomials/poly";
import { Ring } from "../polynomials/ring";
import { transfer } from "../polynomials/substitution";
import { NotImplementedError, UserError } from "../runtime/errors";
import { Ideal } from "./ideal";
import { RingMap } from "./ring-map";

/**
 * The inverse of an isomorphism. Modulo the ideal of the graph, in an order that eliminates the target's variables,
 * an element of the target reduces to a preimage exactly when it has one.
 */
export function inverseOfRingMap(map: RingMap): RingMap {
  const { target, source } = map;
  if (map.onCoefficients) throw new NotImplementedError("the inverse of a ring map that moves coefficients");
  const [m, n] = [target.variableCount, source.variableCount];
  const both = Ring.scratch(target.domain, m + n, { order: MonomialOrder.eliminate(m, m + n) });
  const fromTarget = (f: Poly): Poly => transfer(f, both, [...target.names.keys()]);
  const graph = map.images.map((image, v) => both.variables[m + v].sub(fromTarget(image)));
  const ideal = new Ideal(both, target.relations.map(fromTarget).concat(graph));
  const preimages = ideal.normalForms(both.variables.slice(0, m));
  if (preimages.some((f) => f.support()[0] < m)) throw new UserError("the ring map is not surjective");
  const positions = both.names.map((_, v) => Math.max(-1, v - m));
  const inverse = new RingMap(
    source,
    target,
    preimages.map((f) => transfer(f, source, positions)),
  );
  const vanish = (along: RingMap): boolean => along.applyAll(along.source.equations).every((f) => f.isZero());
  if (!vanish(map)) throw new UserError("the ring map is not well defined");
  const isInjective = vanish(inverse) && inverse.applyAll(map.images).every((f, v) => f.equals(source.variables[v]));
  if (!isInjective) throw new UserError("the ring map is not injective");
  return inverse;
}
