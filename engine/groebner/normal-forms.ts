import { echelonForm, remainders } from "../linear/sparse/elimination";
import { releaseSparseMemory } from "../linear/sparse/simd-reducer";
import type { Poly } from "../polynomials/poly";
import type { Ring } from "../polynomials/ring";
import { checkpoint } from "../runtime/interruption";
import { Element } from "./f4/element";
import { MacaulayMatrix } from "./f4/macaulay-matrix";
import { Reducers } from "./f4/reducers";
import { TermSpace } from "./f4/term-space";
import type { FreeModule, Vector } from "./task";

function matrixOf(
  space: TermSpace,
  reducers: Reducers<Element>,
  targets: readonly (Element | undefined)[],
): MacaulayMatrix {
  return space.widening(() => {
    const matrix = new MacaulayMatrix(space);
    for (const element of targets) if (element) matrix.addTarget(element);
    return matrix.close(reducers);
  });
}

/** The remainders of many vectors at once, by `basis` and the ring's relations. They lie over `module.ring`. */
export function vectorNormalForms(module: FreeModule, basis: readonly Vector[], vectors: readonly Vector[]): Vector[] {
  const space = new TermSpace(module);
  const { domain } = space.ring;
  const reducers = new Reducers<Element>();
  for (const element of [...basis.map((vector) => space.element(vector)), ...space.relations()]) {
    if (!element) continue;
    checkpoint();
    const [lead] = element.values;
    const values = domain.isOne(lead) ? undefined : element.values.map((value) => domain.div(value, lead));
    reducers.add(values ? new Element(values, element.plain(), space.known) : element);
  }
  const targets = vectors.map((vector) => space.element(vector));
  const matrix = matrixOf(space, reducers, targets);
  const rows = matrix.pivots.length === 0 ? matrix.targets : remainders(domain, matrix);
  releaseSparseMemory();
  let next = 0;
  return targets.map((target) => {
    checkpoint();
    const row = target && rows[next++];
    return space.vector(row && row.values.length > 0 ? matrix.element(row) : undefined, module.ring);
  });
}

export function normalForms(ring: Ring, basis: readonly Poly[], polynomials: readonly Poly[]): Poly[] {
  const wrap = (f: Poly): Vector => [f];
  return vectorNormalForms({ ring, rank: 1 }, basis.map(wrap), polynomials.map(wrap)).map(([f]) => f);
}

/** A basis of the span of the polynomials over the field, in reduced echelon form, with descending leading terms. */
export function linearBasis(ring: Ring, polynomials: readonly Poly[]): Poly[] {
  const space = new TermSpace({ ring, rank: 1 });
  const matrix = matrixOf(
    space,
    new Reducers<Element>(),
    polynomials.map((f) => space.element([f])),
  );
  const { rows } = echelonForm(ring.domain, matrix, { maxRank: matrix.columnCount });
  releaseSparseMemory();
  return rows.map((row) => space.vector(matrix.element(row), ring)[0]);
}
