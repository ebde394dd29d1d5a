// The measurements that are not a race between systems. Each gives Markdown.
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../scripts/paths.mjs";
import { median, rounded } from "./report.mjs";
import { cli, runM2ts, trivialScript, versionOf, wallSeconds } from "./systems.mjs";
import { scriptsIn, workloads } from "./workloads.mjs";

const table = (head, rows) =>
  [head, head.map((_, k) => (k === 0 ? "---" : "--:")), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function bundled(name) {
  const outfile = join(root, ".cache", "bench", `${name}.js`);
  buildSync({
    entryPoints: [join(root, "bench", `${name}.ts`)],
    outfile,
    bundle: true,
    platform: "node",
    packages: "external",
  });
  return outfile;
}

function outputOf(args, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, input, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

function startUp() {
  const commands = [
    ["Node alone", process.execPath, ["-e", "1+1"]],
    ["`m2ts run`", process.execPath, [cli, "run", trivialScript]],
    ...(versionOf("M2") ? [["`M2 --script`", "M2", ["--script", trivialScript]]] : []),
  ];
  const row = ([name, command, args]) => [
    name,
    rounded(median(Array.from({ length: 9 }, () => wallSeconds(command, args)))),
  ];
  return table(["A process that evaluates `1+1`", "Seconds"], commands.map(row));
}

async function threads() {
  const rows = [];
  for (const { name, text } of scriptsIn("threads")) {
    const runs = [[], []];
    for (let round = 0; round < 10; round++) runs[round % 2].push(await runM2ts(text, { threads: 1 + (round % 2) }));
    const outputs = runs
      .flat()
      .map(({ output, error }) => error ?? output.replace(/.*(seconds elapsed|peak kilobytes).*/g, ""));
    if (new Set(outputs).size > 1 || runs[0][0].error)
      throw new Error(`${name} failed or gave different outputs: ${outputs[0]}`);
    const [one, two] = runs.map((results) => median(results.map(({ seconds }) => seconds)));
    rows.push([name, rounded(one), rounded(two), rounded(one / two)]);
  }
  return table(["Workload", "One thread, s", "Two threads, s", "Speed-up"], rows);
}

function editor() {
  const times = Object.entries(JSON.parse(outputOf([bundled("editor-latency")])));
  return table(
    ["Over LSP", "Median, ms", "Worst of 9, ms"],
    times.map(([name, all]) => [name, rounded(median(all)), rounded(Math.max(...all))]),
  );
}

/** Gives what `endurance.ts` reports on each chosen workload; it fails if one gives a wrong answer. */
function endure(words, repeats, cancels) {
  const program = bundled("endurance");
  return workloads(words.length > 0 ? words : ["papers/"]).map(({ name, text }) => {
    console.error(name);
    return { name, ...JSON.parse(outputOf(["--expose-gc", program, `${repeats}`, `${cancels}`], text)) };
  });
}

function cancellation(words) {
  const results = endure(words, 0, 3).sort((a, b) => b.longestGap - a.longestGap);
  console.error(`The longest gap ended\n${results[0].gapEnd}`);
  const rows = results.slice(0, 5).map(({ name, longestGap }) => [name, rounded(longestGap)]);
  return table([`The worst of ${results.length} workloads`, "Longest gap, ms"], rows);
}

function memory(words) {
  const results = endure(words, 100, 0).sort((a, b) => b.after - b.before - (a.after - a.before));
  const rows = results.slice(0, 5).map(({ name, before, after }) => [name, rounded(before), rounded(after)]);
  return table([`The worst of ${results.length} workloads`, "After one run, MB", "After 100 more, MB"], rows);
}

/** These print their own tables, which stand in the pages of their packages. */
function experiments(words) {
  const chosen = scriptsIn("experiments").filter(
    ({ name }) => words.length === 0 || words.some((word) => name.includes(word)),
  );
  return chosen.map(({ name, path }) => `${name}\n\n${outputOf([cli, "run", "--quiet", path])}`).join("\n");
}

export const checks = { "start-up": startUp, threads, editor, cancellation, memory, experiments };
