import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { test } from "node:test";
import { sharedServer } from "../../support/evaluation";

const { createWorkspace } = createRequire(resolve("package.json"))("m2ts");
const { open, configure } = sharedServer();

const denseMatrix = "k = ZZ/32003; rank random(k^4000, k^4000)";
const hungry = {
  "small lists": "for i to 10^7 list {i}",
  "one long list": "(4*10^7):0",
  strings: "s = concatenate(10^6); apply(10^4, i -> toUpper(s | i))",
  polynomials: "R = ZZ/32003[a..j]; f = random(8, R); apply(10^4, i -> a^i * f)",
  "a dense matrix": denseMatrix,
  "a Gröbner basis": "R = ZZ/32003[x_1..x_14]; gb ideal random(R^1, R^{14:-3})",
  "minors on two threads": "R = ZZ/32003[y_1..y_100]; minors(7, genericMatrix(R, 10, 10))",
};

const workspace = createWorkspace({ memoryLimit: 30, threads: 2 });
for (const [name, text] of Object.entries(hungry)) {
  test(`the library survives running out of memory: ${name}`, async () => {
    const { error } = await workspace.evaluate(`kept = 7; try (${text}) else 0`);
    assert.match(error.message, /^out of memory: the limit is 30 MB/);
    const { results } = await workspace.evaluate("(kept, degree ideal((ZZ/5[u])_0^2))");
    assert.equal(results[0].text, "(7,2)");
    await workspace.evaluate("restart");
  });
}

test("memory that variables hold is named, and restart frees it", async () => {
  const workspace = createWorkspace({ memoryLimit: 30 });
  await workspace.evaluate("L = null; while true do L = {L, 2^(10^7) + 1}");
  const { error } = await workspace.evaluate("(2*10^6):0");
  assert.match(error.message, /restart frees them/);
  assert.equal((await workspace.evaluate("restart\n#((2*10^6):0)")).results.at(-1).text, "2000000");
});

test("in the editor, one document runs out of memory and another is untouched", async () => {
  const [hungry, other] = [open("kept = 7", denseMatrix, "kept"), open("n = 5", "n")];
  await configure({ memoryLimit: 30 });
  await other.run(0);
  assert.equal((await hungry.texts(0, 1)).at(-1), "error: out of memory: the limit is 30 MB");
  assert.deepEqual([await hungry.texts(2), await other.texts(1)], [["7"], ["5"]]);
});

test("a small heap gives a message, and does not abort the command", () => {
  for (const input of ["(3*10^7):0;", "L = (2*10^6):0; while true do L = L | L"]) {
    const args = ["--max-old-space-size=120", "dist/cli.js", "run", "-", "--quiet"];
    const { status, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8" });
    assert.equal(status, 1);
    assert.match(stderr, /error: out of memory: this runtime has room for 72 MB/);
  }
});
