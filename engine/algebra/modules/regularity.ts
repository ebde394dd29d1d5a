import { type Degree, dot } from "../../polynomials/grading";
import { UserError } from "../../runtime/errors";
import { Ideal } from "../ideal";
import { tensorProduct } from "../matrices/constructions";
import { Matrix } from "../matrix";
import { Module } from "./module";
import { presentation } from "./presentation";
import { projectiveDimension } from "./projective-dimension";
import { bettiDegrees, isGradedModule } from "./resolution";

function lastRow(module: Module, lengthLimit: number, weights: Degree): number {
  return bettiDegrees(module, lengthLimit).reduce(
    (top, degrees, step) => degrees.reduce((most, degree) => Math.max(most, dot(weights, degree) - step), top),
    -Infinity,
  );
}

function overAmbientRing(module: Module): Module {
  const { ambient } = module.ring;
  const { rows, targetDegrees, sourceDegrees } = presentation(module);
  const lifted = Matrix.generate(ambient, targetDegrees, sourceDegrees, (i, j) => rows[i][j].lift());
  const relations = tensorProduct(
    Ideal.defining(module.ring).generatorMatrix(),
    Matrix.identity(ambient, targetDegrees),
  );
  return Module.cokernel(lifted.concatColumns(relations));
}

/** The number of the last row of the Betti table; -Infinity for the zero module. */
export function regularity(module: Module, weights = module.ring.heft): number {
  const { ring } = module;
  if (!weights || !isGradedModule(module)) throw new UserError("expected a homogeneous module");
  if (projectiveDimension(module) < Infinity) return lastRow(module, ring.variableCount, weights);
  // A quadratic Gröbner basis makes the ring Koszul, and then the regularity over the ambient ring is an upper bound
  // (Avramov and Eisenbud).
  if (ring.isStandardGraded && weights[0] === 1 && ring.relations.every((f) => f.totalDegree() <= 2)) {
    const bound = regularity(overAmbientRing(module));
    for (let steps = 0; steps <= ring.variableCount + 1; steps++)
      if (lastRow(module, steps, weights) === bound) return bound;
  }
  throw new UserError(
    "the resolution is infinite and its regularity is not proved; `regularity res M` reads its first steps",
  );
}
