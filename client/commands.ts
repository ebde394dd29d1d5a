import * as vscode from "vscode";
import type { Position, Range } from "vscode-languageclient";
import { ServerCommand, type Location } from "../server/protocol";
import { fromRange, toRange, type Results } from "./results";
import { languageId, paramsOf, type Server } from "./server";

async function mayEvaluate(): Promise<boolean> {
  if (vscode.workspace.isTrusted) return true;
  const manage = "Manage Workspace Trust";
  void vscode.window
    .showWarningMessage("m2ts does not run scripts in an untrusted workspace.", manage)
    .then((choice) => choice === manage && vscode.commands.executeCommand("workbench.trust.manage"));
  return false;
}

/** With nothing below to move to, it opens a line to type the next statement on. */
async function moveOn(editor: vscode.TextEditor, next: Position | undefined): Promise<void> {
  const { document } = editor;
  const last = document.lineAt(document.lineCount - 1);
  if (!next && !last.isEmptyOrWhitespace) await editor.edit((edit) => edit.insert(last.range.end, "\n"));
  const target = next ? toRange({ start: next, end: next }) : document.lineAt(document.lineCount - 1).range;
  editor.selection = new vscode.Selection(target.end, target.end);
  editor.revealRange(target, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

/** The commands that evaluate. Each resolves when its evaluation ends, with the server's answer. */
export function registerCommands(server: Server, results: Results): vscode.Disposable {
  async function send(command: ServerCommand, document = results.current, range?: Range): Promise<unknown> {
    if (!document) return void vscode.window.showInformationMessage("Open an m2ts script first.");
    return (await mayEvaluate()) ? server.execute(command, { ...paramsOf(document), range }) : undefined;
  }

  /** A key pressed twice in quick succession must see the cursor where the first press left it. */
  let cursorIsSettled: Promise<unknown> = Promise.resolve();

  async function runAtCursor(
    choose: (at: Location) => Range | undefined,
    next?: "nextStatement" | "nextCell",
  ): Promise<unknown> {
    const editor = vscode.window.activeTextEditor;
    if (editor?.document.languageId !== languageId || !(await mayEvaluate())) return undefined;
    const started = cursorIsSettled.then(async () => {
      const at = await server.request("m2ts/locate", {
        ...paramsOf(editor.document),
        range: fromRange(editor.selection),
      });
      const range = choose(at);
      const evaluation = range && send(ServerCommand.evaluate, editor.document, range);
      if (next) await moveOn(editor, at[next]);
      return { evaluation };
    });
    cursorIsSettled = started.catch(() => undefined);
    return (await started).evaluation;
  }

  const commands: Record<string, () => Promise<unknown>> = {
    runStatement: () => runAtCursor((at) => at.statements, "nextStatement"),
    runCell: () => runAtCursor((at) => at.cell),
    runCellAndAdvance: () => runAtCursor((at) => at.cell, "nextCell"),
    runAbove: () => runAtCursor((at) => at.above),
    runAll: () => send(ServerCommand.evaluate),
    runStale: () => send(ServerCommand.evaluateStale),
    cancel: () => send(ServerCommand.cancel),
    restart: () => send(ServerCommand.restart),
    clearResults: () => send(ServerCommand.clearResults),
    async restartAndRunAll() {
      const document = results.current;
      if (document && vscode.workspace.isTrusted) await send(ServerCommand.restart, document);
      return send(ServerCommand.evaluate, document);
    },
  };
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([name, action]) => vscode.commands.registerCommand(`m2ts.${name}`, action)),
  );
}
