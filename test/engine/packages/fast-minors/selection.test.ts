import assert from "node:assert/strict";
import { test } from "node:test";
import { determinant } from "../../../../engine/algebra/matrices/determinant";
import { Matrix } from "../../../../engine/algebra/matrix";
import { primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { EntryChooser } from "../../../../engine/packages/fast-minors";
import { keyOfPlace } from "../../../../engine/packages/fast-minors/selection";
import { Witness } from "../../../../engine/packages/fast-minors/witnesses";
import { rationalPoint } from "../../../../engine/packages/random-points/point";
import { poly, polys, ringOf } from "../../../support/rings";

const R = ringOf(QQ, "x y");
const matrixOf = (ring, ...rows) =>
  Matrix.fromRows(
    ring,
    rows.map((row) => polys(ring, row)),
  );
const [yLargest, xLargest] = [
  [1, 0],
  [0, 1],
];
const chosen = (matrix, method, variables) => keyOfPlace(new EntryChooser(2, matrix).choose(method, variables));
const monomials = matrixOf(R, "x, x*y, 0", "x*y^2, x^6, 0", "0, x^2*y^3, x*y^4");

test("the orders of section 2.1 choose its submatrices", () => {
  assert.equal(chosen(monomials, "LexSmallest", xLargest), "0,2;0,2");
  assert.equal(chosen(monomials, "LexSmallest", yLargest), "0,1;0,1");
  assert.equal(chosen(monomials, "GRevLexSmallest", xLargest), "0,2;0,2");
  assert.equal(chosen(monomials, "GRevLexSmallest", yLargest), "0,2;0,1");
  assert.ok(determinant(monomials.submatrix([0, 1], [0, 1])).equals(poly(R, "x^7 - x^2*y^3")));
  assert.equal(chosen(monomials, "LexLargest", xLargest), "1,2;1,2");
  assert.equal(chosen(monomials, "GRevLexLargest", yLargest), "1,2;1,2");
});

test("the smallest term may lie in a large entry (section 2.3)", () => {
  const matrix = matrixOf(R, "x^2 + y^2, 0, x*y + 3*x^2", "y^4 - x, 0, 3*x^5", "x^3, x^4*y^5 - y^8, 0");
  assert.equal(chosen(matrix, "LexSmallestTerm", yLargest), "0,1;0,2");
  assert.equal(chosen(matrix, "GRevLexSmallestTerm", yLargest), "0,1;0,2");
  assert.equal(chosen(matrix, "LexSmallest", yLargest), "1,2;0,2");
});

test("GRevLex changes its choice even when the order of the variables is fixed", () => {
  const chooser = new EntryChooser(2, matrixOf(R, "x^2, 0, x*y", "y^4, 0, x^5", "x^3, x^4*y^5, 0"));
  const keys = Array.from({ length: 40 }, () => keyOfPlace(chooser.choose("GRevLexSmallest", yLargest)));
  assert.ok(new Set(keys).size > 1);
});

test("RandomNonzero avoids zeros, and Random reaches every submatrix", () => {
  const chooser = new EntryChooser(1, monomials);
  const count = (method) => new Set(Array.from({ length: 200 }, () => keyOfPlace(chooser.choose(method)))).size;
  assert.deepEqual([count("RandomNonzero"), count("Random")], [6, 9]);
});

test("a point chooses a submatrix that is invertible there (section 2.5)", () => {
  const S = ringOf(primeField(5), "x y z");
  const matrix = matrixOf(S, "x^2, x*y, 3*y^2", "x^3 + y^3, x^2 + z^2, y^2 + z^2", "x^2*z, z^2*y, y^2*x");
  const witness = new Witness(matrix, rationalPoint(S.domain, [2, 0, 2]));
  assert.ok(witness.isInvertible(witness.invertiblePlace(2)));
  assert.equal(witness.invertiblePlace(3), undefined);
});
