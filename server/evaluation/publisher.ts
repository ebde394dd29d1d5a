import type { Connection } from "vscode-languageserver";
import type { Mark, Notifications } from "../protocol";
import { activity, marks, runtimeDiagnostics, statementResult } from "./results";
import type { Session, Step } from "./session";

const activityMilliseconds = 250;
/** An editor waits for a pause before it redraws lenses, so asking more often would show less. */
const activitiesPerLensRefresh = 4;

export interface Audience {
  readonly connection: Connection;
  inlineLength(): number;
  /** Asks the editor to fetch lenses and inlay hints again. */
  refresh(): void;
  diagnosticsChanged(uri: string): void;
}

/** Whether lenses and hints show the same for both. A running statement's label is refreshed on a clock. */
function looksAlike(a: Mark, b: Mark): boolean {
  return a.id === b.id && a.state === b.state && a.stale === b.stale && (a.state === "running" || a.label === b.label);
}

/** Tells the editor about one session, at a bounded rate however fast the session changes. */
export class Publisher {
  private stateTimer?: NodeJS.Timeout;
  private activityTimer?: NodeJS.Timeout;
  private delay = 20;
  private lastDiagnostics = "[]";
  private lastMarks?: readonly Mark[] = [];
  private isClosed = false;

  constructor(
    private readonly session: Session,
    private readonly audience: Audience,
  ) {}

  changed(): void {
    if (!this.isClosed) this.stateTimer ??= setTimeout(() => this.flush(), this.delay);
  }

  /** The editor knows nothing yet of the results in the session's new document. */
  moved(): void {
    [this.lastMarks, this.lastDiagnostics] = [undefined, ""];
    this.flush();
  }

  finished(step: Step): void {
    if (this.isClosed) return;
    this.notify("m2ts/result", statementResult(this.session, step));
    this.changed();
  }

  flush(): void {
    if (this.isClosed) return;
    clearTimeout(this.stateTimer);
    this.stateTimer = undefined;
    const { session, audience } = this;
    const current = marks(session, audience.inlineLength());
    const { version, uri } = session.document;
    this.notify("m2ts/state", { version, marks: current, variablesVersion: session.variablesVersion });
    this.delay = (session.running ? 80 : 20) + current.length / 20;
    this.followActivity();

    const last = this.lastMarks;
    if (last?.length !== current.length || current.some((mark, index) => !looksAlike(mark, last[index])))
      audience.refresh();
    this.lastMarks = current;

    const diagnostics = JSON.stringify(runtimeDiagnostics(session));
    if (diagnostics !== this.lastDiagnostics) audience.diagnosticsChanged(uri);
    this.lastDiagnostics = diagnostics;
  }

  close(): void {
    clearTimeout(this.stateTimer);
    clearInterval(this.activityTimer);
    this.isClosed = true;
  }

  private followActivity(): void {
    const send = (): void => this.notify("m2ts/activity", { activity: activity(this.session) });
    if (Boolean(this.session.running) === Boolean(this.activityTimer)) return;
    send();
    clearInterval(this.activityTimer);
    let ticks = 0;
    this.activityTimer =
      this.session.running &&
      setInterval(() => {
        send();
        if (++ticks % activitiesPerLensRefresh === 0) this.audience.refresh();
      }, activityMilliseconds);
  }

  private notify<M extends keyof Notifications>(method: M, params: Omit<Notifications[M], "textDocument">): void {
    const textDocument = { uri: this.session.document.uri };
    this.audience.connection.sendNotification(method, { textDocument, ...params }).catch(() => this.close());
  }
}
