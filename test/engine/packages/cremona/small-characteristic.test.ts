import assert from "node:assert/strict";
import { test } from "node:test";
import { isPrimeIdeal } from "../../../../engine/algebra/decomposition";
import { Ideal } from "../../../../engine/algebra/ideal";
import { range } from "../../../../engine/algebra/ideals/arithmetic";
import { primeField } from "../../../../engine/fields/finite-fields";
import { chernFultonClass } from "../../../../engine/packages/cremona/characteristic-classes";
import { classByHypersurfaces } from "../../../../engine/packages/cremona/polar-degrees";
import { eulerCharacteristicOfCurve, eulerExcess } from "../../../../engine/packages/cremona/singular-points";
import { sum } from "../../../../engine/polynomials/addition";
import { product } from "../../../../engine/polynomials/multiplication";
import { Ring } from "../../../../engine/polynomials/ring";
import { forSeeds } from "../../../support/rings";
import { errorOf, outputOf, run, show } from "../../../support/script";

const classOf = (ring: string, ideal: string) =>
  show(`R = ${ring}; toString ChernSchwartzMacPherson(${ideal}, Verbose => false)`);

test("a cuspidal curve is homeomorphic to a line in every characteristic", () => {
  for (const field of ["ZZ/2", "ZZ/3", "ZZ/5", "GF(4)", "ZZ/101", "QQ"]) {
    assert.equal(classOf(`${field}[x,y,z]`, "ideal(y^2*z - x^3)"), "2*H^2+3*H", field);
  }
  assert.equal(classOf("ZZ/3[x,y,z]", "ideal(y^3*z^4 - x^7), Certify => true"), "2*H^2+7*H");
  assert.equal(outputOf("R = ZZ/2[x,y,z]; c = ChernSchwartzMacPherson ideal(y^2*z - x^3);"), "");
});

test("so is a monomial space curve, in any coordinates", () =>
  forSeeds(6, (random) => {
    const [p, b] = [random.pick([2, 3, 5]), 2 + random.below(2)];
    const c = b + 2 + random.below(2);
    const curve = `kernel map(L, R, {s^${c}, s^${c - b}*t^${b}, s^${c - b - 1}*t^${b + 1}, t^${c}})`;
    const moved = `(L = (coefficientRing R)[s,t]; sub(${curve}, matrix{{x + w, y + z + x, z + w, w}}))`;
    assert.equal(classOf(`ZZ/${p}[x,y,z,w]`, moved), `2*H^3+${c}*H^2`);
  }));

test("branches and singular points that are not rational", () => {
  assert.equal(classOf("ZZ/2[x,y,z]", "ideal(z*(x^2 + x*y + y^2) + x^3)"), "H^2+3*H");
  assert.equal(classOf("ZZ/3[x,y,z]", "ideal(x^2 + y^2)"), "3*H^2+2*H");
  // Two conjugate conics, which meet in four points.
  assert.equal(
    classOf("ZZ/3[x,y,z]", "ideal((x^2 + y*z)^2 + (y^2 + x*z)^2)"),
    classOf("GF(9)[x,y,z]", "ideal((x^2 + y*z)^2 + (y^2 + x*z)^2)"),
  );
});

test("unions, cones, tame points and lifts agree with characteristic 0", () => {
  const cases = [
    [2, "ideal(x*y*z*w)"],
    [2, "ideal(x*y, y*z, z*w)"],
    [2, "ideal(y^2*z - x^3)"],
    [2, "ideal((y + w)^2*(z + w) - (x + w)^3)"],
    [2, "ideal(w*(x*y - z^2))"],
    [5, "ideal(x*y*z + x*y*w + x*z*w + y*z*w)"],
    [5, "ideal(x*y*z - w^3)"],
    [3, "ideal(x^2*w - y^2*z)"],
    [7, "ideal(x^2*w - y^2*z)"],
  ];
  for (const [p, ideal] of cases) {
    assert.equal(classOf(`ZZ/${p}[x,y,z,w]`, ideal), classOf("QQ[x,y,z,w]", ideal), `${ideal} modulo ${p}`);
  }
  const quartic = "ideal(a*b - c^2, c^2 - d*e)";
  assert.equal(classOf("ZZ/5[a..e]", quartic), classOf("QQ[a..e]", quartic));
});

test("what no method covers comes with a warning, and is not certified", () => {
  const umbrella = "R = ZZ/2[x,y,z,w]; I = ideal(x^2*w - y^2*z);";
  assert.match(outputOf(`${umbrella} print toString ChernSchwartzMacPherson I`), /not certain.*\n.*\+3\*H\n$/);
  assert.match(errorOf(`${umbrella} ChernSchwartzMacPherson(I, Certify => true)`), /wildly ramified/);
});

test("maps from a scheme that is not a variety", () => {
  const rings = "P = ZZ/32003[x,y,z]; L = ZZ/32003[u,v]; Q = ZZ/32003[a,b,c];";
  run(`${rings} S = P/(x*y);
    assert(degreeMap map(S, L, {x + y, z}) == 2 and degreeMap map(S, L, {x, z}) == 1);
    assert(degreeMap(map(S, Q, {x^2, y^2, z^2}), Certify => true, Verbose => false) == 2);
    assert(degreeMap map(S, L, {x, y}) == 0 and not isDominant map(S, L, {x, y}));
    assert(isDominant map(S, L, {x, z}) and not isBirational map(S, L, {x, z}) and isBirational map(S, S, {y, x, z}));
    use P; D = P/(x^2); assert(degreeMap map(D, L, {y, z}) == 2)`);
  assert.match(errorOf(`${rings} S = P/(x*y); degreeMap map(S, Q, {x^2 + y*z, y^2, z^2})`), /no one degree/);
  assert.match(errorOf(`${rings} S = P/(x*y); inverseMap(map(S, S), BlowUpStrategy => "Saturate")`), /not prime/);
});

test("in large characteristic the singular points give what Aluffi's formula gives", () =>
  forSeeds(12, (random) => {
    const ring = Ring.scratch(primeField(32003), 3 + random.below(2));
    const [x, y, z, w = z] = ring.variables;
    const degree = 3 + random.below(ring.variableCount === 3 ? 3 : 1);
    const monomial = (among) =>
      product(
        ring,
        range(degree).map(() => random.pick(among)),
      );
    const terms = [
      x.pow(degree),
      y.pow(degree - 1).mul(z),
      monomial([x, y, z]),
      monomial([x, y, w]),
      x.mul(w.pow(degree - 1)),
    ];
    const ideal = new Ideal(ring, [sum(ring, terms.slice(0, 3 + random.below(3)))]);
    const euler = classByHypersurfaces(ideal, undefined, "give up").at(-1);
    if (ring.variableCount === 3 && isPrimeIdeal(ideal)) assert.equal(eulerCharacteristicOfCurve(ideal), euler);
    const excess = eulerExcess(ideal);
    if (excess !== undefined) assert.equal(chernFultonClass(ideal).at(-1) + excess, euler);
  }));
