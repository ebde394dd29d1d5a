// Projective cones, in any coordinates.
import { Ideal } from "../../algebra/ideal";
import type { Scalar } from "../../fields/domain";
import { indices, kernelBasis, multiplyRows } from "../../linear/dense";
import { Ring } from "../../polynomials/ring";
import { substitution, transfer } from "../../polynomials/substitution";

const MOST_COMBINATIONS = 256;

/** A basis of the directions in which every generator has derivative zero. */
function flatDirections({ ring, generators }: Ideal): Scalar[][] {
  const rows = new Map<string, Scalar[]>();
  generators.forEach((f, k) =>
    ring.names.forEach((_, v) => {
      const derivative = f.derivative(v);
      derivative.coefficients.forEach((c, term) => {
        const key = `${k} ${derivative.monomial(term).join()}`;
        const row = rows.get(key) ?? ring.names.map(() => ring.domain.zero);
        rows.set(key, row.with(v, c));
      });
    }),
  );
  return kernelBasis(ring.domain, [...rows.values()], ring.variableCount);
}

/** A p-th power has derivative zero without being constant, so combinations of the directions are tried too if few. */
function possibleVertices(ideal: Ideal): Scalar[][] {
  const { domain } = ideal.ring;
  const [basis, p] = [flatDirections(ideal), Number(domain.characteristic)];
  if (basis.length < 2 || p === 0 || p ** basis.length > MOST_COMBINATIONS) return basis;
  const weights = indices(p ** basis.length).map((k) =>
    basis.map((_, i) => domain.fromInteger(Math.floor(k / p ** i))),
  );
  return multiplyRows(domain, weights.slice(1), basis);
}

/** The base, in one variable fewer, if the generators are found to be constant along the lines through some point. */
export function baseOfCone(ideal: Ideal): Ideal | undefined {
  const { ring, generators } = ideal;
  const { domain, variables } = ring;
  for (const vertex of possibleVertices(ideal)) {
    const pivot = vertex.findIndex((c) => !domain.isZero(c));
    const projected = variables.map((x, v) => x.sub(variables[pivot].scale(domain.div(vertex[v], vertex[pivot]))));
    const project = substitution(ring, projected);
    if (!generators.every((f) => project(f).equals(f))) continue;
    const space = Ring.scratch(domain, ring.variableCount - 1);
    const places = ring.names.map((_, v) => (v === pivot ? -1 : v - Number(v > pivot)));
    const onHyperplane = generators.map((f) => f.filterTerms((term) => f.monomial(term)[pivot] === 0));
    return new Ideal(
      space,
      onHyperplane.map((f) => transfer(f, space, places)),
    );
  }
  return undefined;
}
