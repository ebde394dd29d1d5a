import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { after, test } from "node:test";

const folder = mkdtempSync(join(tmpdir(), "m2ts Gröbner "));
after(() => rmSync(folder, { recursive: true }));

function start(args, input = "") {
  const child = spawn(process.execPath, ["--require", "./test/support/faulty-worker.cjs", "dist/cli.js", ...args]);
  child.stdin.on("error", () => {}).end(input);
  return child;
}

async function finish(child) {
  const [[code], out, err] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return { code, out, err };
}

const run = (script, ...flags) => finish(start(["run", "-", ...flags], script));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test("it prints each value, or with --quiet only what the script prints", async () => {
  const script = 'x = 6;\nprint "hi"\nx * 7';
  assert.deepEqual(await run(script), { code: 0, out: "hi\n\no3 = 42\n", err: "" });
  assert.equal((await run(script, "--quiet")).out, "hi\n");
  assert.match((await run("elapsedTime 1", "--quiet")).out, /^ -- [\d.]+ seconds elapsed\n$/);
});

test("it stops at the first error, and names the place in the file that holds it", async () => {
  const library = save("lib é.m2", "f = n -> 1 + n/0");
  const main = save("main.m2ts", Buffer.from('\ufeffload "lib é.m2"\r\nprint 1\r\n  f 2\r\nprint 2', "utf16le"));
  assert.deepEqual(await finish(start(["run", "--quiet", main])), {
    code: 1,
    out: "1\n",
    err: `${library}:1:14: error: division by zero\n${main}:3:3: note: called from here\n`,
  });
});

test("misuse exits with 2 and says what is wrong", async () => {
  const misuses = [
    [["walk"], /unknown command walk/],
    [["run"], /one file/],
    [["run", "missing.m2ts"], /cannot read missing.m2ts: there is no such file/],
    [["run", folder], /is a folder/],
    [["run", "-", "--fast"], /unknown option --fast/],
    [["run", "-", "--seed"], /--seed needs a value/],
    [["run", "-", "--seed", "1.5"], /whole number/],
    [["run", "-", "--timeout", "0"], /positive number/],
  ];
  for (const [args, message] of misuses) {
    const { code, out, err } = await finish(start(args));
    assert.deepEqual([code, out], [2, ""]);
    assert.match(err, message);
  }
});

test("--help and --version succeed", async () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  assert.deepEqual(await finish(start(["--version"])), { code: 0, out: `${version}\n`, err: "" });
  assert.match((await finish(start(["--help"]))).out, /--timeout SECONDS/);
});

test("one seed gives one output, and --json reports it", async () => {
  const json = async (...flags) =>
    JSON.parse((await run('print "a"; random 10^20\nallowableThreads', "--json", ...flags)).out);
  const [first, again, other] = [await json("--seed", "-3"), await json("--seed=-3", "--threads", "5"), await json()];
  assert.deepEqual([first.status, first.seed, first.output, other.seed], ["ok", -3, "a\n", 0]);
  assert.equal(first.results[1].text, again.results[1].text);
  assert.notEqual(first.results[1].text, other.results[1].text);
  assert.equal(again.results[2].text, "5");
});

test("a time-out exits with 124, even if the engine does not respond", async () => {
  const { code, out, err } = await run("while true do null", "--json", "--timeout", "0.3");
  assert.deepEqual([code, JSON.parse(out).status], [124, "timeout"]);
  assert.equal(err, "stdin:1:1: error: the time limit of 0.3 seconds ran out\n");
  assert.equal((await run("hang", "--timeout", "0.1")).code, 124);
});

test("an interrupt exits with 130", { skip: process.platform === "win32" }, async () => {
  const child = start(["run", "-"], "1;\n(print 1; while true do null)");
  await once(child.stdout, "readable");
  child.kill("SIGINT");
  assert.deepEqual(await finish(child), { code: 130, out: "1\n", err: "stdin:2:1: error: interrupted\n" });
});

test("all of a long output arrives in order before `exit` takes effect", async () => {
  const { code, out } = await run("for i to 49999 do print i\nexit 3\nprint 0");
  assert.equal(code, 3);
  assert.equal(out, Array.from({ length: 50000 }, (_, i) => `${i}\n`).join(""));
});

test("it stops quietly when its reader leaves", async () => {
  const child = start(["run", "-"], "while true do print 1");
  await once(child.stdout, "readable");
  child.stdout.destroy();
  assert.deepEqual(await Promise.all([text(child.stderr), once(child, "exit")]), ["", [141, null]]);
});

test("--memory stops a script that needs more", async () => {
  const { code, err } = await run("L = null; while true do L = {L, 2^(10^7) + 1}", "--memory", "100");
  assert.deepEqual([code, err], [1, "stdin:1:11: error: out of memory: the limit is 100 MB\n"]);
});
