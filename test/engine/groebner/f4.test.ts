import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField, primeField } from "../../../engine/fields/finite-fields";
import { QQ } from "../../../engine/fields/rationals";
import { groebnerBasis, idealBasis, linearBasis, normalForms, startGroebner } from "../../../engine/groebner";
import { ModularGroebner } from "../../../engine/groebner/modular/modular-groebner";
import { randomPrimeField } from "../../../engine/fields/primes";
import { Divisors } from "../../../engine/polynomials/division";
import { hilbertNumerator } from "../../../engine/polynomials/monomial-ideal";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { sumOfProducts } from "../../../engine/polynomials/multiplication";
import { certified, random } from "../../../engine/runtime/context";
import { withinBudget } from "../../../engine/runtime/interruption";
import { Random } from "../../../engine/runtime/random";
import { forSeeds, polys, ringOf, sparsePoly } from "../../support/rings";
import { enableThreads, withThreads } from "../../support/threads";
import { buchberger } from "./buchberger";
import { cyclic, katsura, same, task } from "./systems";

const fields = {
  QQ,
  "ZZ/2": primeField(2),
  "ZZ/32003": primeField(32003),
  "ZZ/46337, the last with 32-bit sums": primeField(46337),
  "ZZ/46349": primeField(46349),
  "ZZ/(2^31-1)": primeField(2 ** 31 - 1),
  "ZZ/(2^61-1)": primeField(2n ** 61n - 1n),
  "GF(9)": galoisField(3, 2),
  "GF(5^3)": galoisField(5, 3),
  "GF(2^10)": galoisField(2, 10),
  "GF(101^7)": galoisField(101, 7),
  "GF((2^31-1)^2)": galoisField(2 ** 31 - 1, 2),
};
const orders = [
  MonomialOrder.grevlex(3),
  MonomialOrder.lex(3),
  MonomialOrder.eliminate(1, 3),
  MonomialOrder.grevlex([1, 3, 2]),
];

for (const [name, field] of Object.entries(fields)) {
  test(`F4 agrees with Buchberger's algorithm over ${name}`, () =>
    forSeeds(30, (generator) => {
      const R = ringOf(field, "x y z", { order: generator.pick(orders) });
      const shape = { terms: 3, degree: 2 + generator.below(2), homogeneous: generator.below(3) === 0 };
      const generators = Array.from({ length: 2 + generator.below(2) }, () => sparsePoly(R, generator, shape));
      const expected = buchberger(R, generators);
      same(groebnerBasis(R, generators), expected);
      same(
        certified(() => groebnerBasis(R, generators)),
        expected,
      );
      if (field === QQ) {
        const modular = new ModularGroebner(task(R, generators));
        modular.run();
        same(modular.basis().flat(), expected);
      }
      const Q = R.modulo(buchberger(R, generators.slice(0, 1)));
      same(
        groebnerBasis(
          Q,
          generators.map((f) => Q.normalize(f)),
        ),
        expected,
      );
      const others = [0, 1].map(() => sparsePoly(R, generator, { degree: 4 }));
      same(
        normalForms(R, expected, others),
        others.map((f) => new Divisors(expected).remainder(f)),
      );
    }));

  test(`random row combinations and lifting change nothing over ${name}`, () => {
    const { R, generators } = cyclic(field, 6);
    same(
      groebnerBasis(R, generators),
      certified(() => groebnerBasis(R, generators)),
    );
  });
}

test("cyclic-7 has a basis of 209 elements", () => {
  const { R, generators } = cyclic(primeField(32003), 7);
  const result = idealBasis(R, generators);
  assert.equal(result.basis().length, 209);
  assert.ok(result.usedChance);
});

test("the packing widens for large exponents", () => {
  const R = ringOf(primeField(101), "x y z", { order: MonomialOrder.lex(3) });
  same(groebnerBasis(R, polys(R, "x-y^100, y-z^1000")), polys(R, "y-z^1000, x-z^100000"));
  assert.throws(() => groebnerBasis(R, polys(R, "x-y^3, y-z^1000000000")), /exponent/);
});

test("a run that is interrupted again and again still ends with the basis", () => {
  const { R, generators } = katsura(primeField(32003), 6);
  const computation = startGroebner(task(R, generators));
  let interruptions = 0;
  while (!withinBudget(3 * ++interruptions, () => computation.run()));
  assert.ok(interruptions > 5);
  same(computation.basis().flat(), groebnerBasis(R, generators));
});

