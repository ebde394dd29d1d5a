import type { Diagnostic, Position } from "vscode-languageserver";

export interface LiveVariable {
  readonly name: string;
  readonly type: string;
  /** The value as plain text, cut short if it is large. */
  readonly text: string;
}

/** What evaluation has left behind, for the features that show it. Every answer is a snapshot: none waits for a worker. */
export interface LiveState {
  variable(uri: string, name: string): LiveVariable | undefined;
  variables(uri: string): readonly LiveVariable[];
  /** Markdown for the result shown at the end of the line, if `position` is there. */
  resultAt(uri: string, position: Position): string | undefined;
  runtimeDiagnostics(uri: string): Diagnostic[];
  /** Calls `listener` whenever a document's `runtimeDiagnostics` may have changed. */
  onRuntimeDiagnostics(listener: (uri: string) => void): void;
}
