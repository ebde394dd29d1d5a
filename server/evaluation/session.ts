import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../engine/language/syntax/ast";
import { WorkspaceHost, type JobOptions } from "../../engine/workspace/host";
import type { Rendered, RunOutcome, Variable, VariableChanges } from "../../engine/workspace/messages";
import { settingsFrom } from "../../engine/workspace/settings";
import { analysisOf } from "../analysis";
import type { Settings, Status } from "../protocol";
import { Dependencies } from "./dependencies";
import { Ledger, type Entry } from "./ledger";
import { Run } from "./run";

export interface Step {
  readonly entry: Entry;
  readonly run: Run;
}

export interface SessionEvents {
  /** Something on show has changed. */
  changed(): void;
  finished(step: Step): void;
  /** The running statement was told to stop and has not. */
  stuck(): void;
  /** The worker died by itself. */
  lost(message: string): void;
}

interface Request {
  readonly controller: AbortController;
  /** The statements still to run, last first, with their text as it was when they were asked for. */
  readonly pending: { readonly entry: Entry; readonly source: string; readonly certify: boolean }[];
  readonly steps: Step[];
  isCutShort?: boolean;
  readonly resolve: (status: Status) => void;
}

const longestRenderingSeconds = 30;
const noChanges: VariableChanges = { read: [], written: [], changed: [], removed: [] };

function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return "untitled";
  }
}

/** The workspace of one document: its worker, its queue of requests, and the results that they left. */
export class Session {
  readonly ledger = new Ledger();
  private readonly host: WorkspaceHost;
  readonly variables = new Map<string, Variable>();
  variablesVersion = 0;
  running?: Step;
  isStuck = false;
  private readonly dependencies = new Dependencies();
  private applied: Settings;
  /** The first is being served. */
  private readonly requests: Request[] = [];
  /** Where each run came from, so that an error inside a function can point into its definition. */
  private readonly origins = new Map<number, { readonly entry: Entry; readonly source: string }>();

  constructor(
    public document: TextDocument,
    private readonly settings: () => Settings,
    private readonly events: SessionEvents,
  ) {
    this.host = new WorkspaceHost(settingsFrom((this.applied = settings())));
  }

  /** The statements of the current text that have been asked to run, in order. */
  entries(): readonly Entry[] {
    return this.ledger.align(this.document.getText(), analysisOf(this.document).program.statements);
  }

  stale(): Set<Entry> {
    const stale = this.dependencies.stale(this.entries());
    for (const entry of stale) if (!entry.run || entry.run.state === "running") stale.delete(entry);
    return stale;
  }

  /** Where a part of the statement that had this run stands now, unless the statement has been edited. */
  spanWithin(runId: number | undefined, { start, end }: Span): Span | undefined {
    const origin = runId === undefined ? undefined : this.origins.get(runId);
    if (!origin || origin.entry.text !== origin.source) return undefined;
    return { start: origin.entry.start + start, end: origin.entry.start + end };
  }

  /** Runs statements of the current text after those already asked for, and stops at the first that fails. */
  async evaluate(
    statements: readonly Span[],
    toCertify: ReadonlySet<Span>,
    controller: AbortController,
  ): Promise<{ status: Status; steps: readonly Step[] }> {
    const steps: Step[] = [];
    if (controller.signal.aborted) return { status: "cancelled", steps };
    this.entries();
    const pending = this.ledger
      .enter(statements)
      .map((entry, index) => ({ entry, source: entry.knownAs, certify: toCertify.has(statements[index]) }));
    for (const { entry } of pending) entry.queued++;
    const status = await new Promise<Status>((resolve) => {
      const request: Request = { controller, pending: pending.reverse(), steps, resolve };
      controller.signal.addEventListener("abort", () => {
        if (this.requests.indexOf(request) > 0) this.settle(request, "cancelled");
      });
      if (this.requests.push(request) === 1) void this.serve();
      this.events.changed();
    });
    return { status, steps };
  }

  /** The statements of the current text that Run Stale runs. */
  stalePlan(): Span[] {
    return this.statementsOf(this.dependencies.plan(this.entries(), this.stale()));
  }

  /** These statements, after any definitions that must run again for them to mean what they say. */
  withOverwrittenInputs(statements: readonly Span[]): Span[] {
    const starts = new Set(statements.map(({ start }) => start));
    const wanted = this.entries().filter(({ start }) => starts.has(start));
    return this.statementsOf([...statements, ...this.dependencies.prerequisites(this.entries(), wanted)]);
  }

  /** Carries the workspace over to a document that takes this one's place, as after Save As. */
  moveTo(document: TextDocument): void {
    const text = this.document.getText();
    this.ledger.edit(text, { start: 0, end: text.length }, document.getText());
    this.document = document;
  }

