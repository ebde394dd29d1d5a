import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../engine/algebra/ideal";
import { tabulate } from "../../../engine/algebra/matrices/constructions";
import { determinant } from "../../../engine/algebra/matrices/determinant";
import { inverse } from "../../../engine/algebra/matrices/inverse";
import { exteriorPower, minors, minorsJob } from "../../../engine/algebra/matrices/minors";
import { pfaffians } from "../../../engine/algebra/matrices/pfaffians";
import { rank } from "../../../engine/algebra/matrices/rank";
import { allSubsets, subsetAt, subsetIndex } from "../../../engine/algebra/matrices/subsets";
import { Matrix } from "../../../engine/algebra/matrix";
import { galoisField, primeField } from "../../../engine/fields/finite-fields";
import { ZZ } from "../../../engine/fields/integers";
import { QQ } from "../../../engine/fields/rationals";
import { randomForm } from "../../../engine/polynomials/graded-pieces";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { polyData, polyFrom, ringData } from "../../../engine/polynomials/portable";
import { Random } from "../../../engine/runtime/random";
import { forSeeds, poly, polys, ringOf, sparsePoly } from "../../support/rings";
import { enableThreads, withThreads } from "../../support/threads";

const quotient = (ring, text) => new Ideal(ring, polys(ring, text)).quotientRing();
const matrixOf = (ring, text) =>
  Matrix.fromRows(
    ring,
    text.split(";").map((row) => polys(ring, row)),
  );
const texts = (list) => list.map(String);
const lex = { order: MonomialOrder.lex(3) };

const domains = [
  ...[ZZ, QQ, primeField(2), primeField(2 ** 31 - 1), galoisField(3, 2), galoisField(2, 9)].map((K) =>
    ringOf(K, "x y z"),
  ),
  ringOf(primeField(5), "x y z", lex),
  quotient(ringOf(QQ, "x y z"), "x^2-y*z/2"),
  quotient(ringOf(primeField(2), "x y z", lex), "x-z^3-1,y^2-z^3"),
];
const rings = [...domains, quotient(ringOf(primeField(7), "x y z"), "x*y,z^2")];

function randomMatrix(ring, generator, height, width, degree = 2) {
  const scale = (f) => (ring.domain === QQ ? f.mul(poly(ring, `1/${1 + generator.below(6)}`)) : f);
  return tabulate(ring, height, width, () => scale(sparsePoly(ring, generator, { terms: generator.below(4), degree })));
}

test("subsets are numbered in their order", () =>
  allSubsets(7, 3).forEach((subset, k) => assert.deepEqual([subsetIndex(subset), subsetAt(k, 3)], [k, subset])));

test("the three methods give one determinant, and the same minors in the same order", () =>
  forSeeds(30, (generator) => {
    const ring = generator.pick(rings);
    const matrix = randomMatrix(ring, generator, generator.below(6), generator.below(6));
    const size = generator.below(5);
    const expected = allSubsets(matrix.columnCount, size)
      .flatMap((columns) =>
        allSubsets(matrix.rowCount, size).map((rows) => determinant(matrix.submatrix(rows, columns), "division-free")),
      )
      .filter((minor) => !minor.isZero());
    for (const options of [{}, { strategy: "bareiss" }, { strategy: "cofactor", limit: 1000 }]) {
      assert.deepEqual(texts(minors(size, matrix, options)), texts(expected));
    }
  }));

test("minors that stay packed agree with Bareiss's, in every ring", () => {
  const generator = new Random(3);
  for (const ring of rings) {
    const half = poly(ring, ring.domain === QQ ? "3/14" : "1000003");
    const matrix = tabulate(ring, 3, 4, () => sparsePoly(ring, generator, { terms: 30, degree: 4 }).mul(half));
    assert.deepEqual(texts(minors(3, matrix).slice(0, 1)), texts(minors(3, matrix, { strategy: "bareiss", limit: 1 })));
  }
});

test("exterior powers respect products, and a Pfaffian squares to the determinant", () =>
  forSeeds(10, (generator) => {
    const ring = generator.pick(rings);
    const [a, b] = [randomMatrix(ring, generator, 3, 4, 1), randomMatrix(ring, generator, 4, 4, 1)];
    assert.ok(
      exteriorPower(2, a.mul(b))
        .sub(exteriorPower(2, a).mul(exteriorPower(2, b)))
        .isZero(),
    );
    const square = randomMatrix(ring, generator, 6, 6, 1);
    const skew = square.sub(square.transpose());
    assert.ok((pfaffians(6, skew)[0] ?? ring.zero).pow(2).equals(determinant(skew)));
  }));

