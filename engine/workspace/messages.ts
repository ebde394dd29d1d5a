// What a host and its worker say to each other. The worker serves one request at a time and ends each with a `reply`.
import type { Range } from "./api";
import type { WorkspaceSettings } from "./settings";

export interface Script {
  /** A path, if the script has one. */
  readonly name: string;
  readonly text: string;
  /** Comes back in each `Location` within this script, and names the last value that the script shows. */
  readonly id?: number;
  /** Where the text starts in its file, if it is only a part of one. */
  readonly origin?: Range["start"];
}

/**
 * What becomes of each statement's value: nothing; it is printed as `o1 = ...`; it is reported in a `StatementReport`
 * without its text, or with it; or it is reported with a `Preview` and with the changes to variables.
 */
export type Detail = "quiet" | "transcript" | "timing" | "text" | "editor";

export interface Location {
  readonly scriptId?: number;
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly range: Range;
}

/** One screenful of a value: typeset in `latex` where that is possible, or else as `text`. */
export interface Page {
  readonly latex?: string;
  readonly text?: string;
  readonly count: number;
}

export type CopyFormat = "text" | "input" | "latex";

/** A value rendered as it was when its statement finished, in bounded time and space. */
export interface Preview {
  /** One short line. */
  readonly inline: string;
  /** As Macaulay2 prints it, in two dimensions; for a large value, the start of its one-line form. */
  readonly display: string;
  /** What Macaulay2 prints under the value, such as `Ideal of R`. */
  readonly description: string;
  /** Present unless the value is large, in which case the worker renders it on request. */
  readonly small?: { readonly page: Page; readonly copies: Readonly<Partial<Record<CopyFormat, string>>> };
}

export interface StatementReport {
  readonly range: Range;
  readonly text: string;
  readonly type?: string;
  readonly seconds: number;
  readonly probabilistic: readonly string[];
  /** Whether there are any, and one of them takes `Certify => true`. */
  readonly certifiable: boolean;
  readonly preview?: Preview;
}

export interface Variable {
  readonly name: string;
  readonly type: string;
  /** The value as plain text, cut short if it is large. */
  readonly text: string;
}

/** What one statement did with global variables, whether or not it finished. */
export interface VariableChanges {
  readonly read: readonly string[];
  readonly written: readonly string[];
  /** Those that may now have another value. */
  readonly changed: readonly Variable[];
  readonly removed: readonly string[];
}

export interface Failure {
  readonly status: "error" | "cancelled" | "timeout";
  readonly message: string;
  /** Innermost first. It is empty if the worker never began, or was lost. */
  readonly trace: readonly Location[];
  /** The statement did not parse. */
  readonly isSyntax?: boolean;
  /** The worker is gone, and the variables with it. */
  readonly lost?: boolean;
}

export interface Success {
  readonly status: "ok";
  /** The script called `end` or `exit`. */
  readonly stopped?: "end" | "exit";
  readonly exitCode?: number;
}

export type RunOutcome = Success | Failure;

export type Rendered<T> = { readonly status: "ok"; readonly value: T } | Failure;

export type Request =
  | { readonly kind: "run"; readonly script: Script; readonly detail: Detail; readonly certify: boolean }
  | { readonly kind: "names" }
  | { readonly kind: "page"; readonly id: number; readonly page: number }
  | { readonly kind: "copy"; readonly id: number; readonly format: CopyFormat };

export interface Envelope {
  readonly request: Request;
  readonly settings: WorkspaceSettings;
}

export type Stream = "stdout" | "stderr";

export type WorkerEvent =
  | { readonly kind: "output"; readonly stream: Stream; readonly text: string }
  | { readonly kind: "progress"; readonly text: string }
  | { readonly kind: "statement"; readonly report: StatementReport }
  | { readonly kind: "variables"; readonly changes: VariableChanges }
  | { readonly kind: "restarted" }
  | { readonly kind: "reply"; readonly reply: RunOutcome | Rendered<unknown>; readonly nextLine: number };

/** The slots of the shared memory through which the host reaches a busy worker. */
export const Signal = {
  /** First, so that the array serves as the runtime's cancel flag. */
  cancel: 0,
  /** The host sets it at a steady rate, which spares the worker from reading a clock at every checkpoint. */
  tick: 1,
  /** How many characters of output the host has yet to take. */
  backlog: 2,
  count: 3,
} as const;
