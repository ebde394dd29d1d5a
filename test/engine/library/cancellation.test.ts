import assert from "node:assert/strict";
import { test } from "node:test";
import { Workspace } from "../../../engine/library/workspace";
import { withinBudget } from "../../../engine/runtime/interruption";
import { Random } from "../../../engine/runtime/random";
import { cancelledAt } from "../../support/cancellation";
import { Script } from "../../support/script";

const scripts = {
  "a resolution over QQ": `R = QQ[a..e]; I = minors(2, random(R^2, R^{4:-1})); C = res I
    assert(apply(4, i -> rank C_i) == {1, 6, 8, 3}); assert(C.dd_1 * C.dd_2 == 0); assert(image C.dd_3 == ker C.dd_2)`,
  "a resolution over a quotient": `R = ZZ/101[a..d]/(a*b - c*d); C = res(coker vars R, LengthLimit => 4)
    assert(apply(5, i -> rank C_i) == {1, 4, 7, 8, 8}); assert(image C.dd_3 == ker C.dd_2)`,
  "a basis that is resumed": `R = ZZ/32003[a..e]; I = ideal random(R^1, R^{4:-3}); gb(I, DegreeLimit => 4)
    gb(I, DegreeLimit => 6); G = gens gb I; assert(degree I == 81); assert(G == gens gb ideal gens I)`,
  "a change of order over QQ": `R = QQ[a..c, MonomialOrder => Lex]
    I = ideal(a^2 + 3*b*c - 7, b^2 + 5*a*c + a, c^2 + 11*a*b - b); G = gens gb I
    assert(degree G_(0,0) == {8}); assert(G == gens gb ideal gens I)`,
  "primes over GF(9)": `R = GF(9)[a..d]; P = ideal(c^2 - a*d, b); I = intersect(ideal(a, b^2), P); L = minimalPrimes I
    assert(#L == 2 and any(L, Q -> Q == P)); assert(saturate(I, a) == P); assert(radical I == intersect L)`,
  "factors and fractions": `R = QQ[a..c]; f = (a^3 + b*c + 1) * (a*b - c^2 + 2)^2; F = factor f
    assert(#F == 2 and value F == f); q = diff(a, f) / f; assert(degree denominator q == {5})`,
  "dense matrices": `k = GF(3, 7); m = random(k^20, k^20); n = inverse m; assert(m * n == id_(k^20))
    q = random(QQ^12, QQ^12); r = inverse q; assert(det q * det r == 1)`,
};

for (const [name, text] of Object.entries(scripts)) {
  test(`cancelling leaves no trace: ${name}`, () => {
    const random = new Random(1);
    const cancelled = [4, 16, 64, 256].map((most) => cancelledAt(new Workspace(), text, () => random.below(most)));
    assert(cancelled[0] > 0 && cancelled[2] > 0);
  });
}

test("long operations pass checkpoints in proportion to their work", () => {
  const script = new Script();
  script.run("S = set apply(20000, i -> random(10^9)); L = toList(1..1000); n = 2^4423 - 1; N = 2^(10^7)");
  for (const text of ["keys S", "netList L", "isPrime n", "random N"]) {
    let outcome;
    withinBudget(15, () => (outcome = script.workspace.evaluate(text).at(-1)));
    assert.notEqual(outcome?.kind, "value", text);
  }
});

test("list and string functions pass checkpoints", () => {
  const script = new Script();
  script.run(`L = toList(1..30000); T = apply(L, i -> {i, 1}); H = hashTable T; s = concatenate(30000:"a \\n")
    (D, E) = ({}, {}); for i to 60 do (D, E) = ({D, D}, {E, E})`);
  const calls = `30000:0 ;; join(L, L, L) ;; flatten T ;; transpose T ;; pack(1, L) ;; pairs L ;; delete(0, L) ;; member(0, L)
    ;; isSorted L ;; between(0, L) ;; splice L ;; random L ;; L_L ;; copy(new MutableHashTable from H) ;; hash H
    ;; characters s ;; lines s ;; net s ;; replace("a", "b", s) ;; D === E ;; D == E ;; D ? E ;; hash D`;
  for (const text of calls.split(/\s+;;\s+/)) {
    let outcome;
    withinBudget(25, () => (outcome = script.workspace.evaluate(text).at(-1)));
    assert.notEqual(outcome?.kind, "value", text);
  }
});
