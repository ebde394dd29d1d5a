import { randomBytes } from "node:crypto";
import * as vscode from "vscode";
import { ServerCommand, type EvaluateParams, type Mark } from "../../server/protocol";
import { toRange, type Results } from "../results";
import type { Server } from "../server";
import type { Pin, Question, Questions, Subject, ToPage } from "./messages";

type Answerers = {
  [K in keyof Questions]: (params: Questions[K][0]) => Questions[K][1] | PromiseLike<Questions[K][1]>;
};

/** The page runs the one bundled script, and can reach nothing outside the extension's own files. */
function html(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomBytes(16).toString("base64");
  const file = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(folder, name));
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; font-src ${webview.cspSource}; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" href="${file("panel.css")}">
<title>m2ts Results</title>
</head>
<body><script nonce="${nonce}" src="${file("panel.js")}"></script></body>
</html>`;
}

/** The extension's half of the Results panel, which follows the current script. */
export class ResultsPanel implements vscode.Disposable {
  private panel?: vscode.WebviewPanel;
  private pins: readonly Pin[] = [];
  private lineToReveal?: number;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly results: Results,
    private readonly folder: vscode.Uri,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.commands.registerCommand("m2ts.showResults", (at?: Partial<EvaluateParams>) =>
        this.show(at?.range?.start.line),
      ),
      vscode.window.registerWebviewPanelSerializer("m2ts.results", {
        deserializeWebviewPanel: async (panel) => this.adopt(panel),
      }),
      results.onDidChange(() => this.update()),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private show(line: number | undefined): void {
    this.lineToReveal = line;
    if (this.panel) {
      this.panel.reveal(undefined, true);
      if (line !== undefined) this.post({ kind: "reveal", line });
    } else {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.adopt(vscode.window.createWebviewPanel("m2ts.results", "m2ts Results", place, { enableFindWidget: true }));
    }
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel?.dispose();
    this.panel = panel;
    panel.iconPath = vscode.Uri.joinPath(this.folder, "..", "media", "icon.png");
    panel.webview.options = { enableScripts: true, localResourceRoots: [this.folder] };
    panel.webview.html = html(panel.webview, this.folder);
    panel.webview.onDidReceiveMessage((question: Question) => this.answer(question));
    panel.onDidDispose(() => (this.panel = undefined));
  }

  private post(message: ToPage): void {
    if (this.panel?.visible) void this.panel.webview.postMessage(message);
  }

  private update(): void {
    const { current } = this.results;
    const marks = this.results.stateOf(current)?.marks.filter((mark) => mark.hasDetails) ?? [];
    this.post({ kind: "results", uri: current?.uri.toString(), name: current?.uri.path.split("/").at(-1), marks });
  }

  private setPins(pins: readonly Pin[]): void {
    this.pins = pins;
    this.post({ kind: "pins", pins });
  }

  private find({ uri, id }: Subject): { document?: vscode.TextDocument; mark?: Mark } {
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
    return { document, mark: this.results.stateOf(document)?.marks.find((mark) => mark.id === id) };
  }

  private async answer<K extends keyof Questions>({ ticket, kind, params }: Question<K>): Promise<void> {
    try {
      this.post({ kind: "answer", ticket, value: await this.answerers[kind](params) });
    } catch (thrown) {
      this.post({ kind: "answer", ticket, error: (thrown as Error).message });
    }
  }

  private readonly answerers: Answerers = {
    ready: () => {
      this.setPins(this.pins);
      this.update();
      if (this.lineToReveal !== undefined) this.post({ kind: "reveal", line: this.lineToReveal });
    },
    details: ({ uri, id }) => this.server.request("m2ts/details", { textDocument: { uri }, id }),
    page: ({ uri, id, page }) => this.server.request("m2ts/page", { textDocument: { uri }, id, page }),
    copy: async ({ uri, id, format, text }) =>
      vscode.env.clipboard.writeText(
        text ?? (await this.server.request("m2ts/copy", { textDocument: { uri }, id, format })),
      ),
    pin: (pin) => this.setPins(this.pins.filter(({ id }) => id !== pin.id).concat(pin)),
    unpin: (pin) => this.setPins(this.pins.filter(({ id }) => id !== pin.id)),
    goTo: async (subject) => {
      const { document, mark } = this.find(subject);
      if (!document) return;
      const viewColumn = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
      const selection = mark ? toRange(mark.range) : new vscode.Range(subject.line, 0, subject.line, 0);
      await vscode.window.showTextDocument(document, { viewColumn: viewColumn ?? vscode.ViewColumn.One, selection });
    },
    certify: async (subject) => {
      const range = this.find(subject).mark?.range;
      if (range)
        await this.server.execute(ServerCommand.evaluate, { textDocument: { uri: subject.uri }, range, certify: true });
    },
  };
}