  /**
   * Cancels the running request and all that wait. If `within` holds only queued statements, the running one is spared,
   * and each request ends before it gets there.
   */
  cancel(within?: Span): void {
    this.entries();
    const inside = ({ entry }: { entry: Entry }): boolean =>
      !within || (within.start <= entry.start && entry.start < within.end);
    const all = !within || (this.running !== undefined && inside(this.running));
    for (const request of this.requests.toReversed()) {
      const dropped = all ? [] : request.pending.splice(0, request.pending.findLastIndex(inside) + 1);
      for (const { entry } of dropped) entry.queued--;
      request.isCutShort ||= dropped.length > 0;
      if (all || (request.pending.length === 0 && request.steps.length === 0)) request.controller.abort();
    }
    this.events.changed();
  }

  /** Asks the worker for another form of a value. Runs wait behind it, so its time is bounded. */
  async render<T>(
    ask: (host: WorkspaceHost, options: JobOptions) => Promise<Rendered<T>>,
    signal: AbortSignal,
  ): Promise<Rendered<T>> {
    const rendered = await ask(this.host, { signal, timeLimit: longestRenderingSeconds, onStuck: () => undefined });
    this.noteLoss(rendered);
    return rendered;
  }

  restart(): void {
    this.cancel();
    if (!this.running) this.forgetVariables(false);
    void this.host.stop();
  }

  clearResults(): void {
    for (const entry of this.entries()) if (entry.run?.state !== "running") entry.run = undefined;
    this.events.changed();
  }

  private statementsOf(spans: readonly Span[]): Span[] {
    const starts = new Set(spans.map(({ start }) => start));
    return analysisOf(this.document).program.statements.filter(({ start }) => starts.has(start));
  }

  private async serve(): Promise<void> {
    for (let request; (request = this.requests.at(0));) this.settle(request, await this.runAll(request));
  }

  private settle(request: Request, status: Status): void {
    this.requests.splice(this.requests.indexOf(request), 1);
    for (const { entry } of request.pending) entry.queued--;
    this.events.changed();
    request.resolve(status);
  }

  private async runAll(request: Request): Promise<Status> {
    while (request.pending.length > 0) {
      if (request.controller.signal.aborted) return "cancelled";
      const { entry, source, certify } = request.pending.pop()!;
      entry.queued--;
      const step = { entry, run: (entry.run = new Run(source, certify)) };
      request.steps.push(step);
      const outcome = await this.runOne(step, request.controller.signal);
      if (outcome.status !== "ok") return outcome.status === "cancelled" ? "cancelled" : "error";
      if (outcome.stopped) break;
    }
    return request.isCutShort ? "cancelled" : "ok";
  }

  private async runOne(step: Step, signal: AbortSignal): Promise<RunOutcome> {
    const { entry, run } = step;
    const { events } = this;
    let changes = noChanges;
    this.origins.set(run.id, { entry, source: run.source });
    // Finding the machine's memory reads files, which costs more than most statements.
    if (this.applied !== this.settings()) this.host.settings = settingsFrom((this.applied = this.settings()));
    this.running = step;
    events.changed();
    const outcome = await this.host.run(
      { name: pathOf(this.document.uri), text: run.source, id: run.id, origin: this.document.positionAt(entry.start) },
      {
        detail: "editor",
        certify: run.certified,
        signal,
        timeLimit: this.settings().timeLimit,
        onOutput(text) {
          run.print(text);
          events.changed();
        },
        onProgress: (text) => (run.progress = text),
        onStatement: (report) => (run.report = report),
        onVariables: (reported) => (changes = reported),
        onRestarted: () => this.forgetVariables(true),
        onStuck: () => {
          this.isStuck = true;
          events.stuck();
        },
      },
    );
    [this.running, this.isStuck] = [undefined, false];
    run.finish(outcome.status === "ok" ? undefined : outcome);
    run.inherited = this.dependencies.uncertaintyOf(changes.read);
    this.dependencies.record(entry, run, changes);
    this.updateVariables(changes);
    this.noteLoss(outcome);
    events.finished(step);
    return outcome;
  }

  private noteLoss(outcome: RunOutcome | Rendered<unknown>): void {
    if (outcome.status === "ok" || !outcome.lost) return;
    this.forgetVariables(false);
    if (outcome.status === "error") this.events.lost(outcome.message);
  }

  private updateVariables({ changed, removed }: VariableChanges): void {
    for (const variable of changed) this.variables.set(variable.name, variable);
    for (const name of removed) this.variables.delete(name);
    if (changed.length + removed.length > 0) this.variablesVersion++;
  }

  private forgetVariables(byScript: boolean): void {
    this.variables.clear();
    this.variablesVersion++;
    this.origins.clear();
    this.dependencies.reset(byScript);
    this.events.changed();
  }
}