test("large determinants take polynomial time, with zero divisors too", () => {
  const dual = quotient(ringOf(primeField(10007), "e"), "e^2");
  const line = ringOf(primeField(10007), "e");
  for (const ring of [dual, line]) {
    const unit = poly(ring, "1+e");
    const nodes = tabulate(ring, 14, 14, (i, j) => ring.integer(BigInt(i + 1) ** BigInt(j)));
    assert.ok(determinant(nodes.map((entry) => entry.mul(unit))).equals(determinant(nodes).mul(unit.pow(14))));
  }
});

test("over a domain, the rank is the size of the largest nonzero minor", () =>
  forSeeds(30, (generator) => {
    const ring = generator.pick(domains);
    const [height, inner, width] = [0, 0, 0].map(() => generator.below(5));
    const matrix = randomMatrix(ring, generator, height, inner, 1).mul(randomMatrix(ring, generator, inner, width, 1));
    const found = rank(matrix);
    assert.ok(minors(found, matrix).length > 0 && minors(found + 1, matrix).length === 0);
  }));

test("a matrix that vanishes at every rational point has its true rank", () => {
  assert.equal(rank(matrixOf(ringOf(primeField(2), "x y"), "x^2+x,0;0,y^2+y")), 2);
});

test("full rank over a quotient is certified on a section, and a drop in rank is not missed", () => {
  const ring = quotient(ringOf(primeField(3), "a b c d e f"), "a*d-b*c");
  const dense = tabulate(ring, 6, 8, () => randomForm(ring, [2]));
  assert.equal(rank(dense), 6);
  const low = matrixOf(ring, "a,b;c,d").mul(tabulate(ring, 2, 5, () => randomForm(ring, [3])));
  assert.equal(rank(low), 1);
});

test("over a ring that is not a domain, a rank that differs between components is refused", () => {
  const ring = quotient(ringOf(QQ, "x y"), "x*y");
  assert.deepEqual(
    ["x+y", "x,y", "x,y+1;x,y+1"].map((text) => rank(matrixOf(ring, text))),
    [1, 1, 1],
  );
  for (const text of ["x", "x,0;0,x"]) assert.throws(() => rank(matrixOf(ring, text)), /not a domain/);
});

test("a product of elementary matrices is inverted over any ring", () =>
  forSeeds(10, (generator) => {
    const ring = generator.pick(rings);
    const triangular = () =>
      randomMatrix(ring, generator, 3, 3, 1).map((f, i, j) => (i < j ? f : i === j ? ring.one.neg() : ring.zero));
    const matrix = triangular().mul(triangular().transpose());
    assert.ok(matrix.mul(inverse(matrix)).sub(Matrix.identity(ring, matrix.targetDegrees)).isZero());
    assert.throws(() => inverse(matrix.map((f) => f.mul(ring.variable(2)))), /not invertible/);
  }));

test("the job for other threads gives the same minors from copied data, in every ring", () => {
  for (const ring of rings) {
    const matrix = randomMatrix(ring, new Random(5), 4, 3);
    const plan = { size: 2, strategy: undefined, starts: [0, 4, 9, 12, 18] };
    const entries = matrix.columns().map((column) => column.map(polyData));
    const part = minorsJob.prepare(structuredClone({ ring: ringData(ring), entries, plan }));
    const found = [0, 1, 2, 3].flatMap((k) => structuredClone(part(k))).map((data) => polyFrom(ring, data));
    assert.deepEqual(texts(found), texts(exteriorPower(2, matrix).columns().flat()));
  }
});

test("minors do not depend on the number of threads", () => {
  enableThreads();
  const ring = ringOf(QQ, "x y z");
  const matrix = tabulate(ring, 6, 7, () => randomForm(ring, [2]));
  const [alone, shared] = [1, 3].map((threads) => withThreads(threads, () => minors(4, matrix)));
  assert.ok(alone.length === 525 && shared.length === 525 && alone.every((minor, k) => minor.equals(shared[k])));
});
