// Runs one script in m2ts, Macaulay2 or Singular, each time in a new process.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../scripts/paths.mjs";

export const cli = join(root, "dist", "cli.js");
const folder = mkdtempSync(join(tmpdir(), "m2ts-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

const hasGroups = process.platform !== "win32";
let running;
const stopRunning = () => running !== undefined && process.kill(hasGroups ? -running.pid : running.pid, "SIGKILL");
process.on("exit", stopRunning);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Gives `{ seconds, megabytes, output }`, `{ cutOff: true }` or `{ error }`. The limit counts from the start mark. */
function timed(command, args, limitSeconds) {
  return new Promise((resolve) => {
    // A peer may start programs of its own, so a cut-off ends the whole process group.
    const child = (running = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], detached: hasGroups }));
    let [output, cutOff, isStarted] = ["", false, false];
    const stopAfter = (seconds) => setTimeout(() => (cutOff = stopRunning()), 1000 * seconds);
    let timer = stopAfter(600);
    const collect = (chunk) => {
      output += chunk;
      if (isStarted || !output.includes("timing starts")) return;
      isStarted = true;
      clearTimeout(timer);
      timer = stopAfter(limitSeconds);
    };
    child.stdout.on("data", collect);
    child.stderr.on("data", collect);
    child.on("close", (code) => {
      clearTimeout(timer);
      running = undefined;
      const seconds = Number(/-- ([\d.e+-]+) seconds elapsed/.exec(output)?.[1]);
      const megabytes = Number(/peak kilobytes (\d+)/.exec(output)?.[1]) / 1024;
      if (cutOff && isStarted && Number.isNaN(seconds)) resolve({ cutOff });
      else if (code !== 0 || Number.isNaN(seconds))
        resolve({ error: output.trim().split("\n").at(-1) || `exit code ${code}` });
      else resolve({ seconds, megabytes, output });
    });
  });
}

const withStartMark = (text) => text.replace(/^elapsedTime /m, '<< "timing starts" << endl << flush;\n$&');
const memoryProbe = saved(
  "peak.cjs",
  'if (require("node:worker_threads").isMainThread) process.on("exit", () => require("node:fs").writeSync(2, `peak kilobytes ${process.resourceUsage().maxRSS}\\n`));',
);

export function runM2ts(text, { seed = 0, threads, limitSeconds = 3600 } = {}) {
  const flags = ["--quiet", "--seed", `${seed}`, ...(threads ? ["--threads", `${threads}`] : [])];
  return timed(
    process.execPath,
    ["--require", memoryProbe, cli, "run", saved("script.m2ts", withStartMark(text)), ...flags],
    limitSeconds,
  );
}

export function runMacaulay2(text, limitSeconds) {
  return timed("M2", ["--script", saved("script.m2", withStartMark(text))], limitSeconds);
}

/** m2ts writes the ideal out for Singular, and the size of its own basis is the check. */
export function singularScript({ setUp, singularOrder }) {
  const questions = "print char R; print numgens R; print toString I_*; print numColumns gens gb I";
  const { stdout } = spawnSync(process.execPath, [cli, "run", "--quiet", saved("ideal.m2ts", setUp + questions)], {
    encoding: "utf8",
  });
  const [characteristic, variables, generators, basisSize] = stdout.trim().split("\n");
  return `ring r = ${characteristic}, (x(0..${variables - 1})), ${singularOrder};
    ideal i = ${generators.slice(1, -1).replace(/x_(\d+)/g, "x($1)")};
    option(redSB); system("--ticks-per-sec", 1000); "timing starts";
    int start = rtimer; ideal g = std(i); int spent = rtimer - start;
    if (size(g) == ${basisSize}) { "-- " + string(spent) + "e-3 seconds elapsed"; } else { "the bases differ in size"; }
    quit;`;
}

export function runSingular(script, limitSeconds) {
  return timed("Singular", ["-q", "--no-rc", saved("script.sing", script)], limitSeconds);
}

/** Undefined for a peer that is not installed. */
export function versionOf(peer) {
  const { stdout } = spawnSync(peer, [peer === "M2" ? "--version" : "--dump-versiontuple"], {
    encoding: "utf8",
    input: "",
  });
  return stdout?.trim() || undefined;
}

/** The wall time of a whole process. */
export function wallSeconds(command, args) {
  const start = performance.now();
  if (spawnSync(command, args).status !== 0) throw new Error(`${command} failed`);
  return (performance.now() - start) / 1000;
}

export const trivialScript = saved("trivial.m2", "1+1\n");
