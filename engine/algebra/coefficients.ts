import { addDegrees } from "../polynomials/grading";
import { Poly } from "../polynomials/poly";
import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { Matrix } from "./matrix";

interface Part {
  readonly monomial: Int32Array;
  readonly terms: number[];
}

/** The terms of `f`, grouped by their monomial in the variables that `isChosen` marks. */
function partsOf(f: Poly, isChosen: readonly boolean[]): Map<string, Part> {
  const parts = new Map<string, Part>();
  for (let term = 0; term < f.termCount; term++) {
    if ((term & 0xff) === 0) checkpoint();
    const monomial = f.monomial(term).map((e, v) => (isChosen[v] ? e : 0));
    const key = monomial.join();
    const part = parts.get(key);
    if (part) part.terms.push(term);
    else parts.set(key, { monomial, terms: [term] });
  }
  return parts;
}

function coefficientOf(f: Poly, { monomial, terms }: Part): Poly {
  const n = monomial.length;
  const exponents = new Int32Array(terms.length * n);
  terms.forEach((term, k) => monomial.forEach((e, v) => (exponents[k * n + v] = f.exponents[term * n + v] - e)));
  return new Poly(
    f.ring,
    terms.map((term) => f.coefficients[term]),
    exponents,
  );
}

/** The monomials in the chosen variables that occur, one a column: the last row's first, each row's descending. */
export function monomialsIn(matrix: Matrix, isChosen: readonly boolean[]): Matrix {
  const { ring, targetDegrees } = matrix;
  const columns = matrix.rows
    .flatMap((entries, row) => {
      const distinct = new Map(entries.flatMap((f) => [...partsOf(f, isChosen)]));
      const ascending = Array.from(distinct.values(), (part) => part.monomial).sort((a, b) =>
        ring.order.compare(a, 0, b, 0),
      );
      return ascending.map((monomial) => ({ row, monomial }));
    })
    .reverse();
  const degrees = columns.map(({ row, monomial }) => addDegrees(targetDegrees[row], ring.degreeOfMonomial(monomial)));
  const entry = (i: number, j: number): Poly =>
    columns[j].row === i ? new Poly(ring, [ring.domain.one], columns[j].monomial) : ring.zero;
  return Matrix.generate(ring, targetDegrees, degrees, entry);
}

/** The matrix C, free of the chosen variables, for which `monomials * C` is the part of `matrix` on those monomials. */
export function coefficientsOn(monomials: Matrix, matrix: Matrix, isChosen: readonly boolean[]): Matrix {
  const { ring } = matrix;
  if (monomials.rowCount !== matrix.rowCount) throw new UserError("expected monomials with as many rows as the matrix");
  const seen = new Set<string>();
  const places = monomials.columns().map((column) => {
    const rows = [...column.keys()].filter((i) => !column[i].isZero());
    if (rows.length === 0) return undefined;
    const [row, { termCount, exponents, leadCoefficient }] = [rows[0], column[rows[0]]];
    if (rows.length > 1 || termCount > 1 || exponents.some((e, v) => e > 0 && !isChosen[v])) {
      throw new UserError("expected monomials in the chosen variables");
    }
    const key = exponents.join();
    // A repeated monomial gets its coefficient once.
    if (seen.has(`${row}:${key}`)) return undefined;
    seen.add(`${row}:${key}`);
    return { row, key, scale: ring.domain.inverse(leadCoefficient) };
  });
  const parts = matrix.rows.map((row) => row.map((f) => partsOf(f, isChosen)));
  const entry = (k: number, j: number): Poly => {
    const place = places[k];
    const part = place && parts[place.row][j].get(place.key);
    return part ? coefficientOf(matrix.rows[place.row][j], part).scale(place.scale) : ring.zero;
  };
  return Matrix.generate(ring, monomials.sourceDegrees, matrix.sourceDegrees, entry, matrix.degree);
}
