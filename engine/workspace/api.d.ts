// The public interface of the package. The build copies this file to dist/index.d.ts, so it imports nothing.

export interface WorkspaceOptions {
  /** Seeds every random choice. The default is 0. */
  readonly seed?: number | bigint;
  /** The most threads that one computation may use. The default is every core. */
  readonly threads?: number;
  /** In megabytes. The default is half of the machine's memory. */
  readonly memoryLimit?: number;
}

export interface EvaluateOptions {
  /** The script's path. Errors name it, and `load` looks beside it. */
  readonly file?: string;
  /** In seconds, for the whole script. The default is no limit. */
  readonly timeLimit?: number;
  /** Cancels the evaluation. The workspace keeps its variables. */
  readonly signal?: AbortSignal;
  /** Receives printed text as it appears. */
  readonly onOutput?: (text: string) => void;
}

/** As in LSP: both numbers start at 0, and characters are UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Result {
  readonly range: Range;
  /** The value as `toString` gives it. It is empty for `null` and after a semicolon. */
  readonly text: string;
  /** The name of the value's class, when there is a value. */
  readonly type?: string;
  readonly seconds: number;
  /** The probabilistic functions that the statement called. */
  readonly probabilistic: readonly string[];
}

export interface ScriptError {
  readonly message: string;
  readonly file: string;
  readonly range: Range;
}

export interface Evaluation {
  readonly status: "ok" | "error" | "cancelled" | "timeout";
  /** One for each statement that finished. */
  readonly results: readonly Result[];
  /** Everything that the script printed. */
  readonly output: string;
  /** Why the script stopped, unless the status is "ok". */
  readonly error?: ScriptError;
  /** The argument of `exit`, if the script called it. */
  readonly exitCode?: number;
}

export interface Workspace {
  /** Runs a script, after any that were passed before it. A fault in the script is reported, not thrown. */
  evaluate(script: string, options?: EvaluateOptions): Promise<Evaluation>;
  /** Ends the workspace's thread. An idle workspace does not keep the process alive. */
  close(): Promise<void>;
}

/** A set of variables and a random generator, in a thread of their own. */
export function createWorkspace(options?: WorkspaceOptions): Workspace;

export const version: string;
