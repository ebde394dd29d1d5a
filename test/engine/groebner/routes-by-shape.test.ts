// The routes for curves and for graphs, against F4 on the homogenised ideal.
import assert from "node:assert/strict";
import { test } from "node:test";
import { startGroebner } from "../../../engine/groebner";
import { changeOrderOfCurve } from "../../../engine/groebner/curve-order";
import { orderOfGraph } from "../../../engine/groebner/graph-order";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { transfer } from "../../../engine/polynomials/substitution";
import { run } from "../../support/script";
import { dehomogenizedBasis, homogenizedTask } from "../../../engine/groebner/homogenized";

function gradedBasis({ ring, generators }) {
  const graded = ring.with({ order: MonomialOrder.grevlex(ring.variableCount) });
  const computation = startGroebner({
    ring: graded,
    rank: 1,
    generators: generators.map((f) => [transfer(f, graded)]),
  });
  computation.run();
  return computation.basis().map(([f]) => f);
}

function byF4(ideal) {
  const computation = startGroebner(homogenizedTask(gradedBasis(ideal), ideal.ring.weights, ideal.ring));
  computation.run();
  return dehomogenizedBasis(computation, ideal.ring).map(String);
}

function asCurve(ideal) {
  const basis = gradedBasis(ideal);
  return changeOrderOfCurve(basis[0].ring, basis, ideal.ring)?.map(String);
}

const dense = "dense = d -> sum(d + 1, i -> random(i, R))";
const curves = [
  "ideal(x^2 + z * dense 1, y^3 + z * dense 2)",
  "ideal(x^3 + z * dense 2, y^3 + dense 2)",
  "intersect(ideal(x - z - 1, y - 1), ideal(x, y - z), ideal(x^2 - z, y^2 + x))",
  "intersect(ideal(x^2 - y*z, y^2 - z), ideal(x - 1, y, z^2))",
  "(ideal(x + dense 0, y^2 + z * dense 1))^2",
];

for (const field of ["ZZ/2", "ZZ/3", "GF 4", "ZZ/32003"]) {
  test(`the change of order of a curve gives the basis that F4 gives, over ${field}`, () => {
    for (const order of ["Lex", "{2, 1}"]) {
      curves.forEach((curve, seed) => {
        const ideal = run(`R = (${field})[x,y,z, MonomialOrder => ${order}]; ${dense}; ${curve}`, seed);
        assert.deepEqual(asCurve(ideal), byF4(ideal), `${curve} in ${order}`);
      });
    }
  });
}

test("it declines a curve that is not finite over z, and an order that looks at z early", () => {
  assert.equal(asCurve(run("R = ZZ/5[x,y,z, MonomialOrder => Lex]; ideal(x*z - 1, y^2 - z)")), undefined);
  assert.equal(asCurve(run("R = ZZ/5[x,y,z, MonomialOrder => {1, 2}]; ideal(x^2 - y, y^2 - z)")), undefined);
});

test("the Lex basis of a dense curve of degree 16 ends with its plane projection", () => {
  run(`R = ZZ/32003[x,y,z, MonomialOrder => Lex]; ${dense}; f = dense 4; g = dense 4;
    G = gens gb ideal(f, g); assert(ideal G_(0,0) == ideal resultant(f, g, x))`);
});

test("the graph of a map has the basis that F4 gives", () => {
  const graphs = [
    "a - random(2, P), b - random(2, P), c - random(2, P)",
    "a - x^2 - y, 2*b - x*y^2, c - y^3 + 1",
    "a - x^2, b - x*y, x^3 - y^3, c*x - y^2",
  ];
  for (const field of ["QQ", "ZZ/3"]) {
    for (const order of ["GRevLex", "Lex", "Eliminate 2", "{2, 3}"]) {
      for (const graph of graphs) {
        const forms = graph.replaceAll(/random\(., P\)/g, (form) => `sub(${form}, R)`);
        const ideal = run(`P = ${field}[x,y]; R = ${field}[x,y,a,b,c, MonomialOrder => ${order}]; ideal(${forms})`);
        assert(orderOfGraph(ideal.generators, ideal.ring.weights));
        assert.deepEqual(ideal.basis().map(String), byF4(ideal), `${graph} in ${order}`);
      }
    }
  }
});
