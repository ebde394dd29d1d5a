import { posix } from "node:path";
import { MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { Connection, Diagnostic, Position, TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Settings } from "../protocol";
import type { LiveState, LiveVariable } from "./live-state";
import { Publisher, type Audience } from "./publisher";
import { resultHover, runtimeDiagnostics } from "./results";
import { Session, type SessionEvents } from "./session";
import { defaultSettings, readSettings } from "./settings";

function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** For a message. VS Code would show `[text](command:...)` there as a link that runs the command, and has no escape. */
function nameOf(uri: string): string {
  return posix.basename(decoded(uri.slice(uri.indexOf(":") + 1))).replaceAll("](", "] (");
}

/** The workspaces of the open documents. A document gets one when it is first asked to run. */
export class Sessions implements LiveState {
  settings: Settings = defaultSettings;
  /** Asks the editor to fetch lenses and inlay hints again. */
  refresh = (): void => undefined;
  private readonly open = new Map<string, { session: Session; publisher: Publisher }>();
  private readonly diagnosticsListeners: ((uri: string) => void)[] = [];

  constructor(private readonly connection: Connection) {}

  configure(given: unknown): void {
    this.settings = readSettings(given, (message) => this.tell(MessageType.Warning, message));
    for (const { publisher } of this.open.values()) publisher.changed();
  }

  find(uri: string): Session | undefined {
    return this.open.get(uri)?.session;
  }

  start(document: TextDocument): Session {
    const { uri } = document;
    const known = this.find(uri);
    if (known?.document === document) return known;
    this.close(uri);
    const events: SessionEvents = {
      changed: () => publisher.changed(),
      finished: (step) => publisher.finished(step),
      stuck: () => void this.offerRestart(session),
      lost: (message) =>
        this.tell(
          MessageType.Error,
          `${nameOf(session.document.uri)}: ${message}. The next Run starts a new workspace.`,
        ),
    };
    const audience: Audience = {
      connection: this.connection,
      inlineLength: () => this.settings.inlineLength,
      refresh: () => this.refresh(),
      diagnosticsChanged: (changed) => this.diagnosticsListeners.forEach((listener) => listener(changed)),
    };
    const session: Session = new Session(document, () => this.settings, events);
    const publisher = new Publisher(session, audience);
    this.open.set(uri, { session, publisher });
    return session;
  }

  move(from: string, to: TextDocument): void {
    const opened = this.open.get(from);
    if (!opened || this.open.has(to.uri)) return;
    this.open.delete(from);
    this.open.set(to.uri, opened);
    opened.session.moveTo(to);
    opened.publisher.moved();
  }

  /** Sends what is pending for a document, so that it arrives before the answer to a request. */
  flush(uri: string): void {
    this.open.get(uri)?.publisher.flush();
  }

  /** Applies edits one by one, since each is given in terms of the text that the one before it left. */
  update(document: TextDocument, changes: TextDocumentContentChangeEvent[], version: number): TextDocument {
    const opened = this.open.get(document.uri);
    if (!opened) return TextDocument.update(document, changes, version);
    for (const change of changes) {
      const text = document.getText();
      const ends = "range" in change ? [change.range.start, change.range.end] : undefined;
      const [from, to] = ends?.map((position) => document.offsetAt(position)) ?? [0, text.length];
      opened.session.ledger.edit(text, { start: Math.min(from, to), end: Math.max(from, to) }, change.text);
      TextDocument.update(document, [change], version);
    }
    opened.publisher.changed();
    return document;
  }

  close(uri: string): void {
    const opened = this.open.get(uri);
    this.open.delete(uri);
    opened?.publisher.close();
    opened?.session.restart();
  }

  closeAll(): void {
    for (const uri of [...this.open.keys()]) this.close(uri);
  }

  variable(uri: string, name: string): LiveVariable | undefined {
    return this.find(uri)?.variables.get(name);
  }

  variables(uri: string): readonly LiveVariable[] {
    return [...(this.find(uri)?.variables.values() ?? [])];
  }

  resultAt(uri: string, position: Position): string | undefined {
    const session = this.find(uri);
    return session && resultHover(session, position);
  }

  runtimeDiagnostics(uri: string): Diagnostic[] {
    const session = this.find(uri);
    return session ? runtimeDiagnostics(session) : [];
  }

  onRuntimeDiagnostics(listener: (uri: string) => void): void {
    this.diagnosticsListeners.push(listener);
  }

  private tell(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  private async offerRestart(session: Session): Promise<void> {
    const stuck = session.running;
    this.refresh();
    const message = `${nameOf(session.document.uri)} is in one long operation that cannot be interrupted. Restarting stops it now, and its variables will be lost.`;
    const [restart, wait] = [{ title: "Restart" }, { title: "Keep Waiting" }];
    const choice = await this.connection.window.showWarningMessage(message, restart, wait).catch(() => undefined);
    // The operation may have ended while the question stood, and then nothing need be lost.
    if (choice?.title === restart.title && session.running === stuck) session.restart();
  }
}
