import assert from "node:assert/strict";
import { test } from "node:test";
import { Script } from "../../../support/script";
import { forSeeds } from "../../../support/rings";

/** Each makes a ring R in which x and y are variables and c is a coefficient that is not zero. */
const rings = {
  integers: "R = ZZ[x, y]; c = 3",
  rationals: "R = QQ[x, y, MonomialOrder => Lex]; c = -2/3",
  prime: "R = ZZ/7[x, y, Degrees => {2, 3}]; c = 3",
  largePrime: "R = ZZ/(2^61 - 1)[x, y]; c = 2^60",
  galois: "R = GF(8, Variable => c)[x, y]",
  fractions: "F = frac(QQ[t]); c = 1/(2*t - 2); R = F[x, y]",
  numberField: "L = toField(QQ[c]/(c^3 - 2)); R = L[x, y]",
  tower: "A = QQ[c]/c^3; R = A[x, y]",
  quotient: "R = ZZ/101[x, y, c]/(x^2 - y*c - 1)",
  indexed: "R = QQ[z_(1,1)..z_(2,2), w_(-1)]; x = z_(1,2); y = w_(-1); c = 1/2",
};

function randomText(generator, terms = 3) {
  const power = (name) => `${name}^${generator.below(3)}`;
  return Array.from(
    { length: terms },
    () => `(${generator.below(9) - 4})*${["x", "y", "c"].map(power).join("*")}`,
  ).join("+");
}

/** Runs the assertions on random f, g and h in each ring. */
function holdsEverywhere(assertions, runs = 4, skip = []) {
  for (const [name, definition] of Object.entries(rings)) {
    if (skip.includes(name)) continue;
    const script = new Script();
    script.run(definition);
    forSeeds(runs, (generator) => {
      const elements = ["f", "g", "h"].map((each) => `${each} = ${randomText(generator)};`).join(" ");
      for (const assertion of assertions)
        assert.equal(script.run(`${elements} ${assertion}`), true, `${name}: ${elements} ${assertion}`);
    });
  }
}

test("an element is its printed form, and the sum of its terms", () => {
  holdsEverywhere([
    "value toString(f*g) == f*g",
    "f == sum terms f and size f == #terms f",
    "f == sum(listForm f, (exponent, coefficient') -> coefficient' * R_exponent)",
    "f == 0 or leadTerm f == leadCoefficient f * leadMonomial f and coefficient(leadMonomial f, f) == leadCoefficient f",
    "(M, C) = coefficients(matrix{{f, g}, {h, 0}}, Variables => {y}); M*C == matrix{{f, g}, {h, 0}}",
  ]);
});

test("division leaves the normal form", () => {
  holdsEverywhere(["f*h == (f*h // g)*g + f*h % g", "(f*g) % g == 0", "g == 0 or ((f*g) // g)*g == f*g"], 3);
});

test("substitution is a homomorphism, and maps compose", () => {
  holdsEverywhere(
    [
      "rules = {x => g, y => h}; sub(f*g + h, rules) == sub(f, rules)*sub(g, rules) + sub(h, rules)",
      "p = map(R, R, {x => x + y}); q = map(R, R, {y => c*x*y}); (p*q) f == p q f and p^3 === p*p*p",
    ],
    2,
    ["quotient"],
  );
  holdsEverywhere(["p = map(R, R, {x => x + c*y^2}); (inverse p) p f == f and p * p^-1 == 1"], 1, [
    "integers",
    "quotient",
  ]);
});

test("derivatives obey the rules of Leibniz and Schwarz", () => {
  holdsEverywhere(
    ["diff(x, f*g) == f*diff(x, g) + g*diff(x, f)", "diff(x^2*y, f*g) == diff(x, diff(y, diff(x, f*g)))"],
    3,
    ["quotient"],
  );
});

test("promotion and lifting undo each other along a tower", () => {
  holdsEverywhere(
    [
      "B = R(monoid[u]); lift(promote(f, B), R) === f and not liftable(B_0 + f, R) and promote(f*g, B) == promote(f, B)*g",
    ],
    2,
  );
  holdsEverywhere(["B = R(monoid[u]); (flat, p, q) = flattenRing(B, Result => 3); q p(f*B_0 + g) == f*B_0 + g"], 1);
});

test("fractions form a field in which equal elements look alike", () => {
  holdsEverywhere(
    [
      "g == 0 or h == 0 or (f*h)/(g*h) === f/g and f/g + g/h == (f*h + g^2)/(g*h)",
      "g == 0 or value toString(f/g) == f/g and numerator(f/g) * g == denominator(f/g) * f",
    ],
    2,
    ["tower", "quotient", "fractions", "numberField"],
  );
  const cusp = "R = QQ[x, y]/(x^2 - y^3); F = frac R;";
  assert.equal(new Script().run(`${cusp} x/y === y^2/x and (x/y)^2 === y and 1/(x/y + 1) * (x + y) === y`), true);
});

test("a ring is rebuilt by its external form", () => {
  const options = [
    "",
    "Degrees => {{1,0},{0,1},{1,1}}",
    "MonomialOrder => {Lex => 1, 2}",
    "MonomialOrder => Eliminate 2, Degrees => {1,2,3}",
    "Weights => {0,1,2}",
  ];
  for (const option of options) {
    const script = `R = ZZ/5[x_1, x_2, y${option && ", "}${option}]; f = toString (1 + sum gens R)^3;
      S = value toExternalString R; R =!= S and degrees R == degrees S and f == toString (1 + sum gens S)^3`;
    assert.equal(new Script().run(script), true, option);
  }
});
