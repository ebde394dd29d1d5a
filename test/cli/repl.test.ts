import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { stripVTControlCharacters } from "node:util";

const piped = (input, ...args) => spawnSync(process.execPath, ["dist/cli.js", ...args], { input, encoding: "utf8" });

test("piped input reads as a session, goes on after an error, and exits with 1", () => {
  const { stdout, stderr, status } = piped("a = 2; b = (a +\n3)\n-- note\n1/0\nprint b");
  const session = [
    "",
    "i1 : a = 2; b = (a +",
    "     3)",
    "",
    "o2 = 5",
    "",
    "i3 : -- note",
    "i3 : 1/0",
    "",
    "i4 : print b",
    "5",
  ];
  assert.equal(stdout.trimEnd(), session.join("\n"));
  assert.match(stderr, /^i3:1:\d: error: division by zero\n$/);
  assert.equal(status, 1);
});

test("a long paste in UTF-16 runs, and unfinished input is an error", () => {
  const text = `print(0\r\n${"+ (1)\r\n".repeat(3000)})\r\nprint (0 +\r\n${"1 +\r\n".repeat(300)}1); exit 0\r\nprint 2`;
  assert.equal(piped(Buffer.from(`\ufeff${text}`, "utf16le"), "repl", "--quiet").stdout, "3000\n301\n");
  const { stderr, status } = piped("f = (1,\n2\n", "--quiet");
  assert.match(stderr, /i1:1:5: error: .*never closed/);
  assert.equal(status, 1);
});

const folder = mkdtempSync(join(tmpdir(), "m2ts-repl-"));
after(() => rmSync(folder, { recursive: true }));
const history = join(folder, "history");

/** The REPL behind pipes that claim to be a terminal, as Node cannot open a real one. */
function terminal() {
  const preload = join(folder, "terminal.cjs");
  writeFileSync(preload, "process.stdin.isTTY = process.stdout.isTTY = true; process.stdin.setRawMode = () => {};");
  const child = spawn(process.execPath, ["-r", preload, "dist/cli.js"], {
    env: { ...process.env, M2TS_HISTORY: history },
    timeout: 60_000,
  });
  let screen = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => child.emit("screen", (screen += stripVTControlCharacters(String(text)))));
  }
  child.on("close", () => child.emit("screen"));
  return {
    async type(keys, expected) {
      screen = "";
      child.stdin.write(keys);
      while (!expected.test(screen))
        assert.ok((await once(child, "screen"))[0] !== undefined, `${expected} in ${screen}`);
    },
    async leave() {
      child.stdin.write("\x04");
      assert.deepEqual(await once(child, "close"), [0, null]);
    },
  };
}

test("Ctrl+C interrupts and keeps variables, and history outlives the session", async () => {
  const first = terminal();
  await first.type("x = 6 *\r7\rx + 1\r", /i1 : x = 6 \*\s+7\s+o1 = 42\s+i2 : x \+ 1\s+o2 = 43\s+i3 : $/);
  await first.type("(print 123456789^2; while true do null)\r", /15241578750190521/);
  await first.type("\x03", /interrupted[^]*i4 : |i4 : [^]*interrupted/);
  await first.type("(x = 0,\rabandoned\x03", /\^C\s+i4 : $/);
  await first.type("x + 100\r", /o4 = 142\s+i5 : $/);
  await first.leave();
  assert.match(readFileSync(history, "utf8"), /^x = 6 \*\n7\n[^]*x \+ 100\n$/);

  const second = terminal();
  await second.type("x = 1;\r", /i2 : $/);
  await second.type("\x1b[A\x1b[A\r", /o2 = 101\s+i3 : $/);
  await second.leave();
});

test("Tab completes builtins and the variables that exist, and lists them when pressed again", async () => {
  const { type, leave } = terminal();
  await type("binom\t", /binomial$/);
  await type("(4, 2)\r", /o1 = 6\s+i2 : $/);
  await type('value "cubicOne = 11"; cubicTwo := 22; QQ[α1];\r', /i5 : $/);
  await type("1 + cub\t", /cubic$/);
  await type("\t", /cubicOne\s+cubicTwo/);
  await type("T\t", /Two$/);
  await type("\r", /o5 = 23\s+i6 : $/);
  await type("α\t", /α1$/);
  await type("\r", /o6 = α1[^]*i7 : $/);
  await type("\t", /\t$/);
  await type("if\ttrue\tthen cubicOne\r", /o7 = 11\s+i8 : $/);
  await type("restart\r", /i1 : $/);
  await type("cubicO\t", /cubicO$/);
  await type("\r", /o1 = cubicO\s/);
  await leave();
});
