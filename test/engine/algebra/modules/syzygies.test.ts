import assert from "node:assert/strict";
import { test } from "node:test";
import { containsColumns, remainder } from "../../../../engine/algebra/modules/column-basis";
import { divide } from "../../../../engine/algebra/modules/division";
import { minimalGenerators, trimmedGenerators } from "../../../../engine/algebra/modules/generators";
import { modulePoincare } from "../../../../engine/algebra/modules/invariants";
import { Module } from "../../../../engine/algebra/modules/module";
import { ModuleMap } from "../../../../engine/algebra/modules/module-map";
import { prune } from "../../../../engine/algebra/modules/presentation";
import { syzygies } from "../../../../engine/algebra/modules/syzygies";
import { QQ } from "../../../../engine/fields/rationals";
import { forSeeds, ringOf } from "../../../support/rings";
import { matrixOf, sampleMatrix, sampleRing } from "./samples";

function forMatrices(runs, check) {
  forSeeds(runs, (generator) => {
    const [quotient, homogeneous] = [generator.below(2) === 0, generator.below(2) === 0];
    const ring = sampleRing(generator, { quotient, homogeneous });
    check(sampleMatrix(ring, generator, { homogeneous }), generator, homogeneous);
  });
}

test("syzygies are killed by the matrix, and their cokernel has the Hilbert series of its image", () => {
  forMatrices(60, (matrix, _, homogeneous) => {
    const found = syzygies(matrix);
    assert(matrix.mul(found).isZero());
    if (homogeneous) assert.deepEqual(modulePoincare(Module.cokernel(found)), modulePoincare(Module.image(matrix)));
  });
});

test("a degree limit keeps the syzygies up to that degree", () => {
  const matrix = matrixOf(ringOf(QQ, "x y z"), "x^2, x*y, z^3");
  assert.deepEqual(syzygies(matrix).sourceDegrees, [[3], [5], [5]]);
  assert.deepEqual(syzygies(matrix, { degreeLimit: 4 }).sourceDegrees, [[3]]);
});

test("division gives the normal form and a quotient that fits, and any two lifts differ by syzygies", () => {
  forMatrices(60, (divisor, generator, homogeneous) => {
    const { ring, rowCount, columnCount } = divisor;
    const dividend = sampleMatrix(ring, generator, { homogeneous, rows: rowCount });
    const division = divide(dividend, divisor);
    assert(divisor.mul(division.quotient).add(division.remainder).sub(dividend).isZero());
    assert(division.remainder.sub(remainder(dividend, divisor)).isZero());
    const factor = sampleMatrix(ring, generator, { homogeneous: false, rows: columnCount });
    const exact = divide(divisor.mul(factor), divisor);
    assert(exact.remainder.isZero());
    assert(containsColumns(syzygies(divisor), exact.quotient.sub(factor)));
  });
});

test("fewer generators span the same module, and graded ones are irredundant", () => {
  forMatrices(50, (matrix, _, homogeneous) => {
    for (const few of [minimalGenerators(matrix), trimmedGenerators(matrix)]) {
      assert(containsColumns(few, matrix) && containsColumns(matrix, few));
      const all = [...few.sourceDegrees.keys()];
      for (const j of homogeneous ? all : [])
        assert(!containsColumns(few.submatrix(undefined, all.toSpliced(j, 1)), few));
    }
  });
});

test("pruning is an isomorphism", () => {
  forMatrices(40, (matrix, generator, homogeneous) => {
    const relations = sampleMatrix(matrix.ring, generator, { homogeneous: false, rows: matrix.rowCount, columns: 1 });
    const given = homogeneous ? Module.cokernel(matrix) : Module.subquotient(matrix, relations);
    const { module, inclusion } = prune(given);
    const map = new ModuleMap(given, module, inclusion);
    assert(map.isWellDefined() && map.isInjective() && map.isSurjective());
  });
});

test("pruning finds a unit that no relation shows", () => {
  assert.equal(prune(Module.cokernel(matrixOf(ringOf(QQ, "x"), "x, x+1"))).module.generatorCount, 0);
});
