import katex from "katex";
import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedServer } from "../../support/evaluation";

const { open } = sharedServer();

async function detailsOf(script) {
  const { results } = await script.run();
  return Promise.all(results.map(async ({ id }) => ({ id, ...(await script.request("m2ts/details", { id })) })));
}

test("rings, polynomials, ideals, matrices, maps and Betti tables are typeset, and copy as input", async () => {
  const lines = ["R = QQ[x,y]", "x^2/3 - y", "I = ideal(x^2, y)", "jacobian I", "map(R, R, {y, x^2})", "betti res I"];
  const script = open(...lines);
  const values = (await detailsOf(script)).map(({ value }) => value);
  for (const { page } of values) katex.renderToString(page.latex, { strict: false });
  assert.match(script.shown[0], /^0: QQ\[x/);
  assert.equal(values[3].description, "Matrix R^2 <--- R^2");
  const checks = [1, 2, 3].map((index) => `(${values[index].copies.input}) == (${lines[index]})`);
  await script.edit("betti res I", checks.join("\n"));
  assert.deepEqual(await script.texts(5, 7), ["true", "true", "true"]);
});

test("a large value is previewed, paged and copied whole", async () => {
  const script = open("toList(1..3000)", "10^50000");
  const [list, integer] = await detailsOf(script);
  assert.deepEqual([list.value.page.count, list.value.copies], [0, {}]);
  const pagesOf = async ({ id }) => {
    const { count } = await script.request("m2ts/page", { id, page: 0 });
    assert.ok(count > 1);
    await assert.rejects(script.request("m2ts/page", { id, page: count }), /no page/);
    return Promise.all(Array.from({ length: count }, (_, page) => script.request("m2ts/page", { id, page })));
  };
  const numbers = Array.from({ length: 3000 }, (_, i) => String(i + 1));
  assert.deepEqual(
    (await pagesOf(list)).flatMap(({ latex }) => latex.match(/\d+/g)),
    numbers,
  );
  assert.deepEqual((await script.request("m2ts/copy", { id: list.id, format: "input" })).match(/\d+/g), numbers);
  assert.equal((await pagesOf(integer)).map(({ text }) => text).join(""), String(10n ** 50000n));
  await script.command("restart");
  await assert.rejects(script.request("m2ts/page", { id: list.id, page: 0 }), /restarted/);
});

test("listing variables runs no code of the script's, and follows their removal", async () => {
  const script = open(
    'T = new Type of List; net T := toString T := t -> (calls = calls + 1; "");',
    "calls = 0; t = new T from {1};",
    "calls",
    "clearAll",
  );
  await script.run(0, 1);
  const listed = async () => (await script.request("m2ts/variables")).map(({ name, type }) => `${name}: ${type}`);
  assert.deepEqual(await listed(), ["T: Type", "calls: ZZ", "t: T"]);
  assert.deepEqual(await script.texts(2), ["0"]);
  await script.run(3);
  assert.deepEqual(await listed(), []);
});

test("a new ring with the same variables does not rest on the old one", async () => {
  const script = open("R = QQ[x,y_1];", "x + y_1", "S = ZZ/5[x,y_1];", "x + y_1");
  await script.run();
  await script.edit("QQ", "ZZ/7");
  assert.deepEqual(script.staleLines, [0, 1]);
});

test("a Gröbner basis reports its progress, and cancelling it keeps the ring", async () => {
  const cyclic = "ideal apply(11, d -> sum(12, i -> product(d + 1, j -> v_((i + j) % 12))))";
  const script = open("R = ZZ/32003[v_0..v_11];", `gb ${cyclic}`, "numgens R");
  await script.run(0);
  const { answer, cancel } = await script.start(1);
  await script.until(({ activity }) => /degree \d+/.test(activity?.label), "m2ts/activity");
  assert.match((await script.lensTitles(0))[1], /^Running \d+ s · /);
  cancel();
  assert.equal((await answer).status, "cancelled");
  assert.deepEqual(await script.texts(2), ["12"]);
});

test("minors and lifting to QQ report their progress too", async () => {
  const slow = [
    ["R = ZZ/101[x,y,z]; M = random(R^12, R^{12:-1});", "minors(6, M)", /\d+ of \d+ minors/],
    ["R = QQ[a..e]; I = ideal apply(5, i -> random(3, R, Height => 10^300));", "gens gb I", /\d+ primes/],
  ];
  for (const [setUp, work, progress] of slow) {
    const script = open(setUp, work);
    await script.run(0);
    const { answer, cancel } = await script.start(1);
    await script.until(({ activity }) => progress.test(activity?.label), "m2ts/activity");
    cancel();
    assert.equal((await answer).status, "cancelled");
  }
});
