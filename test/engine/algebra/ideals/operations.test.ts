import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../../engine/algebra/ideal";
import * as ideals from "../../../../engine/algebra/ideals";
import { saturateByInverting, saturateByQuotients } from "../../../../engine/algebra/ideals/saturation";
import { RingMap } from "../../../../engine/algebra/ring-map";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { MonomialOrder } from "../../../../engine/polynomials/monomial-order";
import { certified } from "../../../../engine/runtime/context";
import { forSeeds, poly, polys, ringOf, sparsePoly } from "../../../support/rings";

function draw(random, homogeneous = random.below(2) === 0) {
  const field = random.pick([QQ, primeField(2), primeField(101), galoisField(3, 2)]);
  const order = random.pick([MonomialOrder.grevlex(3), MonomialOrder.lex(3)]);
  const element = (ring, degree) => sparsePoly(ring, random, { terms: 1 + random.below(3), degree, homogeneous });
  const free = ringOf(field, "x y z", { order });
  const ring = random.below(3) === 0 ? new Ideal(free, [element(free, 2)]).quotientRing() : free;
  const generators = (count) => Array.from({ length: count }, () => element(ring, 1 + random.below(2)));
  const J = new Ideal(ring, generators(random.below(3)));
  const I = ideals.idealProduct(new Ideal(ring, generators(1 + random.below(2))), new Ideal(ring, generators(2)));
  return { ring, I, J, generators };
}

/** Also checks what the result claims to know against a fresh computation. */
function assertSame(actual, expected) {
  const fresh = (ideal) => new Ideal(ideal.ring, ideal.generators);
  assert.equal(ideals.degree(actual), ideals.degree(fresh(actual)));
  assert.deepEqual(actual.basis().map(String), fresh(expected).basis().map(String));
  assert.deepEqual(fresh(actual).basis().map(String), actual.basis().map(String));
}

test("three ways to saturate agree", () => {
  forSeeds(20, (random) => {
    const { ring, I, J } = draw(random);
    const by = random.pick([J, new Ideal(ring, ring.variables), new Ideal(ring, [random.pick(ring.variables)])]);
    assertSame(ideals.saturate(I, by), saturateByQuotients(I, by));
    assertSame(saturateByInverting(I, by), ideals.saturate(I, by));
  });
});

test("f (I : f) is the intersection of I and (f), and trim keeps the ideal", () => {
  forSeeds(40, (random) => {
    const { ring, I, generators } = draw(random);
    const principal = new Ideal(ring, generators(1));
    const meet = ideals.intersect([I, principal]);
    assertSame(meet, ideals.idealProduct(principal, ideals.quotient(I, principal)));
    assertSame(ideals.trim(meet), meet);
  });
});

test("Hilbert functions add up over an intersection and a sum", () => {
  forSeeds(20, (random) => {
    const { I, J } = draw(random, true);
    const degree = [random.below(6)];
    const [a, b, c, d] = [I, J, ideals.intersect([I, J]), I.add(J)].map((each) => ideals.hilbertFunction(each, degree));
    assert.equal(a + b, c + d);
    const whole = ideals.hilbertFunction(Ideal.zero(I.ring), degree);
    assert.equal(BigInt(ideals.idealInDegree(I, degree).length), whole - a);
  });
});

test("a preimage is the elimination ideal of the graph", () => {
  forSeeds(30, (random) => {
    const { ring, J, generators } = draw(random);
    const map = new RingMap(ring, ringOf(ring.domain, "p q r"), generators(3));
    const graph = ideals.graphIdeal(map);
    const into = new RingMap(graph.ring, ring.ambient, graph.ring.variables.slice(0, 3));
    const eliminated = ideals.eliminate(graph.add(into.extend(J)), [0, 1, 2]);
    const back = new RingMap(map.source, graph.ring, [...Array(3).fill(map.source.zero), ...map.source.variables]);
    assertSame(ideals.preimage(map, J), back.extend(eliminated));
    assert.equal(ideals.isInjective(map), ideals.kernel(map).isZero());
  });
});

test("a graded piece of a kernel is that of the whole kernel", () => {
  forSeeds(15, (random) => {
    const { ring } = draw(random, true);
    const forms = Array.from({ length: 4 }, () => sparsePoly(ring, random, { terms: 2, degree: 2, homogeneous: true }));
    const map = new RingMap(ring, ringOf(ring.domain, "p q r s"), forms);
    const degree = [random.below(4)];
    const expected = ideals.idealInDegree(ideals.kernel(map), degree).map(String);
    assert.deepEqual(ideals.kernelInDegree(map, degree).map(String), expected);
    assert.deepEqual(certified(() => ideals.idealInDegree(ideals.kernel(map), degree)).map(String), expected);
  });
});

test("the kernel of evaluation at a point over an extension is its closed point", () => {
  const field = galoisField(5, 2);
  const [source, target] = [ringOf(field.prime, "x y"), ringOf(field, "")];
  const map = new RingMap(target, source, polys(target, "a, a + 1"), (c) => field.fromResidue(c));
  const point = ideals.kernel(map);
  assert.equal(ideals.degree(point), 2n);
  assert.ok(map.extend(point).isZero() && point.contains([poly(source, "y - x - 1")]));
});

test("the Rees ideal of a regular sequence is generated by its Koszul relations", () => {
  const ring = ringOf(QQ, "x y");
  const rees = ideals.reesIdeal(new Ideal(ring, polys(ring, "x^2, y^3 + x")));
  assertSame(rees, new Ideal(rees.ring, polys(rees.ring, "p_0*(p_3^3 + p_2) - p_1*p_2^2")));
});
