// usage: npm run bench -- [WORD...] [--runs N] [--alone] [--write-docs]
//        npm run bench -- start-up | threads | editor | cancellation | memory | experiments  [WORD...] [--write-docs]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../scripts/paths.mjs";
import { checks } from "./checks.mjs";
import { chart, median, ratioOf, summary, tableHead, tableRow } from "./report.mjs";
import { bestRoute } from "./routes.mjs";
import { runM2ts, runMacaulay2, runSingular, singularScript, versionOf } from "./systems.mjs";
import { suites, workloads } from "./workloads.mjs";

const PEER_LIMIT_SECONDS = 120;
/** A system is not run again once it has spent this long on a workload. */
const REPEAT_SECONDS = 4;

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" }, alone: { type: "boolean" }, "write-docs": { type: "boolean" } },
});
const [macaulay2, singular] = ["M2", "Singular"].map((peer) => (options.alone ? undefined : versionOf(peer)));

async function repeated(label, limitSeconds, runOnce) {
  const results = [];
  for (
    let spent = 0;
    results.length < Number(options.runs) && spent < REPEAT_SECONDS;
    spent += results.at(-1).seconds
  ) {
    if (process.stderr.isTTY) process.stderr.write(`${label}, run ${results.length + 1}...\x1b[K\r`);
    const result = await runOnce(results.length);
    if (result.error) return result;
    if (result.cutOff) return { cutOff: true, seconds: limitSeconds };
    results.push(result);
  }
  return { seconds: median(results.map((r) => r.seconds)), megabytes: Math.max(...results.map((r) => r.megabytes)) };
}

function inMacaulay2({ name, routes }) {
  return bestRoute(routes, PEER_LIMIT_SECONDS, (route, limit) =>
    repeated(`${name} in Macaulay2`, limit, () => runMacaulay2(route, limit)),
  );
}

async function measure(workload) {
  const { suite, name, text, singularOrder } = workload;
  const row = { suite, name, m2ts: await repeated(`${name} in m2ts`, 3600, (seed) => runM2ts(text, { seed })) };
  if (suite === "large") return row;
  if (macaulay2) row.macaulay2 = await inMacaulay2(workload);
  if (singular && singularOrder) {
    const script = singularScript(workload);
    row.singular = await repeated(`${name} in Singular`, PEER_LIMIT_SECONDS, () =>
      runSingular(script, PEER_LIMIT_SECONDS),
    );
  }
  return row;
}

/** The latest figures of each system on this machine, so that the docs can be brought up to date in parts. */
const resultsFile = join(root, ".cache", "bench.json");
const latest = existsSync(resultsFile) ? JSON.parse(readFileSync(resultsFile, "utf8")) : {};
mkdirSync(join(root, ".cache"), { recursive: true });

/** Replaces what stands between two marks in the page. */
function writeSection(name, markdown) {
  const page = join(root, "docs", "performance.md");
  const section = new RegExp(`(<!-- ${name} -->\n)[^]*?(<!-- end -->)`);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(section, (_, start, end) => `${start}\n${markdown.trim()}\n\n${end}`),
  );
}

/** The latest rows of some suites, unless one is missing: a part of a table must not replace the whole. */
function recordedRows(names, what) {
  const rows = workloads(names.map((suite) => `${suite}/`)).map(({ name }) => latest[name]);
  if (rows.every(Boolean)) return rows;
  console.log(`Left as it is, since not all of its workloads have run here: ${what}`);
  return undefined;
}

function writeTables() {
  for (const suite of suites) {
    const rows = recordedRows([suite], `the table "${suite}"`);
    if (rows) writeSection(suite, `${[tableHead, ...rows.map(tableRow)].join("\n")}\n\n${summary(rows)}`);
  }
  const charted = recordedRows(["papers", "other"], "the chart");
  if (charted?.some(ratioOf)) writeFileSync(join(root, "docs", "images", "speed-ups.svg"), chart(charted));
}

async function race() {
  const chosen = workloads(words);
  for (const suite of suites.filter((name) => chosen.some((workload) => workload.suite === name))) {
    console.log(`\n${suite}\n\n${tableHead}`);
    const rows = [];
    for (const workload of chosen.filter((candidate) => candidate.suite === suite)) {
      const row = await measure(workload);
      rows.push(row);
      console.log(tableRow(row));
      if (row.m2ts.error) process.exitCode = 1;
      latest[row.name] = { ...latest[row.name], ...row };
      writeFileSync(resultsFile, JSON.stringify(latest));
    }
    console.log(`\n${summary(rows)}`);
  }
  if (options["write-docs"]) writeTables();
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores; Node ${process.version}; Macaulay2 ${macaulay2 ?? "not run"}; Singular ${singular ?? "not run"}`,
);
if (Object.hasOwn(checks, words[0])) {
  const markdown = await checks[words[0]](words.slice(1));
  console.log(`\n${markdown}`);
  if (options["write-docs"]) writeSection(words[0], markdown);
} else await race();
