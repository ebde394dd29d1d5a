import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

/** Talks to `node dist/server.js --stdio` as an editor would. */
export class LspClient {
  readonly process = spawn(process.execPath, ["dist/server.js", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  readonly connection = createMessageConnection(this.process.stdout, this.process.stdin);
  /** Emits each notification's parameters under its method. */
  readonly notifications = new EventEmitter().setMaxListeners(0);
  capabilities;
  private opened = 0;

  async start(initializeParams = {}) {
    this.connection.onNotification((method, params) => void this.notifications.emit(method, params));
    this.connection.onRequest(() => null);
    this.connection.listen();
    const params = { processId: process.pid, rootUri: null, capabilities: {}, ...initializeParams };
    ({ capabilities: this.capabilities } = await this.connection.sendRequest("initialize", params));
    await this.connection.sendNotification("initialized", {});
    return this;
  }

  async stop() {
    await this.connection.sendRequest("shutdown");
    await Promise.all([once(this.process, "exit"), this.connection.sendNotification("exit")]);
    this.connection.dispose();
  }

  /** The first notification from now on that `accept` takes. */
  async next(method, accept) {
    for await (const [params] of on(this.notifications, method, { signal: AbortSignal.timeout(60_000) })) {
      if (accept(params)) return params;
    }
  }

  /** Opens a new document. Each `‸` in the text is a mark, and is left out. */
  open(marked) {
    return new OpenDocument(this, `untitled:script-${++this.opened}.m2ts`, marked);
  }
}

export class OpenDocument {
  model;
  marks;
  /** Resolves to those first published for the current version. */
  diagnostics;

  constructor(
    readonly client,
    readonly uri,
    marked,
  ) {
    const textDocument = { uri, languageId: "m2ts", version: 1, text: this.load(marked, 1) };
    void client.connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  private load(marked, version) {
    const pieces = marked.split("‸");
    this.model = TextDocument.create(this.uri, "m2ts", version, pieces.join(""));
    this.marks = pieces.slice(1).map((_, index) => this.model.positionAt(pieces.slice(0, index + 1).join("").length));
    const published = this.client.next(
      "textDocument/publishDiagnostics",
      (p) => p.uri === this.uri && p.version >= version,
    );
    this.diagnostics = published.then(({ diagnostics }) => diagnostics);
    this.diagnostics.catch(() => {});
    return this.model.getText();
  }

  replace(marked) {
    const version = this.model.version + 1;
    const params = { textDocument: { uri: this.uri, version }, contentChanges: [{ text: this.load(marked, version) }] };
    void this.client.connection.sendNotification("textDocument/didChange", params);
  }

  /** Sends a request about this document, at its first mark unless `params` says otherwise. */
  request(method, params = {}) {
    return this.client.connection.sendRequest(method, {
      textDocument: { uri: this.uri },
      position: this.marks[0],
      ...params,
    });
  }

  textOf(range) {
    return this.model.getText(range);
  }

  /** The text after a workspace edit. */
  edited(edit) {
    return TextDocument.applyEdits(this.model, edit.changes[this.uri]);
  }
}
