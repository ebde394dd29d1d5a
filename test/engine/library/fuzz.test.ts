// Calls every builtin with arguments of wrong kinds and sizes. FUZZ_ROUNDS and FUZZ_SEED search further, and FUZZ_ONLY
// is a regular expression that narrows the names. FUZZ_TRACE prints each call before it is made, and
// FUZZ_SLOW those that took more than so many seconds to use up their checkpoints.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
import { binary, call, optionPair, symbolNamed, unary } from "../../../engine/library/declare";
import { fits } from "../../../engine/library/declare/kinds";
import { Random } from "../../../engine/runtime/random";
import { setAlarm, withinBudget } from "../../../engine/runtime/interruption";
import { Script } from "../../support/script";

const setUp = `R = ZZ/101[x,y,z]; S = QQ[s,t, Degrees => {1,2}]; Q = ZZ/3[u,v]/(u*v); E = ZZ[w]; K = GF 4
Z = (Z = QQ[zv]; Z/ideal 1_Z); N = ZZ/2[]; T = ZZ/2[ta,tb, DegreeRank => 0]; G = QQ[ga,gc, Degrees => {1,-1}]
B = ZZ/2[ba,bb,bc, Degrees => {{1,0},{1,0},{0,1}}, MonomialOrder => Lex]; W = S[wa]; use S; use R`;

const samples = String.raw`0 ;; 1 ;; -1 ;; 2 ;; 3 ;; 10^12 ;; -10^12 ;; 10^30 ;; 1/2 ;; -3/1 ;; 0/1 ;; 0. ;; -2.5 ;; 1e300 ;; 1e300^2
  ;; infinity ;; -infinity ;; true ;; false ;; null ;; "" ;; "a" ;; "(" ;; "__proto__" ;; "a\nb" ;; "x2y" ;; "a" || "b"
  ;; stack {} ;; symbol p ;; symbol + ;; p_1 ;; Strategy ;; {} ;; {0} ;; {1,2} ;; {2,-1} ;; {10^12,1} ;; {{}} ;; {{1,2},{3}}
  ;; {{1,2},{3,4}} ;; {null} ;; {"a",1} ;; {p => 1} ;; {x,y} ;; {x,y,z} ;; {{x,s}} ;; {x => 1} ;; () ;; 1:0 ;; (1,2) ;; (x,y,1)
  ;; [] ;; [p,q] ;; [1] ;; p => 1 ;; new MutableList from {1} ;; new Option from {} ;; new IndexedVariable from {}
  ;; new Power from {} ;; new Command from {} ;; factor 12 ;; hashTable {} ;; hashTable {1 => 2} ;; set {} ;; set {1,x}
  ;; tally {1,1} ;; new Tally from {1 => "a"} ;; new MutableHashTable ;; options netList ;; i -> i ;; (i,j) -> i
  ;; i -> true ;; () -> 0 ;; plus ;; method() ;; ZZ ;; QQ ;; RR ;; List ;; Thing ;; Type ;; VerticalList ;; stdio ;; endl
  ;; R ;; S ;; Q ;; E ;; K ;; ZZ/5 ;; QQ[] ;; frac S ;; x ;; x*y-z^2 ;; x+1 ;; 0_R ;; 1_R ;; s^2-t ;; u ;; 2*w ;; K_0 ;; s/t
  ;; ideal(x,y^2) ;; ideal 0_R ;; ideal 1_R ;; ideal(x*y-1) ;; ideal(s^2-t) ;; ideal u ;; ideal(2*w) ;; ideal 6
  ;; matrix {{x,y},{z,x}} ;; vars R ;; matrix {{1,2},{3,4}} ;; matrix {{1/2}} ;; matrix {{u,v+1}} ;; map(R^0,R^2,0)
  ;; map(R^2,R^0,0) ;; R^2 ;; R^0 ;; ZZ^1 ;; coker vars R ;; image vars Q ;; map(R,R,{y*z,x*z,x*y}) ;; map(R,S,{x,y})
  ;; map(Q,Q) ;; map(R,R,{0,0,0}) ;; Proj R ;; Spec Q ;; gb ideal(x,y) ;; res ideal(x,y) ;; betti res ideal(x,y)
  ;; Z ;; 1_Z ;; ideal 0_Z ;; vars Z ;; Z^1 ;; map(Z,Z) ;; map(Z,R,{0,0,0}) ;; N ;; 1_N ;; ideal 0_N ;; ideal 1_N ;; vars N
  ;; N^1 ;; map(N,N) ;; T ;; ta*tb+ta ;; ideal(ta^2+tb) ;; vars T ;; coker vars T ;; map(T,T) ;; G ;; ideal(G_0*G_1-1)
  ;; coker vars G ;; map(G,G) ;; B ;; ba*bc ;; ideal(ba*bc,bb^2) ;; coker vars B ;; map(B,B) ;; W ;; W_0*s ;; ideal(W_0*s)
  ;; map(W,W) ;; map(R^0,R^0,0) ;; map(R^2,R^2,0) ;; coker id_(R^1) ;; ideal map(R^1,R^0,0) ;; res ideal 1_R ;; Proj N
  ;; 7 ;; 1e300^2-1e300^2 ;; {{x,y},{z}} ;; {x,1/2} ;; {s/t,1} ;; {0,0} ;; {3:1} ;; {{-1}}
  ;; {10^30} ;; {1 => 2} ;; {Strategy => 1} ;; {"k" => 1} ;; {true,{0}} ;; {(1,2),(0,3)} ;; new Partition from {2,-1} ;; hold x
  ;; new OptionTable from {1 => 2} ;; new VirtualTally from {1 => -1} ;; i -> error "no" ;; i -> null ;; i -> -1 ;; i -> x
  ;; {R,S} ;; {ideal x, ideal s} ;; {vars R, vars S} ;; {R^1, S^1} ;; {{vars R, 0}} ;; frac R ;; GF 9 ;; K[ka,kb] ;; ZZ/(2^61-1)[la]
  ;; x^(2^29) ;; ideal(x^(10^9), y) ;; ideal(x*y, x*z) ;; ideal(x^2+y^2+z^2) ;; R/ideal(x^2) ;; R^{-10^9} ;; monomialIdeal(x^2)
  ;; rationalMap {y*z,x*z,x*y} ;; rationalMapping(R,R,{x^2,y^2,z^2})`;

