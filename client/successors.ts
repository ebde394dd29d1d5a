import * as vscode from "vscode";

const successionMilliseconds = 10_000;

/**
 * To an extension, Save As and Rename look like one document opening and another closing. This pairs them up by their
 * text, so that the workspace can be carried over.
 */
export class Successors implements vscode.Disposable {
  private readonly openedAt = new WeakMap<vscode.TextDocument, number>();
  /** An untitled document is emptied between its being saved and its closing. */
  private readonly textAtSave = new WeakMap<vscode.TextDocument, string>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => this.openedAt.set(document, Date.now())),
    vscode.workspace.onDidSaveTextDocument(({ languageId }) => {
      for (const document of vscode.workspace.textDocuments) {
        if (document.isUntitled && document.languageId === languageId)
          this.textAtSave.set(document, document.getText());
      }
    }),
  );

  of(closed: vscode.TextDocument): vscode.TextDocument | undefined {
    const since = Math.max(Date.now() - successionMilliseconds, this.openedAt.get(closed) ?? 0);
    const text = (closed.getText() || this.textAtSave.get(closed))?.trim();
    return vscode.workspace.textDocuments.find(
      (document) =>
        document.languageId === closed.languageId &&
        document.uri.scheme !== "git" &&
        (this.openedAt.get(document) ?? 0) > since &&
        document.getText().trim() === text,
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
