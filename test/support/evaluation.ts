import { after, before } from "node:test";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { ServerCommand } from "../../server/protocol";
import { LspClient } from "./lsp-client";

export const forever = "while true do null";

/** An open document, with the requests of evaluation. Lines count from 0. */
export class Script {
  /** The latest `m2ts/state`. */
  state;
  readonly textDocument;
  private version = 1;

  constructor(
    readonly client: LspClient,
    text: string,
    readonly document = client.open(text),
  ) {
    this.textDocument = { uri: document.uri };
    client.notifications.on("m2ts/state", (state) => state.textDocument.uri === document.uri && (this.state = state));
  }

  static lines(first: number, last = first) {
    return { start: { line: first, character: 0 }, end: { line: last + 1, character: 0 } };
  }

  request(method, params = {}, ...token) {
    return this.client.connection.sendRequest(method, { textDocument: this.textDocument, ...params }, ...token);
  }

  run(first?: number, last = first) {
    return this.request("m2ts/evaluate", first === undefined ? {} : { range: Script.lines(first, last) });
  }

  /** The text of each result. */
  async texts(first?: number, last = first) {
    return (await this.run(first, last)).results.map(({ text }) => text);
  }

  /** Resolves once the line is running. */
  async start(line: number) {
    const source = new CancellationTokenSource();
    const running = this.until(({ marks }) => marks.some((m) => m.state === "running" && m.range.start.line === line));
    const answer = this.request("m2ts/evaluate", { range: Script.lines(line) }, source.token);
    await running;
    return { answer, cancel: () => source.cancel() };
  }

  command(name: keyof typeof ServerCommand, params = {}) {
    return this.execute({ command: ServerCommand[name], arguments: [{ textDocument: this.textDocument, ...params }] });
  }

  execute(command) {
    return this.client.connection.sendRequest("workspace/executeCommand", command);
  }

  until(accept, method = "m2ts/state") {
    return this.client.next(method, (params) => params.textDocument.uri === this.document.uri && accept(params));
  }

  /** Replaces the first `old` by an incremental edit, or everything by a full one, and waits for the new state. */
  async edit(old: string | undefined, text: string) {
    const { model } = this.document;
    const start = model.getText().indexOf(old);
    const range =
      old === undefined ? undefined : { start: model.positionAt(start), end: model.positionAt(start + old.length) };
    const contentChanges = [range ? { range, text } : { text }];
    const version = ++this.version;
    model.update(contentChanges, version);
    const updated = this.until((state) => state.version === version);
    await this.client.connection.sendNotification("textDocument/didChange", {
      textDocument: { ...this.textDocument, version },
      contentChanges,
    });
    await updated;
  }

  /** Each mark as `line: label`, with `~` before a stale label. */
  get shown() {
    return this.state.marks.map(({ range, label, stale }) => `${range.start.line}: ${stale ? "~" : ""}${label}`);
  }

  get staleLines() {
    return this.state.marks.filter(({ stale }) => stale).map(({ range }) => range.start.line);
  }

  async lenses(line: number) {
    const all = await this.request("textDocument/codeLens");
    return all.filter(({ range }) => range.start.line === line).map(({ command }) => command);
  }

  async lensTitles(line: number) {
    return (await this.lenses(line)).map(({ title }) => title);
  }

  async click(line: number, title: string) {
    return this.execute((await this.lenses(line)).find((command) => command.title === title));
  }

  close() {
    return this.client.connection.sendNotification("textDocument/didClose", { textDocument: this.textDocument });
  }
}

/** One server for all the tests of a file. `open` takes the lines of a script. */
export function sharedServer(initializeParams = {}) {
  const client = new LspClient();
  client.notifications.setMaxListeners(0);
  before(() => client.start(initializeParams));
  after(() => client.stop());
  return {
    client,
    open: (...lines: string[]) => new Script(client, lines.join("\n")),
    configure: (m2ts) => client.connection.sendNotification("workspace/didChangeConfiguration", { settings: { m2ts } }),
  };
}
