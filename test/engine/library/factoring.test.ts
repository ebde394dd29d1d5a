// The order and the normalisation of the printed values are those that Macaulay2 1.21 gives.
import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, run, Script } from "../../support/script";

function expectIn(ring, cases) {
  const script = new Script();
  script.run(`R = ${ring}; powers = f -> apply(toList factor f, toList)`);
  for (const [source, expected] of cases) assert.equal(script.show(source), expected, source);
}

test("factor orders its powers and puts the constant last", () => {
  expectIn("QQ[x,y,z]", [
    ["powers(-x^2 + y^2/4)", "{{2*x-y, 1}, {2*x+y, 1}, {-1/4, 1}}"],
    ["powers(x^3*z*(z+1)^3*(y-x^2)*(2*x+1))", "{{z, 1}, {z+1, 3}, {x, 3}, {2*x+1, 1}, {x^2-y, 1}, {-1, 1}}"],
    ["(powers(0_R), powers(1_R), powers(3_R))", "({{0, 1}},{},{{3, 1}})"],
    ["value factor(6*x^2 - 6*y^2) == 6*x^2 - 6*y^2", "true"],
    ["value factor((2*x^2-2)/(3*y)) == (2*x^2-2)/(3*y)", "true"],
  ]);
  expectIn("ZZ[x,y]", [["powers(12*y^2 - 12*x^2)", "{{x-y, 1}, {x+y, 1}, {-12, 1}}"]]);
  expectIn("ZZ/7[x]", [["first \\ powers(x^7 - x)", "{x, x-1, x-2, x-3, x+3, x+2, x+1}"]]);
  expectIn("GF(4, Variable => a)[x]", [["first \\ powers(a*x^4 - a*x)", "{x, x+1, x+a, x+a+1, a}"]]);
  expectIn("QQ[c][x,y]", [["first \\ powers(c*x^2 - c^3*y^2)", "{c, x-c*y, x+c*y}"]]);
});

test("gcd, lcm and Bézout's coefficients", () => {
  expectIn("QQ[x,y]", [
    ["{gcd(x*(2*x+1), y*(2*x+1)), gcd(0_R, -2*x), gcd(0_R, 0_R), gcd(2*x, 4)}", "{2*x+1, x, 0, 1}"],
    ["{lcm(2*x, 4*y), lcm(x, 0_R), gcd {2*x, 4*x*y, 6*x^2}}", "{8*x*y, 0, x}"],
  ]);
  expectIn("ZZ[x]", [["{gcd(-6*x, 4*x), isPrime(2_R), isPrime(2*x), isPrime x}", "{2*x, true, false, true}"]]);
  expectIn("QQ[x]", [["gcdCoefficients(2*x^2 - 2, 3*x^2 + 3*x)", "{x+1, -1/2, 1/3}"]]);
  assert.match(errorOf("R = QQ[x,y]; gcdCoefficients(x, y)"), /one variable/);
  assert.match(errorOf("R = QQ[x,y]/(x*y); factor(x^2 - 1)"), /quotient ring/);
});

test("ideals come trimmed, in order, and of the class of the argument", () => {
  expectIn("QQ[x,y,z]", [
    ["decompose ideal(x*y, x*z)", "{ideal x, ideal(z,y)}"],
    [
      "decompose ideal(x^2 - 1, y^2 - 1, z)",
      "{ideal(z,y-1,x-1), ideal(z,y-1,x+1), ideal(z,y+1,x-1), ideal(z,y+1,x+1)}",
    ],
    ["minprimes monomialIdeal(x*y, x*z)", "{monomialIdeal x, monomialIdeal(y,z)}"],
    ["radical monomialIdeal(x^2*y, x*z^3)", "monomialIdeal(x*y,x*z)"],
    ["(decompose ideal 1_R, decompose ideal 0_R, radical ideal 1_R)", "({},{ideal 0},ideal 1)"],
    ["minimalPrimes(ideal(x*y, x*z), CodimensionLimit => 1)", "{ideal x}"],
    ["isPrime \\ {2*x, 2_R, 0_R, x^2, ideal 0_R, ideal 1_R}", "{true, false, true, false, true, false}"],
    ["(#ass ideal(x^2, x*y), isPrimary ideal(x^2, y), isPrimary ideal(x^2, x*y))", "(2,true,false)"],
    ["(radicalContainment(x + y, ideal(x^2, y^3)), radicalContainment(z, ideal(x^2, y^3)))", "(true,false)"],
  ]);
});

test("over fraction fields, perfect or not", () => {
  run(`R = frac(QQ[c])[x,y]; f = (1/c)*x^2 - c*y^2
    assert(#factor f == 3 and value factor f == f and gcd(f, x^2 + c*x*y) == x + c*y)
    assert(#decompose ideal(x^2 - c^2, c*y) == 2 and isPrime ideal(x^2 - c, c*y) and not isPrime ideal(x^2 - c, y^2 - c^3))
    R = frac(ZZ/2[t])[x,y]
    assert(isPrime(x^2 + t) and radical ideal(x^2 + t, y^2 + t) == ideal(x^2 + t, x + y))`);
});

test("over number fields", () => {
  run(`R = toField(QQ[i]/(i^2 + 1))[x,y]; f = 3*(x^2 + y^2)^2*(x^2 - 2)
    assert(sort apply(toList factor f, last) == {1, 1, 2, 2} and value factor f == f)
    assert(gcd((x + i*y + 1)*(x - y), (x + i*y + 1)*(x^2 + i)) == x + i*y + 1)
    assert(#decompose ideal(x^4 + 1, y) == 2 and radical ideal((x - i)^2) == ideal(x - i))`);
});

test("gcd and factor work where the relations of a quotient define a field", () => {
  new Script().run(`R = QQ[a]/(a^2 + 1)[x,y]; F = factor(2*a*(x^2 + y^2)^2);
    assert(value F == 2*a*(x^2 + y^2)^2 and set apply(2, i -> F#i#0) === set {x - a*y, x + a*y});
    assert(gcd(x^2 + 1, a*x + 1) == x - a and lcm(x - a, x + a) == x^2 + 1);
    S = ZZ/2[u,b,v]/(b^2 + b + 1); assert(#factor(u^3 + v^3) == 3 and gcd(u^3 + v^3, u^2 + b*u*v) == u + b*v)`);
  for (const ring of ["QQ[a,x]/(a^2 - 1)", "QQ[a,x]/(x^2 - a^3)", "ZZ[a,x]/(a^2 + 1)"])
    assert.match(new Script().failure(`R = ${ring}; gcd(x, a)`).message, /relations define a field/);
});

test("a finite field made by toField from several steps has gcds, factors, ranks and primes", () => {
  run(`k = GF(4, Variable => a); K = toField(k[b]/(b^2 + b + a)); R = K[x,y]; h = x*y + b*x + 1;
    assert(gcd(h*(x + y), h*(x + b*y + a)) == h and #factor(x^2 + x*y + a*y^2) == 2);
    assert(rank matrix {{x, b*y}, {h*x, b*h*y}} == 1 and #decompose ideal(x^2 + x + a, y^2) == 2);
    assert(denominator(h/(h*(x + y))) == x + y)`);
});
