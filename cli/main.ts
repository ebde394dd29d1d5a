import { permitCompilerTuning } from "../engine/workspace/compiler-tuning";
import { version } from "../engine/workspace/version";
import { ExitCode, parseArguments, usage, UsageError } from "./arguments";
import { readScript } from "./read-script";
import { run } from "./run";

async function dispatch(): Promise<number> {
  const args = parseArguments(process.argv.slice(2));
  // Opening the stream takes a few milliseconds, which can pass while the engine starts.
  if (args.words[0] === "run" && !args.help && !args.version) setImmediate(exitOnWriteError);
  else exitOnWriteError();
  if (args.help || args.version) {
    process.stdout.write(args.help ? usage : `${version}\n`);
    return ExitCode.ok;
  }
  const [command, ...files] = args.words;
  switch (command) {
    case "run":
      if (files.length !== 1) throw new UsageError("run takes one file, or - for standard input");
      return run(await readScript(files[0]), args);
    case undefined:
    case "repl":
      if (files.length > 0) throw new UsageError("repl takes no file");
      return (await import("./repl")).repl(args);
    default:
      throw new UsageError(`unknown command ${command}`);
  }
}

function refuse(thrown: unknown): number {
  if (!(thrown instanceof UsageError)) throw thrown;
  process.stderr.write(`m2ts: ${thrown.message}\nRun m2ts --help for usage.\n`);
  return ExitCode.usage;
}

/** Writes to a pipe may still be pending, and a stuck worker must not hold the process. */
function exitWhenFlushed(code: number): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

/** A reader such as `head` may leave early. 141 is what a shell reports for a program ended by SIGPIPE. */
function exitOnWriteError(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.stderr.write(`m2ts: cannot write the output: ${error.message}\n`);
    process.exit(error.code === "EPIPE" ? 141 : ExitCode.error);
  });
}

permitCompilerTuning();
void dispatch().catch(refuse).then(exitWhenFlushed);
