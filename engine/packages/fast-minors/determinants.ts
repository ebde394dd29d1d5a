import { determinantOf } from "../../algebra/matrices/determinant";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { product } from "../../polynomials/multiplication";
import { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import type { Ring } from "../../polynomials/ring";

export type DetStrategy = "Bareiss" | "Cofactor" | "Recursive";

/** Expansion by cofactors always shares its subminors, so it is the recursive method too. */
export function determinantBy(ring: Ring, entries: readonly (readonly Poly[])[], strategy?: DetStrategy): Poly {
  return determinantOf(ring, entries, strategy && (strategy === "Bareiss" ? "bareiss" : "cofactor"));
}

/** The monomial that divides every term, as its variables, and what is left. */
function splitContent(f: Poly): Poly[] {
  const { ring } = f;
  const n = ring.variableCount;
  const content = f.monomial(0).slice();
  for (let at = n; at < f.exponents.length; at++) content[at % n] = Math.min(content[at % n], f.exponents[at]);
  const rest = new Poly(
    ring,
    f.coefficients,
    f.exponents.map((exponent, at) => exponent - content[at % n]),
  );
  return [...ring.variables.filter((_, v) => content[v] > 0), rest];
}

/** Removes a row and a column whose entry is a unit, or is alone in one of them. Returns that entry. */
function peel(ring: Ring, rows: Poly[][]): Poly | undefined {
  checkpoint();
  const inRow = rows.map((row) => nonzero(row).length);
  const inColumn = rows.map((_, j) => rows.filter((row) => !row[j].isZero()).length);
  if (inRow.includes(0) || inColumn.includes(0)) return ring.zero;
  let best: { i: number; j: number; fill: number } | undefined;
  for (const [i, row] of rows.entries()) {
    for (const [j, entry] of row.entries()) {
      const fill = (inRow[i] - 1) * (inColumn[j] - 1);
      if (!entry.isZero() && fill < (best?.fill ?? Infinity) && (fill === 0 || entry.isConstant()))
        best = { i, j, fill };
    }
  }
  if (!best) return undefined;
  const { i, j, fill } = best;
  const [pivotRow] = rows.splice(i, 1);
  rows.forEach((row, k) => {
    const factor = fill === 0 ? ring.zero : row[j].scale(ring.domain.inverse(pivotRow[j].leadCoefficient));
    rows[k] = (factor.isZero() ? row : row.map((entry, l) => entry.sub(factor.mul(pivotRow[l])))).toSpliced(j, 1);
  });
  return pivotRow[j];
}

/** An element with the same radical as the determinant, over a field: the factors that come for free count once. */
export function minorUpToRadical(ring: Ring, entries: readonly (readonly Poly[])[], strategy?: DetStrategy): Poly {
  const rows = entries.map((row) => [...row]);
  const factors: Poly[] = [];
  for (let factor; !strategy && rows.length > 1 && (factor = peel(ring, rows));) {
    if (factor.isZero()) return factor;
    factors.push(factor);
  }
  factors.push(determinantBy(ring, rows, strategy));
  if (factors.some((f) => f.isZero())) return ring.zero;
  const distinct = new Map(factors.flatMap(splitContent).map((f) => [String(f.monic()), f.monic()]));
  return product(ring, [...distinct.values()]);
}
