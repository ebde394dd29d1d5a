import { QQ } from "../fields/rationals";
import { isCertifying } from "../runtime/context";
import { F4 } from "./f4/f4";
import { ModularGroebner } from "./modular/modular-groebner";
import type { GroebnerComputation, GroebnerTask } from "./task";

/** No coefficient can grow when there is one generator, or when all are monomials or differences of two. */
function keepsCoefficientsSmall({ ring, rank, generators }: GroebnerTask): boolean {
  if (rank !== 1) return false;
  const all = [...generators.map(([f]) => f), ...ring.relations];
  return (
    all.length <= 1 ||
    all.every(({ coefficients: [a, b, c] }) => !b || (!c && ring.domain.isZero(ring.domain.add(a, b))))
  );
}

export function startGroebner(task: GroebnerTask): GroebnerComputation {
  const isModular = task.ring.domain === QQ && !isCertifying() && !keepsCoefficientsSmall(task);
  return isModular ? new ModularGroebner(task) : new F4(task);
}