test("limits stop a run and a later one resumes it", () => {
  for (const field of [QQ, primeField(101)]) {
    const R = ringOf(field, "x y z w");
    const generators = polys(R, "x^2-2*y*w, x*y-3*z^2, x*z^2+y^3+w^3");
    const whole = groebnerBasis(R, generators);
    const computation = startGroebner(task(R, generators));
    assert.equal(computation.run({ pairs: 0 }), false);
    assert.equal(computation.run({ degree: 3 }), false);
    same(
      computation.basis().flat(),
      whole.filter((f) => f.totalDegree() <= 3),
    );
    assert.equal(computation.run(), true);
    same(computation.basis().flat(), whole);
  }
});

test("a known Hilbert series gives the same basis", () =>
  forSeeds(20, (generator) => {
    const R = ringOf(generator.pick([QQ, primeField(3), primeField(32003)]), "x y z w");
    const generators = [2, 2, 3].map((degree) => sparsePoly(R, generator, { degree, homogeneous: true }));
    const hint = { hilbertNumerator: hilbertNumerator(idealBasis(R, generators).leadMonomials(), R.weights) };
    const L = R.with({ order: MonomialOrder.lex(4) });
    const inLex = generators.map((f) => polys(L, String(f).replaceAll("+ -", "- "))[0]);
    same(idealBasis(L, inLex, hint).basis(), groebnerBasis(L, inLex));
  }));

test("unlucky primes, first or later, do not reach the answer", () => {
  const [p, q] = [2147483647, 2147483629];
  const R = ringOf(QQ, "x y z");
  const generators = polys(R, `x^2+y^2+z, x^2+(1+${p}*${q})*y^2+x*z+1, y*z^2-x/${q}-1`);
  for (const forced of [[p], [q], [32003, p], [32003, 101, 103, 107, 109, p, q]]) {
    const generator = new Random(1);
    const draw = () => (forced.length > 0 ? primeField(forced.shift()) : randomPrimeField(generator));
    const computation = new ModularGroebner(task(R, generators), draw);
    computation.run();
    same(computation.basis().flat(), buchberger(R, generators));
  }
});

test("recorded components give syzygies, and tell the minimal generators", () =>
  forSeeds(20, (generator) => {
    const R = ringOf(generator.pick([QQ, primeField(7)]), "x y z");
    const [f, g, h] = polys(R, "x^2+y*z, y^2-2*x*z, z^3");
    const row = [f, g, f.mul(sparsePoly(R, generator, { degree: 1, homogeneous: true })), h];
    const generators = row.map((entry, k) => [entry, ...row.map((_, j) => (j === k ? R.one : R.zero))]);
    const module = { ring: R, rank: 5, blocks: [0, 1, 1, 1, 1], shifts: [0, 2, 2, 3, 3], shiftsInOrder: true };
    const computation = startGroebner({ ...module, generators, syzygiesFrom: 1 });
    assert.ok(computation.run());
    assert.deepEqual(computation.necessaryGenerators(), [0, 1, 3]);
    assert.ok(computation.syzygies().length >= 4);
    for (const syzygy of computation.syzygies())
      assert.ok(
        sumOfProducts(
          R,
          syzygy.map((c, k) => [c, row[k]]),
        ).isZero(),
      );
  }));

test("a linear basis is in reduced echelon form", () => {
  const R = ringOf(QQ, "x y");
  same(linearBasis(R, polys(R, "2*x+2*y, 0, x-y+4, y-2")), polys(R, "x+2, y-2"));
});

test("lifting gives one basis, and leaves the generator in one state, on any number of threads", () => {
  enableThreads();
  const { R, generators } = katsura(QQ, 8);
  const [alone, together] = [1, 3].map((threads) =>
    withThreads(threads, () => [...groebnerBasis(R, generators), random().uint32()]),
  );
  same(together, alone);
});

test("binomials, which are rewritten without a matrix, agree with Buchberger's algorithm", () =>
  forSeeds(150, (generator) => {
    const R = ringOf(generator.pick([QQ, primeField(2), primeField(7), galoisField(3, 2)]), "x y z", {
      order: generator.pick(orders),
    });
    const shape = { terms: 2, degree: 3 + generator.below(3), homogeneous: generator.below(2) === 0 };
    const generators = Array.from({ length: 2 + generator.below(2) }, () => sparsePoly(R, generator, shape));
    const computation = startGroebner(task(R, generators));
    for (let budget = 1; !withinBudget(budget, () => computation.run()); budget++);
    same(computation.basis().flat(), buchberger(R, generators));
    same(
      buchberger(
        R,
        computation.necessaryGenerators().map((k) => generators[k]),
      ),
      buchberger(R, generators),
    );
  }));
