import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField, primeField } from "../../../engine/fields/finite-fields";
import { QQ } from "../../../engine/fields/rationals";
import * as dense from "../../../engine/linear/dense";
import { eliminateGenerically } from "../../../engine/linear/dense/row-space";
import { Random } from "../../../engine/runtime/random";
import { randomPrimeField } from "../../../engine/fields/primes";
import { forSeeds } from "../../support/rings";

const fields = {
  QQ,
  "ZZ/2": primeField(2),
  "ZZ/32003": primeField(32003),
  "ZZ/(2^31-1)": primeField(2 ** 31 - 1),
  "ZZ/(2^61-1)": primeField(2n ** 61n - 1n),
  "GF(9)": galoisField(3, 2),
  "GF(101^4)": galoisField(101, 4),
};

function randomRows(field, generator, height, width) {
  const sparsity = generator.below(3);
  const entry = () => (generator.below(3) < sparsity ? field.zero : field.random(generator));
  return Array.from({ length: height }, () => Array.from({ length: width }, entry));
}

const keys = (field, rows) => rows.map((row) => Array.from(row, (entry) => field.key(entry)));

function laplace(field, rows) {
  if (rows.length === 0) return field.one;
  const cofactor = (j) =>
    laplace(
      field,
      rows.slice(1).map((row) => row.toSpliced(j, 1)),
    );
  return rows[0].reduceRight((total, entry, j) => field.sub(field.mul(entry, cofactor(j)), total), field.zero);
}

for (const [name, field] of Object.entries(fields)) {
  test(`echelon forms, kernels and solutions over ${name} satisfy their equations`, () =>
    forSeeds(25, (generator) => {
      const [height, inner, width] = [generator.below(8), generator.below(8), generator.below(8)];
      const left = randomRows(field, generator, height, inner);
      const a = dense.multiplyRows(field, left, randomRows(field, generator, inner, width), width);
      const { rank, pivotRows, pivotColumns, rows } = dense.echelonForm(field, a);
      const pick = (row) => pivotColumns.map((j) => row[j]);
      assert.deepEqual(keys(field, dense.multiplyRows(field, a.map(pick), rows, width)), keys(field, a));
      assert.deepEqual(
        rows.map((row) => row.findIndex((entry) => !field.isZero(entry))),
        pivotColumns,
      );
      const block = pivotRows.map((i) => pick(a[i]));
      assert.ok(!field.isZero(dense.determinantOfRows(field, block)));
      assert.deepEqual(dense.rankProfile(field, dense.transposeRows(a, width)).pivotColumns, pivotRows);

      const kernel = dense.kernelBasis(field, a, width);
      assert.equal(dense.rankOfRows(field, kernel), width - rank);
      const images = dense.multiplyRows(field, kernel, dense.transposeRows(a, width), height);
      assert.ok(images.flat().every((entry) => field.isZero(entry)));

      const b = dense.multiplyRows(field, a, randomRows(field, generator, width, 2), 2);
      const x = dense.solveMatrix(field, a, b, width, 2);
      assert.deepEqual(keys(field, dense.multiplyRows(field, a, x, 2)), keys(field, b));
      const [dependent] = dense.complement(pivotRows, height);
      const unit = dense.identityRows(field, height)[dependent];
      if (unit) assert.equal(dense.solveLinear(field, a, unit, width), undefined);
    }));

  test(`determinants, inverses and characteristic polynomials over ${name} agree with Laplace expansion`, () =>
    forSeeds(25, (generator) => {
      const size = generator.below(6);
      const a = randomRows(field, generator, size, size);
      const determinant = laplace(field, a);
      assert.ok(field.equals(dense.determinantOfRows(field, a), determinant));
      const inverse = dense.invertRows(field, a);
      assert.equal(inverse === undefined, field.isZero(determinant));
      const identity = keys(field, dense.identityRows(field, size));
      if (inverse) assert.deepEqual(keys(field, dense.multiplyRows(field, a, inverse)), identity);
      const t = field.random(generator);
      const shifted = a.map((row, i) => row.map((entry, j) => field.sub(i === j ? t : field.zero, entry)));
      const value = dense.characteristicPolynomial(field, a).reduceRight((sum, c) => field.add(field.mul(sum, t), c));
      assert.ok(field.equals(value, laplace(field, shifted)));
    }));
}

/** The fast routes against plain elimination, on a matrix with dependent rows and columns in between the others. */
function compareWithGeneric(field, generator, height, inner, width) {
  const thinned = (rows) => rows.map((row) => (generator.below(5) === 0 ? row.map(() => field.zero) : row));
  const right = dense.transposeRows(thinned(randomRows(field, generator, width, inner)));
  const a = dense.multiplyRows(field, thinned(randomRows(field, generator, height, inner)), right);
  const plain = eliminateGenerically(field, a, width);
  const { pivotRows, pivotColumns, rows } = dense.echelonForm(field, a);
  assert.deepEqual(pivotRows, plain.pivotRows);
  const [free, tails] = [dense.complement(pivotColumns, width), plain.tails()];
  const found = plain.pivotColumns.map((pivot) => free.map((j) => rows[pivotColumns.indexOf(pivot)][j]));
  assert.deepEqual(keys(field, found), keys(field, tails));
  const block = pivotRows.map((i) => plain.pivotColumns.map((j) => a[i][j]));
  assert.ok(field.equals(dense.determinantOfRows(field, block), plain.pivotProduct));
}

test("the kernel and the modular method agree with plain elimination", () => {
  for (const field of [...Object.values(fields), galoisField(2 ** 31 - 1, 2), galoisField(2, 23)]) {
    forSeeds(2, (generator) => compareWithGeneric(field, generator, ...[0, 0, 0].map(() => 7 + generator.below(6))));
  }
  compareWithGeneric(primeField(32003), new Random(1), 150, 140, 270);
  compareWithGeneric(primeField(3), new Random(2), 1100, 12, 40);
  compareWithGeneric(galoisField(5, 3), new Random(3), 360, 60, 70);
});

test("the kernel's sums stay exact for the largest entries", () => {
  for (const p of [8388593, 8388617, 2 ** 31 - 1]) {
    const field = primeField(p);
    for (const x of [p - 1, 0x7fff8000 % p, 0x7ffe7fff % p]) {
      for (const y of [(p - 1) / 2, (p + 1) / 2]) {
        const filled = (height, width, entry) => Array(height).fill(Array(width).fill(entry));
        const product = dense.multiplyRows(field, filled(9, 257, x), filled(257, 9, y));
        assert.deepEqual(product, filled(9, 9, field.mul(field.mul(x, y), 257)));
      }
    }
  }
});

test("over QQ, a matrix made to fool the first primes gets its true rank and pivots", () => {
  const generator = new Random(0);
  const unlucky = dense.indices(12).reduce((product) => product * randomPrimeField(generator).size, 1n);
  const a = dense.identityRows(QQ, 8).map((row, i) => [...row, i === 0 ? QQ.one : QQ.zero]);
  a[0][0] = a[5][5] = QQ.fromBigInt(unlucky);
  assert.deepEqual(dense.rankProfile(QQ, a), { rank: 8, pivotRows: dense.indices(8), pivotColumns: dense.indices(8) });
  assert.equal(dense.kernelBasis(QQ, a)[0][0].toString(), `-1/${unlucky}`);
});
