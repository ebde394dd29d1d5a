import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Script, show } from "../../../support/script";

test("Example 2.1: a quadro-quadric Cremona transformation of P^20", () => {
  const script = new Script();
  script.run(`loadPackage "Cremona";
    K = ZZ/70001;
    P8 = K[t_0..t_8]; E = saturate(minors(2, genericMatrix(P8, 4, 2)) + sum(
      (ideal(t_0..t_7)*ideal(t_0..t_3))_* , u->random(K)*u), ideal(t_0..t_3)) + t_8;
    psi = toMap kernel(toMap(E, 2), 2);
    time Z = kernel(psi, 2);
    psi = toMap(psi, Dominant=>Z);`);
  assert.equal(script.show("time degreeOfRationalMap psi"), "1");
  script.run(`time psi' = approximateInverseMap(psi, CodimBsInv=>10, MathMode=>true);
    omega = toMap(lift(matrix psi', ring Z)|gens Z);`);
  assert.equal(script.show("time isDominant(omega, MathMode=>true)"), "true");
  assert.equal(script.show("time isBirational omega"), "true");
  assert.equal(script.show("isInverseMap(omega, time inverseMap omega)"), "true");
});

test("Example 2.2: P^6 onto G(2,4)", () => {
  const script = new Script();
  script.run(`K = ZZ/70001; P6 = K[x_0..x_6]; M = matrix pack(5,for i from 1 to 15 list random(1,P6));
    phi = toMap(minors(3,M),Dominant=>2);`);
  assert.equal(script.show("time isBirational phi"), "true");
  assert.equal(
    script.show("time psi = inverseMap phi; time (projectiveDegrees phi, projectiveDegrees psi)"),
    "({1, 3, 9, 17, 21, 15, 5},{5, 15, 21, 17, 9, 3, 1})",
  );
  assert.equal(
    script.show("time (SegreClass phi, SegreClass psi)"),
    "(-680*H^6+228*H^5-60*H^4+10*H^3,728*H^9-588*H^8+276*H^7-98*H^6+24*H^5)",
  );
  assert.equal(script.show("SegreClass(minors(3, M), Certify => true) == SegreClass phi"), "true");
});

test("Example 2.3: Segre classes of the singular locus of a quartic in P^11", () => {
  const script = new Script();
  script.run(`P11 = GF(331^2)[x_0..x_11];
    Y = ideal sum(first entries gens minors(2,genericMatrix(P11,6,2)),t->t^2);
    X = sub(ideal jacobian Y,P11/Y);`);
  assert.equal(
    script.show("time SegreClass(X, MathMode=>true)"),
    "507384*H^11-137052*H^10+35532*H^9-9018*H^8+2340*H^7-658*H^6+204*H^5-64*H^4+16*H^3",
  );
  assert.equal(
    script.show("time SegreClass(lift(X,P11), MathMode=>true)"),
    "313568*H^11-101712*H^10+30636*H^9-8866*H^8+2532*H^7-720*H^6+198*H^5-48*H^4+8*H^3",
  );
});

test("Example 2.4, and a short run of its experiment with a new map each time", () => {
  const procedure = `p = (K) -> (
    x := local x; R := K[x_0..x_4];
    phi := inverseMap toMap(minors(2,matrix{{x_0..x_3},{x_1..x_4}}),Dominant=>2);
    m := projectiveDegrees(phi,MathMode=>true);
    0.1 * # select(1000,i -> projectiveDegrees phi != m));`;
  assert.equal(show(`${procedure} p(ZZ/31) == 0`), "true");
  const experiment = readFileSync("bench/experiments/cremona-error-rates.m2ts", "utf8");
  assert.equal(show(`runs = 1;\n${experiment}\nunique flatten counts`), "{0}");
});
