import * as vscode from "vscode";
import type { Range } from "vscode-languageclient";
import type { Activity, StateParams } from "../server/protocol";
import { languageId, type Server } from "./server";

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function fromRange({ start, end }: vscode.Range): Range {
  return { start: { line: start.line, character: start.character }, end: { line: end.line, character: end.character } };
}

/** The server's latest word on each document, and which script the views are about. */
export class Results {
  private readonly states = new Map<string, StateParams>();
  readonly activities = new Map<string, Activity>();
  /** The script that last had the focus. It stays current while the focus is in a view. */
  current?: vscode.TextDocument;

  private readonly stateChanged = new vscode.EventEmitter<void>();
  /** Fires for a change of any document's state, and of `current`. */
  readonly onDidChange = this.stateChanged.event;
  private readonly activityChanged = new vscode.EventEmitter<void>();
  readonly onDidChangeActivity = this.activityChanged.event;

  constructor(server: Server, subscriptions: vscode.Disposable[]) {
    this.focus(vscode.window.activeTextEditor?.document);
    subscriptions.push(
      server.on("m2ts/state", (state) => {
        this.states.set(state.textDocument.uri, state);
        this.stateChanged.fire();
      }),
      server.on("m2ts/activity", ({ textDocument, activity }) => {
        if (activity) this.activities.set(textDocument.uri, activity);
        else this.activities.delete(textDocument.uri);
        this.activityChanged.fire();
      }),
      server.onDidStop(() => this.forget([...this.states.keys()])),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.focus(editor?.document)),
      vscode.workspace.onDidOpenTextDocument(() => this.focus(vscode.window.activeTextEditor?.document)),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document === this.current) this.current = undefined;
        this.forget([document.uri.toString()]);
      }),
    );
  }

  stateOf(document: vscode.TextDocument | undefined): StateParams | undefined {
    return document && this.states.get(document.uri.toString());
  }

  private focus(document: vscode.TextDocument | undefined): void {
    if (document?.languageId !== languageId || document === this.current) return;
    this.current = document;
    this.stateChanged.fire();
  }

  private forget(uris: readonly string[]): void {
    for (const uri of uris) {
      this.states.delete(uri);
      this.activities.delete(uri);
    }
    this.stateChanged.fire();
    this.activityChanged.fire();
  }
}
