// The server's additions to LSP, as docs/integration.md describes them. Clients import this file alone.
import type { Position, Range, TextDocumentIdentifier } from "vscode-languageserver";

export interface Settings {
  readonly seed: number;
  /** Seconds for one statement; zero means no limit. */
  readonly timeLimit: number;
  /** In megabytes; zero means half of the machine's memory. */
  readonly memoryLimit: number;
  /** Zero means every core. */
  readonly threads: number;
  /** The most characters of a result at the end of a line; zero hides them. */
  readonly inlineLength: number;
}

export interface InitializationOptions {
  readonly settings?: Partial<Settings>;
  /** False turns evaluation off. */
  readonly trusted?: boolean;
  /** The client draws results from `m2ts/state` and has the command `m2ts.showResults`. Others get inlay hints. */
  readonly drawsResults?: boolean;
}

export interface DocumentParams {
  readonly textDocument: TextDocumentIdentifier;
}

export interface EvaluateParams extends DocumentParams {
  readonly range?: Range;
  /** Gives `Certify => true` to every function that takes it. */
  readonly certify?: boolean;
}

export type Status = "ok" | "error" | "cancelled";

export interface StatementResult {
  /** Names this run of the statement in `m2ts/details`. */
  readonly id: number;
  readonly range: Range;
  readonly status: Status;
  /** The value on one line, or the error. It is empty for `null` and after a semicolon. */
  readonly text: string;
  readonly type?: string;
  /** The end of what the statement printed. */
  readonly output: string;
  readonly seconds: number;
  /** The probabilistic functions that it rests on, directly or through variables. */
  readonly probabilistic: readonly string[];
}

export interface EvaluateResult {
  readonly status: Status;
  readonly results: readonly StatementResult[];
}

export interface ResultParams extends DocumentParams, StatementResult {}

/** What stands at the end of one statement. */
export interface Mark {
  /** Of the latest run; absent while the statement waits for its first. */
  readonly id?: number;
  readonly range: Range;
  readonly state: Status | "running" | "queued";
  readonly label: string;
  readonly stale: boolean;
  /** Whether the run has a value, an error or output to show. */
  readonly hasDetails: boolean;
  /** How many characters the run has printed. */
  readonly printed: number;
}

export interface StateParams extends DocumentParams {
  /** The version of the document that the ranges refer to. */
  readonly version: number;
  readonly marks: readonly Mark[];
  /** Changes whenever the answer to `m2ts/variables` does. */
  readonly variablesVersion: number;
}

export interface Activity {
  readonly range: Range;
  readonly seconds: number;
  /** The engine's own account, such as the degree that a Gröbner basis has reached. */
  readonly progress?: string;
  /** It was cancelled and has not stopped. */
  readonly stuck: boolean;
  /** The elapsed time and the progress, worded for a status bar. */
  readonly label: string;
}

export interface ActivityParams extends DocumentParams {
  /** Absent when nothing runs. */
  readonly activity?: Activity;
}

export interface Variable {
  readonly name: string;
  readonly type: string;
  readonly text: string;
}

export interface Location {
  /** The statements that the range touches, if any. */
  readonly statements?: Range;
  readonly nextStatement?: Position;
  readonly cell: Range;
  /** The cells above that one, if any. */
  readonly above?: Range;
  readonly nextCell?: Position;
}

export type CopyFormat = "text" | "input" | "latex";

export interface Page {
  readonly latex?: string;
  readonly text?: string;
  readonly count: number;
}

export interface RunParams extends DocumentParams {
  readonly id: number;
}

export interface Details {
  /** The statement as it was run, cut short if it is long. */
  readonly source: string;
  readonly output: string;
  /** How many characters were printed before `output`. */
  readonly omitted: number;
  readonly error?: string;
  /** The time taken, worded for a person. */
  readonly duration: string;
  readonly probabilistic: readonly string[];
  readonly certifiable: boolean;
  readonly certified: boolean;
  readonly value?: {
    readonly description: string;
    /** For a large value: its start as text, with a `count` of 0 until `m2ts/page` has counted. */
    readonly page: Page;
    /** The forms that need no `m2ts/copy`. */
    readonly copies: Readonly<Partial<Record<CopyFormat, string>>>;
  };
}

export interface Requests {
  "m2ts/evaluate": [EvaluateParams, EvaluateResult];
  "m2ts/locate": [DocumentParams & { readonly range: Range }, Location];
  "m2ts/move": [DocumentParams & { readonly to: TextDocumentIdentifier }, void];
  "m2ts/variables": [DocumentParams, readonly Variable[]];
  "m2ts/details": [RunParams, Details | null];
  "m2ts/page": [RunParams & { readonly page: number }, Page];
  "m2ts/copy": [RunParams & { readonly format: CopyFormat }, string];
}

export interface Notifications {
  "m2ts/result": ResultParams;
  "m2ts/state": StateParams;
  "m2ts/activity": ActivityParams;
}

/** For `workspace/executeCommand`. Each takes one `EvaluateParams`. */
export const ServerCommand = {
  evaluate: "m2ts.server.evaluate",
  evaluateStale: "m2ts.server.evaluateStale",
  cancel: "m2ts.server.cancel",
  restart: "m2ts.server.restart",
  clearResults: "m2ts.server.clearResults",
} as const;

export type ServerCommand = (typeof ServerCommand)[keyof typeof ServerCommand];
