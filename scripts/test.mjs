// usage: node scripts/test.mjs [WORD...]   runs the test files whose path holds one of the words, or all of them
import "./build-kernels.mjs";
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

const words = process.argv.slice(2);
const ownCommand = /^(editor|oracle)\//;
const tests = readdirSync(join(root, "test"), { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".test.ts"))
  .filter((path) => (words.length > 0 ? words.some((word) => path.includes(word)) : !ownCommand.test(path)));
if (tests.length === 0) throw new Error(`no test file matches ${words.join(" ")}`);

// Tests run bundled, as the product does, so that hot loops behave the same in both.
const outdir = join(root, ".cache", "test");
rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: tests.map((path) => join(root, "test", path)),
  outbase: join(root, "test"),
  outdir,
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  sourcemap: words.length > 0,
  sourcesContent: false,
});

const bundles = tests.map((path) => join(outdir, path.replace(/\.ts$/, ".js")));
const flags = ["--enable-source-maps", "--test", "--test-reporter=spec", "--test-concurrency=2"];
process.exit(spawnSync(process.execPath, [...flags, ...bundles], { cwd: root, stdio: "inherit" }).status ?? 1);