/** Some calls on these take seconds, so only a search with FUZZ_ROUNDS draws them. */
const largeSamples = process.env.FUZZ_ROUNDS ? " ;; 2^31 ;; 2^31-1 ;; -2^31 ;; 2^53 ;; 10^6" : "";

/** It waits rather than works, so no budget of work ends it. */
const skipped = new Set(["sleep"]);
const CHECKPOINTS = 300;

function attempt(entry, args) {
  if (entry.kind === "function") return call(symbolNamed(entry.name).value, ...args);
  return args.length === 1 ? unary(entry.name, args[0]) : binary(entry.name, args[0], args[1]);
}

test("every builtin gives a value or a user's error", (t) => {
  // Some builtins write files.
  const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "m2ts-fuzz-"))];
  process.chdir(folder);
  t.after(() => (process.chdir(home), rmSync(folder, { recursive: true })));

  const random = new Random(Number(process.env.FUZZ_SEED ?? 1));
  const script = new Script();
  script.run(setUp);
  const pool = (samples + largeSamples)
    .split(/\s+;;\s+/)
    .map((text) => ({ text, value: script.run(`{try (${text})}`).items[0] }));
  const { workspace } = script;
  const faults = new Map();
  let calls = 0;
  for (const entry of catalog().entries()) {
    if (skipped.has(entry.name) || !new RegExp(process.env.FUZZ_ONLY ?? "").test(entry.name)) continue;
    for (const { parameters, options } of entry.signatures) {
      const choices = (kind) => (random.below(12) > 0 && pool.filter(({ value }) => fits(kind, value))) || [];
      const draw = (kind) => random.pick([choices(kind), pool].find((each) => each.length > 0));
      const drawSetting = (kind) => {
        const text = kind.symbols?.length > 0 && random.below(4) > 0 && random.pick(kind.symbols);
        return text ? { text, value: script.run(`{${text}}`).items[0] } : draw(kind);
      };
      for (let round = 0; round < Number(process.env.FUZZ_ROUNDS ?? 4); round++) {
        const args = parameters.map(draw);
        const names = entry.kind === "function" ? Object.keys(options) : [];
        const named = random.shuffled(names).slice(0, random.pick([0, 0, 1, 1, 2]));
        const settings = named.map((name) => ({ name, ...drawSetting(options[name].kind) }));
        const text = `${entry.name}(${[...args.map((each) => each.text), ...settings.map(({ name, text }) => `${name} => ${text}`)]})`;
        if (process.env.FUZZ_TRACE) process.stderr.write(`${text}\n`);
        const start = performance.now();
        const outcome = workspace.attempt(() =>
          withinBudget(CHECKPOINTS, () => {
            const given = [
              ...args.map(({ value }) => value),
              ...settings.map(({ name, value }) => optionPair(symbolNamed(name), value)),
            ];
            const printed = workspace.printed(attempt(entry, given));
            return [printed.inline(), printed.net(200), printed.tex(200), printed.page(0, 200), printed.typeLine()];
          }),
        );
        setAlarm(0);
        const seconds = (performance.now() - start) / 1000;
        if (seconds > Number(process.env.FUZZ_SLOW ?? Infinity)) process.stderr.write(`${seconds} seconds: ${text}\n`);
        calls++;
        if (outcome.internal)
          faults.set(
            `${entry.name}: ${outcome.internal.message}`,
            `${text}: ${outcome.internal.stack.split("\n", 2).join("")}`,
          );
      }
    }
  }
  assert(calls > 0);
  assert.deepEqual([...faults.values()], []);
});
