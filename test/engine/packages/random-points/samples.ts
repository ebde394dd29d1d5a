import { Ideal } from "../../../../engine/algebra/ideal";
import { silentContext, withContext } from "../../../../engine/runtime/context";
import { sparsePoly } from "../../../support/rings";

export const seeded = (seed, action) => withContext(silentContext(seed), action);

/** Often a product of two ideals, so that components differ in dimension; homogeneous half of the time. */
export function mixedIdeal(ring, generator) {
  const homogeneous = generator.below(2) === 0;
  const some = (count, degree) =>
    Array.from({ length: count }, () => sparsePoly(ring, generator, { terms: 3, degree, homogeneous }));
  const first = some(1 + generator.below(ring.variableCount + 1), 2);
  const second = generator.below(2) === 0 ? [ring.one] : some(1 + generator.below(2), 1);
  return new Ideal(
    ring,
    first.flatMap((f) => second.map((g) => f.mul(g))),
  );
}
