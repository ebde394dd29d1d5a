import type { SyntaxProblem } from "../engine/language/syntax/ast";
import { parse } from "../engine/language/syntax/parser";
import { WorkspaceHost } from "../engine/workspace/host";
import type { RunOutcome } from "../engine/workspace/messages";
import { version } from "../engine/workspace/version";
import { type Arguments, ExitCode, UsageError } from "./arguments";
import { type LineSource, PipedLines, TerminalLines } from "./line-sources";
import { describeFailure } from "./run";

/** Spares a paste of many thousand lines from being parsed again after each. It errs only towards `false`. */
function surelyContinues(line: string, open: SyntaxProblem): boolean {
  if (/["]|\/\/\/|--|-\*|\*-|symbol|local|global/.test(line)) return false;
  const count = (pattern: RegExp): number => line.match(pattern)?.length ?? 0;
  const insideBrackets = /^this '.+' is never closed/.test(open.message);
  return insideBrackets ? count(/[)}\]]|\|>/g) <= count(/[({[]/g) : /[\w)]\s*[-+]\s*$/.test(line);
}

/** Reads lines until they make whole statements. At the end of the input, whatever was begun is run, to show its error. */
async function readInput(source: LineSource, prompt: string): Promise<string | undefined> {
  let lines: string[] = [];
  let open: SyntaxProblem | undefined;
  for (;;) {
    const reading = await source.read(lines.length === 0 ? prompt : " ".repeat(prompt.length));
    if (reading === "ended") return lines.length > 0 ? lines.join("\n") : undefined;
    if (reading === "interrupted") {
      lines = [];
      continue;
    }
    lines.push(reading.line);
    if (open && lines.length > 100 && surelyContinues(reading.line, open)) continue;
    const { statements, errors } = parse(lines.join("\n"));
    open = errors.at(0);
    if (statements.length === 0) lines = [];
    else if (!open?.incomplete) return lines.join("\n");
  }
}

class Repl {
  private readonly host: WorkspaceHost;
  private readonly interactive = process.stdin.isTTY && process.stdout.isTTY;
  private running?: AbortController;
  private names: readonly string[] = [];
  private stuck = false;
  private lineIsOpen = false;

  constructor(private readonly args: Arguments) {
    this.host = new WorkspaceHost(args.settings);
  }

  /** Returns the exit code. With no one at the keyboard, it tells whether any statement failed. */
  async loop(): Promise<number> {
    const { interactive, args } = this;
    const source = interactive
      ? new TerminalLines(
          () => this.interrupt(),
          () => this.names,
        )
      : new PipedLines(!args.quiet);
    process.on("SIGINT", () => (this.running || interactive ? this.interrupt() : process.exit(ExitCode.cancelled)));
    if (interactive)
      process.stdout.write(
        `m2ts ${version}. Type help for help. Tab completes, Ctrl+C interrupts, and Ctrl+D leaves.\n`,
      );
    let exitCode: number = ExitCode.ok;
    try {
      for (;;) {
        if (interactive) this.names = await this.host.names();
        if (interactive || !args.quiet) this.write(this.lineIsOpen ? "\n\n" : "\n", "stdout");
        const name = `i${this.host.nextLine}`;
        const text = await readInput(source, `${name} : `);
        if (text === undefined) return exitCode;
        const outcome = await this.evaluate(name, text);
        if (outcome.status === "ok") {
          if (outcome.stopped === "exit" || (outcome.stopped && !interactive)) return outcome.exitCode ?? exitCode;
        } else if (!interactive) {
          exitCode = ExitCode[outcome.status];
          if (outcome.status === "cancelled") return exitCode;
        }
      }
    } finally {
      source.close();
    }
  }

  private async evaluate(name: string, text: string): Promise<RunOutcome> {
    const script = { name, text };
    this.running = new AbortController();
    const outcome = await this.host.run(script, {
      detail: this.args.quiet ? "quiet" : "transcript",
      signal: this.running.signal,
      timeLimit: this.args.timeLimit,
      onOutput: (output, stream) => this.write(output, stream),
      onStuck: this.interactive ? (): void => this.offerRestart() : undefined,
    });
    this.running = undefined;
    this.stuck = false;
    if (outcome.status === "ok") return outcome;
    if (this.lineIsOpen) this.write("\n", "stdout");
    this.write(describeFailure(outcome, script), "stderr");
    if (outcome.lost && outcome.status !== "error")
      this.write("The engine was restarted, and its variables are lost.\n", "stderr");
    return outcome;
  }

  private write(text: string, stream: "stdout" | "stderr"): void {
    process[stream].write(text);
    if (text !== "" && (stream === "stdout" || this.interactive)) this.lineIsOpen = !text.endsWith("\n");
  }

  private interrupt(): void {
    if (this.stuck) void this.host.stop();
    else this.running?.abort();
  }

  private offerRestart(): void {
    this.stuck = true;
    this.write(
      "This step has not stopped yet. Wait, or press Ctrl+C again to restart and lose all variables.\n",
      "stderr",
    );
  }
}

export function repl(args: Arguments): Promise<number> {
  if (args.json) throw new UsageError("--json goes with run; for standard input, use run - --json");
  return new Repl(args).loop();
}
