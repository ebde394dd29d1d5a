import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { rankOfRows } from "../../../../engine/linear/dense";
import {
  areProportional,
  compose,
  inverse,
  isBirational,
  RationalMap,
  withoutCommonFactor,
} from "../../../../engine/packages/rational-maps";
import { inverts } from "../../../../engine/packages/rational-maps/inversion/certificate";
import { interpolation } from "../../../../engine/packages/rational-maps/inversion/interpolation";
import { applyShears, sparsestForms } from "../../../../engine/packages/rational-maps/inversion/linear-change";
import { triangularElimination } from "../../../../engine/packages/rational-maps/inversion/triangular";
import { sum } from "../../../../engine/polynomials/addition";
import { product } from "../../../../engine/polynomials/multiplication";
import { Ring } from "../../../../engine/polynomials/ring";
import { evaluatorAt, substitution } from "../../../../engine/polynomials/substitution";
import { certified } from "../../../../engine/runtime/context";
import { withinBudget } from "../../../../engine/runtime/interruption";
import { forSeeds, polys, ringOf, sparsePoly } from "../../../support/rings";

const fields = [primeField(2), primeField(3), primeField(101), primeField(32003), galoisField(3, 2), QQ];
const selfMap = (ring, forms) => new RationalMap(ring, ring, forms);

function linear(ring, random) {
  const { domain, variables } = ring;
  const draw = () => (domain.size ? domain.random(random) : domain.fromInteger(random.below(5) - 2));
  for (;;) {
    const rows = variables.map(() => variables.map(draw));
    const forms = rows.map((row) =>
      sum(
        ring,
        variables.map((x, v) => x.scale(row[v])),
      ),
    );
    if (rankOfRows(domain, rows) === rows.length) return selfMap(ring, forms);
  }
}

const shuffle = (ring, random) => selfMap(ring, random.shuffled(ring.variables));
const reciprocal = (ring) =>
  selfMap(
    ring,
    ring.variables.map((x) =>
      product(
        ring,
        ring.variables.filter((y) => y !== x),
      ),
    ),
  );

/** Adds a function of the other affine coordinates to the last one. */
function elementary(ring, random) {
  const [first, ...rest] = ring.variables;
  const free = substitution(ring, [first, ...rest.slice(0, -1), first]);
  const forms = ring.variables.map((x) => x.mul(first));
  forms.push(forms.pop().add(free(sparsePoly(ring, random, { degree: 2, homogeneous: true }))));
  return selfMap(ring, forms);
}

function randomBirational(random, most) {
  const ring = Ring.scratch(random.pick(fields), 2 + random.below(most - 1));
  const factor = () => random.pick([reciprocal, elementary])(ring, random);
  const change = () => random.pick([linear, shuffle])(ring, random);
  const second = ring.variableCount < 4 ? factor() : shuffle(ring, random);
  return [change(), factor(), change(), second, change()].reduce(compose);
}

function gabber(ring, d) {
  const x = ring.variables;
  return selfMap(
    ring,
    x.map((own, i) => own.mul(x[0].pow(d - 1)).add(i < 2 ? ring.zero : x[i - 1].pow(d))),
  );
}

function assertReturnsPoint(map, back) {
  const { domain } = map.source;
  const point = map.forms.map((_, v) => domain.fromInteger(2 * v + 1));
  const values = back.forms.map(evaluatorAt(domain, map.forms.map(evaluatorAt(domain, point))));
  assert.ok(!domain.isZero(values[0]));
  assert.equal(rankOfRows(domain, [point, values]), 1);
}

test("a random birational map and its inverse compose to the identity", () => {
  forSeeds(20, (random) => {
    const map = randomBirational(random, 4);
    const back = inverse(map);
    assert.ok(certified(() => inverts(map, back.forms) && inverts(back, map.forms)));
    assert.equal(withoutCommonFactor(back.forms), back.forms);
  });
});

test("all methods find the same forms", () => {
  forSeeds(5, (random) => {
    const map = randomBirational(random, 3);
    const expected = inverse(map);
    for (const strategy of ["HybridStrategy", "ReesStrategy", "SimisStrategy", "SaturationStrategy"]) {
      const found = inverse(map, { strategy, minorsLimit: random.pick([0, 5]), hybridLimit: 2 });
      assert.deepEqual(found.forms.map(String), expected.forms.map(String), strategy);
    }
    for (const method of [interpolation(map, () => undefined), triangularElimination(map)]) {
      const found = withinBudget(20_000, () => method.attempt());
      if (typeof found === "function") assert.ok(selfMap(map.source, found().forms).equals(expected), method.name);
    }
  });
});

test("a birational map after one of higher degree, inseparable or not, is not birational", () => {
  forSeeds(6, (random) => {
    const ring = Ring.scratch(random.pick(fields), 3);
    const power = 2 + random.below(2);
    const cover = selfMap(
      ring,
      ring.variables.map((x) => x.pow(power)),
    );
    const map = [cover, linear(ring, random), elementary(ring, random)].reduce(compose);
    assert.equal(isBirational(map), false);
    assert.equal(isBirational(map, { strategy: "ReesStrategy" }), false);
  });
});

test("every entry of the paper's tables of Gabber's maps", () => {
  const tables = { 3: [5, 10, 20, 40, 60, 80, 100], 4: [5, 8, 10, 11, 12, 13, 14, 15], 5: [3, 4, 5, 6] };
  for (const [n, degrees] of Object.entries(tables)) {
    for (const d of degrees) {
      const map = gabber(Ring.scratch(primeField(101), Number(n) + 1), d);
      const back = inverse(map);
      assert.equal(back.formDegree, d ** (Number(n) - 1));
      assertReturnsPoint(map, back);
    }
  }
});

test("shuffled variables and mixed forms leave a sparse map easy", () => {
  forSeeds(6, (random) => {
    const ring = Ring.scratch(random.pick([primeField(32003), QQ]), 4);
    for (const [d, after] of [
      [40, shuffle],
      [4, linear],
    ]) {
      const map = [shuffle(ring, random), gabber(ring, d), after(ring, random)].reduce(compose);
      const back = withinBudget(100_000, () => inverse(map));
      assert.equal(back.formDegree, d * d);
      if (ring.domain !== QQ) assertReturnsPoint(map, back);
    }
  });
});

test("the shears carry the given forms to the sparse ones", () => {
  forSeeds(20, (random) => {
    const ring = Ring.scratch(random.pick(fields), 4);
    const given = compose(gabber(ring, 3), linear(ring, random)).forms;
    const { forms, shears } = sparsestForms(given);
    const carried = applyShears(ring.variables, shears).map(substitution(ring, given));
    assert.ok(!carried[0].isZero() && areProportional(carried, forms));
  });
});

test("the certificate rejects forms that agree with the inverse at every rational point", () => {
  const ring = ringOf(primeField(2), "x y");
  assert.equal(inverts(RationalMap.identity(ring), polys(ring, "x^2, y^2")), false);
  assert.equal(inverts(RationalMap.identity(ring), polys(ring, "0, 0")), false);
  assert.equal(inverts(RationalMap.identity(ring), polys(ring, "x^2, x*y")), true);
});
