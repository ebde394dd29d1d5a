import assert from "node:assert/strict";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
import { builtin, choice, extend, int, option } from "../../../engine/library/declare";
import { builtinMethods } from "../../../engine/library/declare/builtin-method";
import { Catalog, signatureText } from "../../../engine/library/declare/catalog";
import { defaultText } from "../../../engine/library/declare/options";
import { Script } from "../../support/script";

const declarations = catalog().groups.flatMap((group) => group.declarations);

test("each function has one summary and an example", () => {
  const faults = catalog()
    .entries()
    .filter(({ kind }) => kind === "function")
    .flatMap(({ name, examples }) => {
      const heads = declarations.filter((each) => each.name === name && each.kind !== "symbol" && each.about.summary);
      return heads.length === 1 && examples.length > 0 ? [] : [`${name}: ${heads.length} summaries`];
    });
  assert.deepEqual(faults, []);
});

test("no alias hides a declared name", () => {
  const declared = new Set(declarations.filter(({ about }) => about.summary).map(({ name }) => name));
  const hiding = declarations.flatMap(({ about }) => about.aliases ?? []).filter((alias) => declared.has(alias));
  assert.deepEqual(hiding, []);
});

test("no two unguarded signatures compete for the same classes", () => {
  const clashes = catalog()
    .entries()
    .flatMap((entry) => {
      const owners = new Map();
      return entry.signatures.flatMap((signature) =>
        builtinMethods({ ...entry, signatures: [signature] }).flatMap(({ types, guard }) => {
          const key = types.map(({ id }) => id).join();
          const rival = owners.get(key) ?? signature;
          if (!guard) owners.set(key, signature);
          return guard || rival === signature
            ? []
            : [`${signatureText(entry, signature)} in ${rival.group}, ${signature.group}`];
        }),
      );
    });
  assert.deepEqual([...new Set(clashes)], []);
});

test("every name evaluates, and every function shows its options and its help", () => {
  const script = new Script();
  for (const { kind, name, options } of catalog().entries()) {
    if (kind === "operator" || kind === "keyword") continue;
    assert.match(script.show(`help "${name}"`), new RegExp(`^${name}.* -- .`));
    if (name !== "end") script.show(`{${name}}`);
    if (Object.keys(options).length > 0)
      assert.equal(script.run(`#options ${name}`), BigInt(Object.keys(options).length));
  }
});

test("declarations merge in either order, and bring their option symbols", () => {
  const head = builtin("f", { summary: "Head.", example: "f 1", aliases: ["g"] }).on([int], int, "One.", (n) => n);
  const more = extend("g", { options: { Mode: option(choice("Fast", "Slow"), "Fast", "How.") } });
  more.on([int, int], int, "Two.", (a, b) => a + b);
  for (const order of [
    [head, more],
    [more, head],
  ]) {
    const merged = new Catalog([{ title: "Test", declarations: order }]);
    const entry = merged.find("g");
    assert.deepEqual([entry.name, entry.summary, entry.signatures.length], ["f", "Head.", 2]);
    assert.equal(defaultText(entry.options.Mode), "Fast");
    assert.deepEqual(
      ["Mode", "Fast", "Slow"].map((name) => merged.find(name).kind),
      ["symbol", "symbol", "symbol"],
    );
  }
});

test("the names of the language that scripts rely on are documented", () => {
  const names = `local symbol global if for while from to in when list do break continue return try then else error assert
    alarm time elapsedTime timing ZZ QQ RR Boolean String Symbol IndexedVariable infinity null List Sequence Array
    MutableList Option HashTable MutableHashTable Set Tally .. ..< : _* # #? . @@ / \\ === =!= ? method Options >> new class
    instance options methods accumulate all any append apply applyKeys applyPairs applyValues concatenate delete demark
    drop first flatten fold hashTable join keys last length max member min number pack pairs position positions prepend
    product reverse rsort scan select set sort splice subsets sum table take tally toList toSequence unique values abs
    binomial ceiling even factor floor gcd isPrime lcm log nextPrime numerator denominator odd random setRandomSeed sqrt
    print << endl get close toString toExternalString net tex texMath describe peek value load needs loadPackage
    needsPackage restart clearAll help allowableThreads oo ooo end`;
  assert.deepEqual(
    names.split(/\s+/).filter((name) => !catalog().find(name)?.summary),
    [],
  );
});
