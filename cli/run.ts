import type { Evaluation, ScriptError } from "../engine/workspace/api";
import { errorOf, evaluateScript } from "../engine/workspace/evaluation";
import { WorkspaceHost, type JobOptions } from "../engine/workspace/host";
import type { Failure, Script } from "../engine/workspace/messages";
import { ExitCode, type Arguments } from "./arguments";

function describeError({ file, range: { start }, message }: ScriptError, label = "error"): string {
  return `${file}:${start.line + 1}:${start.character + 1}: ${label}: ${message}\n`;
}

/** The error, and the calls that led to it. */
export function describeFailure(failure: Failure, script: Script): string {
  const callers = failure.trace.slice(1).map((call) => describeError({ ...call, message: "called from here" }, "note"));
  return describeError(errorOf(failure, script)) + callers.join("");
}

/** The first interrupt cancels, so that output is flushed and the place is reported. The second one ends the process. */
function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  const interrupt = (): void => (controller.signal.aborted ? process.exit(ExitCode.cancelled) : controller.abort());
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return controller.signal;
}

async function runAsText(host: WorkspaceHost, script: Script, options: JobOptions, quiet: boolean): Promise<number> {
  let lineIsOpen = false;
  const outcome = await host.run(script, {
    ...options,
    detail: quiet ? "quiet" : "transcript",
    onOutput(text, stream) {
      process[stream].write(text);
      if (stream === "stderr" || process.stdout.isTTY) lineIsOpen = !text.endsWith("\n");
    },
  });
  if (outcome.status === "ok") return outcome.exitCode ?? ExitCode.ok;
  process.stderr.write((lineIsOpen ? "\n" : "") + describeFailure(outcome, script));
  return ExitCode[outcome.status];
}

function printJson({ status, ...rest }: Evaluation, seed: bigint): void {
  const exactSeed = Number.isSafeInteger(Number(seed)) ? Number(seed) : String(seed);
  process.stdout.write(`${JSON.stringify({ status, seed: exactSeed, ...rest })}\n`);
  if (rest.error) process.stderr.write(describeError(rest.error));
}

/** Returns the exit code. */
export async function run(script: Script, { settings, timeLimit, quiet, json }: Arguments): Promise<number> {
  const host = new WorkspaceHost(settings);
  const options = { timeLimit, signal: interruptSignal() };
  if (!json) return runAsText(host, script, options, quiet);
  const evaluation = await evaluateScript(host, script, { ...options, detail: quiet ? "timing" : "text" });
  printJson(evaluation, settings.seed);
  return evaluation.exitCode ?? ExitCode[evaluation.status];
}
