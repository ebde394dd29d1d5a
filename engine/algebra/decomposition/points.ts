// Solving zero-dimensional ideals. They may be non-reduced or the unit ideal, and may lie in a quotient ring.
import type { Scalar } from "../../fields/domain";
import { adjoinRoot, type FieldExtension, rootInExtension } from "../../fields/extension";
import { squarefreeParts } from "../../fields/univariate/finite-factoring";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import { fromUnivariate } from "../factoring/terms";
import { Ideal } from "../ideal";
import { hasFinitelyManyPoints, normalFormAlgebra, powersIn } from "./finite-algebra";
import { tableAlgebra } from "./multiplication-tables";
import { maximalIdealBasis, type ResidueField, residueFields } from "./residue-fields";

/** "decomposition" splits the ideal by further Gröbner bases; "tables", which is faster, by linear algebra alone. */
export type SolvingMethod = "decomposition" | "tables";

/** A maximal ideal: a point over an extension together with its conjugates. Its methods do the costly work. */
export interface ClosedPoint {
  readonly degree: number;
  /** One of the conjugates, over a field of exactly this degree. */
  solve(): { extension: FieldExtension; coordinates: Scalar[] };
  /** One of the conjugates, in an extension whose degree is a multiple of this one. */
  coordinatesIn(extension: FieldExtension): Scalar[];
  ideal(): Ideal;
}

/** Whether the functions of this file accept the ideal. */
export function isFiniteScheme(ideal: Ideal): boolean {
  return hasFinitelyManyPoints(ideal.leadMonomials(), ideal.ring.variableCount);
}

function coordinatesAt(field: ResidueField, extension: FieldExtension, root: Scalar): Scalar[] {
  const ring = UnivariateRing.over(extension.field);
  return field.variables().map((f) =>
    ring.evaluate(
      f.map((c) => extension.embed(c)),
      root,
    ),
  );
}

/** The closed points of degree at most `maxDegree` over a finite field, by ascending degree. */
export function closedPoints(ideal: Ideal, method: SolvingMethod = "tables", maxDegree = Infinity): ClosedPoint[] {
  const { ring } = ideal;
  if (ring.domain.size === undefined) throw new UserError("expected an ideal over a finite field");
  const points = residueFields(method === "tables" ? tableAlgebra(ideal) : normalFormAlgebra(ideal), maxDegree).map(
    (field): ClosedPoint => ({
      degree: field.modulus.length - 1,
      solve: () => {
        const { extension, root } = adjoinRoot(ring.domain, field.modulus);
        return { extension, coordinates: coordinatesAt(field, extension, root) };
      },
      coordinatesIn: (extension) => {
        if (extension.degree % (field.modulus.length - 1) !== 0) throw new Error("the extension lacks this point");
        return coordinatesAt(field, extension, rootInExtension(extension, field.modulus));
      },
      ideal: () =>
        new Ideal(
          ring,
          maximalIdealBasis(ring.ambient, field).map((g) => ring.normalize(g)),
        ),
    }),
  );
  return points.sort((a, b) => a.degree - b.degree);
}

/** The points with coordinates in the finite field of coefficients, each once. */
export function rationalPoints(ideal: Ideal, method: SolvingMethod = "tables"): Scalar[][] {
  return closedPoints(ideal, method, 1).map((point) => point.solve().coordinates);
}

/** The monic polynomial of least degree that `f` satisfies modulo the ideal, over any field. */
export function minimalPolynomial(ideal: Ideal, f: Poly): Univariate {
  return powersIn(tableAlgebra(ideal), f.lift()).minimalPolynomial;
}

/** Over a finite field or in characteristic zero, it is enough that each variable is a root of a squarefree polynomial (Seidenberg). */
export function zeroDimensionalRadical(ideal: Ideal): Ideal {
  const { ring } = ideal;
  const [algebra, univariate] = [tableAlgebra(ideal), UnivariateRing.over(ring.domain)];
  const added: Poly[] = [];
  for (let v = ring.variableCount - 1; v >= 0; v--) {
    const { minimalPolynomial, span } = powersIn(algebra, algebra.ring.variables[v]);
    const squarefree = univariate.product(squarefreeParts(ring.domain, minimalPolynomial).map(({ factor }) => factor));
    if (squarefree.length < minimalPolynomial.length)
      added.push(ring.normalize(fromUnivariate(algebra.ring, squarefree, v)));
    if (span.dimension === algebra.dimension) break;
  }
  return added.length === 0 ? ideal : new Ideal(ring, ideal.generators.concat(added));
}
