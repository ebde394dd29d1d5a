import type { Evaluation, Result, ScriptError } from "./api";
import type { RunOptions, WorkspaceHost } from "./host";
import type { Failure, Script } from "./messages";

/** Well within the longest string, even once it is escaped as JSON. */
const longestOutput = 50_000_000;

export function errorOf({ message, trace }: Failure, script: Script): ScriptError {
  const origin = { line: 0, character: 0 };
  const { file, range } = trace.at(0) ?? { file: script.name, range: { start: origin, end: origin } };
  return { message, file, range };
}

/** Runs a script and gathers everything it reports: the answer of the library and of `m2ts run --json`. */
export async function evaluateScript(host: WorkspaceHost, script: Script, options: RunOptions): Promise<Evaluation> {
  const results: Result[] = [];
  let output = "";
  const flooded = new AbortController();
  const outcome = await host.run(script, {
    ...options,
    signal: AbortSignal.any(options.signal ? [flooded.signal, options.signal] : [flooded.signal]),
    onOutput(text, stream) {
      if (output.length + text.length > longestOutput) flooded.abort();
      if (!flooded.signal.aborted) output += text;
      options.onOutput?.(text, stream);
    },
    onStatement: ({ range, text, type, seconds, probabilistic }) =>
      results.push({ range, text, ...(type !== undefined && { type }), seconds, probabilistic }),
  });
  if (flooded.signal.aborted) {
    const message = `the script printed more than ${longestOutput} characters, the most that one report can hold`;
    const trace = outcome.status === "ok" ? [] : outcome.trace;
    return { status: "error", results, output, error: errorOf({ status: "error", message, trace }, script) };
  }
  if (outcome.status !== "ok") return { status: outcome.status, results, output, error: errorOf(outcome, script) };
  return { status: "ok", results, output, ...(outcome.exitCode !== undefined && { exitCode: outcome.exitCode }) };
}
