import { ringDimension } from "../ideals/dimension";
import { tensorProduct } from "../matrices/constructions";
import { Matrix } from "../matrix";
import { containsColumns } from "./column-basis";
import type { Module } from "./module";
import { homology, ModuleMap } from "./module-map";
import { bettiDegrees, isGradedModule, resolution } from "./resolution";
import { isZeroModule } from "./submodules";

/** The cokernel of d is projective exactly when d s d = d has a solution s, which is a linear condition. */
function hasProjectiveCokernel(d: Matrix): boolean {
  const system = tensorProduct(d, d.transpose());
  return containsColumns(system, Matrix.fromColumns(d.ring, [d.rows.flat()], system.targetDegrees));
}

/** The least length of a projective resolution: 0 for the zero module, and perhaps Infinity over a quotient ring. */
export function projectiveDimension(module: Module): number {
  // A finite projective dimension is at most the dimension of the ring (Auslander and Buchsbaum).
  const bound = Math.max(0, ringDimension(module.ring));
  if (isGradedModule(module) && module.ring.domain.isField) {
    const steps = bettiDegrees(module, bound + 1);
    return steps[steps.length - 1].length > 0 ? Infinity : Math.max(0, steps.length - 2);
  }
  const complex = resolution(module, bound + 1);
  if (complex.length > bound && !hasProjectiveCokernel(complex.differential(bound + 1).matrix)) return Infinity;
  // When finite, it is the last i with Ext^i(M, R) nonzero.
  const dual = (step: number): ModuleMap => ModuleMap.ofFreeModules(complex.differential(step).matrix.transpose());
  let step = Math.min(bound, complex.length);
  while (step > 0 && isZeroModule(homology(dual(step + 1), dual(step)))) step--;
  return Math.max(0, step);
}
