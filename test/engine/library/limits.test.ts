import assert from "node:assert/strict";
import { test } from "node:test";
import { limits } from "../../../engine/runtime/limits";
import { errorOf, run, show } from "../../support/script";

const oversized = `2^(10^12) ;; (1/2)^(10^12) ;; (10^9)! ;; binomial(10^12, 10^11) ;; 1 << 10^12 ;; toList(1..10^12)
  ;; subsets 60 ;; permutations 20 ;; concatenate(10^10) ;; v_0..v_(10^9) ;; QQ[Variables => 10^9] ;; GF(2, 10^6)
  ;; R^(10^9) ;; id_(R^(10^5)) ;; random(R^(10^5), R^(10^5)) ;; Hom(R^(10^5), R^(10^5)) ;; (ideal vars R)^(10^6)
  ;; x^(2^29) * x^(2^29) ;; sub(x^(10^9), x => y^10) ;; factor(x^(10^9) - 1) ;; QQ[a, Degrees => {2^31}]
  ;; hilbertSeries(R, Order => 10^9) ;; a = "a"; for i to 27 do a = a | a
  ;; R^{2^52} ;; M = R^{2^48}; for i to 9 do M = M ** M`;

test("oversized requests are refused", () => {
  for (const text of oversized.split(/\s+;;\s+/)) {
    assert.match(errorOf(`R = ZZ/101[x,y,z]; ${text}`), /limit|at most|exceed/, text);
  }
});

test("degrees past 2^31 are exact", () => {
  const ring = "R = ZZ/101[x,y,z]; e = 2^30 - 1; I = ideal(x^e * y^e * z^e);";
  assert.equal(run(`${ring} genus(R/I) == binomial(3*e - 1, 2) and regularity I == 3*e`), true);
  assert.equal(show(`${ring} degree ideal(x^(10^9), y^(10^9), z^(10^9))`), String(10n ** 27n));
  assert.equal(show(`${ring} hilbertFunction(2^48 + 3, R^{-2^48})`), "10");
});

test("keys that agree in their lowest 64 bits stay apart, and in order", () => {
  const table = "L = apply(3000, i -> (i - 1500) * 2^64); H = new MutableHashTable; scan(reverse L, k -> H#k = k);";
  assert.equal(run(`${table} keys H === L and all(L, k -> H#k == k) and set L === set reverse L`), true);
  assert.equal(run(`${table} remove(H, 2^64); #H == 2999 and not H#?(2^64)`), true);
  assert.equal(show("tally {2^70, 2^70} - tally {2^70}"), show("tally {2^70}"));
});

test("long modular powers are right", () => {
  assert.equal(show("(isPrime(2^1279 - 1), isPrime(2^1277 - 1))"), "(true,false)");
});

const runaway = `f = n -> apply({n}, f); f 0 ;; f = method(); f ZZ := n -> f(n + 1); f 0 ;; f = memoize(n -> f(n + 1)); f 0
  ;; s = "value s"; value s ;; net T := t -> net t; print new T ;; T + T := plus; (new T) + (new T)
  ;; new T from List := (T, L) -> new T from L; new T from {} ;; L = new MutableList; L#0 = L; toExternalString L
  ;; L = new MutableList; L#0 = L; concatenate L ;; H = new MutableHashTable; H#H = H; toExternalString H
  ;; L = {}; for i to 10^5 do L = {L}; hash L ;; L = {}; for i to 10^5 do L = {L}; net L`;

test("runaway recursion is a user's error", () => {
  for (const text of runaway.split(/\s+;;\s+/)) {
    assert.match(errorOf(`T = new Type of List; ${text}`), /recursion/, text);
  }
  assert.equal(show("L = new MutableList; L#0 = L; toString peek L"), "MutableList{MutableList{...1...}}");
});

test("lists that grow from strings and indices keep to the limit", () => {
  assert.match(errorOf("s = concatenate(3*10^7); characters(s | s)"), /limit of 50000000/);
  assert.match(errorOf("L = new MutableList; L#(5*10^7) = 1"), /limit of 50000000/);
});

test("a full hash table takes no new key, and its old ones can change", (t) => {
  const { tableEntries } = limits;
  t.after(() => Object.assign(limits, { tableEntries }));
  Object.assign(limits, { tableEntries: 3 });
  assert.match(errorOf("set {1, 2, 3, 4}"), /at most 3 entries/);
  assert.equal(show("H = new MutableHashTable from tally {1, 2, 3}; H#3 = 5; try H#4 = 5; values H"), "{1, 1, 5}");
});
