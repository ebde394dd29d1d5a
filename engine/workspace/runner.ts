import type { Span, Statement } from "../language/syntax/ast";
import { LineMap } from "../language/syntax/line-map";
import { parse } from "../language/syntax/parser";
import { Workspace, type Evaluated, type Outcome, type Place, type Printed, type Source } from "../library/workspace";
import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import type { Range } from "./api";
import type { Failure, Location, Page, Rendered, Request, RunOutcome, Script } from "./messages";
import { namesInReach } from "./names";
import type { Outbox } from "./outbox";
import { copyOf, paginate, previewOf, textWithin, unnamed } from "./rendering";
import type { WorkspaceSettings } from "./settings";
import { VariableTracker } from "./variable-tracker";

type RunRequest = Extract<Request, { kind: "run" }>;
type Stop = Exclude<ReturnType<Workspace["attempt"]>, { kind: "done" }>;

const longestEditorText = 100_000;
const lineMaps = new WeakMap<Source, LineMap>();

function rangeIn(source: Source, { start, end }: Span): Range {
  let lines = lineMaps.get(source);
  if (!lines) lineMaps.set(source, (lines = new LineMap(source.text)));
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

function locationOf({ source, start, end }: Place): Location {
  return { scriptId: (source as Script).id, file: source.name, start, end, range: rangeIn(source, { start, end }) };
}

/** `fallback` is the place to blame if the failure names none. */
function failureOf(stop: Stop, fallback: readonly Place[]): Failure {
  if (stop.kind !== "error") return { status: "cancelled", message: "interrupted", trace: fallback.map(locationOf) };
  const stack = process.env.M2TS_STACK_TRACE && stop.internal ? `\n${stop.internal.stack}` : "";
  const trace = (stop.trace.length > 0 ? stop.trace : fallback).map(locationOf);
  return { status: "error", message: stop.message + stack, trace };
}

/** A workspace, and what the editor remembers of it. `restart` replaces all of this at once. */
class State {
  readonly workspace: Workspace;
  readonly variables: VariableTracker;
  /** By the id of the script that showed them. The workspace holds them anyway, as `o1`, `o2` and so on. */
  readonly shown = new Map<number, Printed>();
  paged?: { readonly id: number; readonly pageAt: (index: number) => Page };
  statements = 0;

  constructor({ seed, threads }: WorkspaceSettings, outbox: Outbox) {
    this.workspace = new Workspace({
      seed,
      threads,
      write: (text) => outbox.write(text, "stdout"),
      writeError: (text) => outbox.write(text, "stderr"),
      progress: (describe) => outbox.progress(describe),
    });
    this.variables = new VariableTracker(this.workspace);
  }
}

/** Serves a host's requests, inside the worker. */
export class Runner {
  private state: State;

  constructor(
    private settings: WorkspaceSettings,
    private readonly outbox: Outbox,
  ) {
    this.state = new State(settings, outbox);
  }

  /** The number that the next statement will have, as in `o5`. */
  get nextLine(): number {
    return this.state.statements + 1;
  }

  serve(request: Request, settings: WorkspaceSettings): RunOutcome | Rendered<unknown> {
    this.adopt(settings);
    if (request.kind === "run") return this.run(request);
    const rendered = this.state.workspace.attempt(() => this.render(request));
    return rendered.kind === "done" ? { status: "ok", value: rendered.value } : failureOf(rendered, []);
  }

  /** Apart from `serve`, whose variables would keep the old workspace alive through a `restart`. */
  private adopt(settings: WorkspaceSettings): void {
    const { context } = this.state.workspace;
    if (settings.seed !== this.settings.seed) context.random.reseed(settings.seed);
    context.threads = settings.threads;
    this.settings = settings;
  }

  private render(request: Exclude<Request, RunRequest>): Page | string | string[] {
    if (request.kind === "names") return namesInReach();
    const { state } = this;
    const { id } = request;
    const printed = state.shown.get(id);
    if (!printed) throw new UserError("The workspace has restarted since this value was computed.");
    if (request.kind === "copy") return unnamed(printed, () => copyOf(printed, request.format));
    if (state.paged?.id !== id) state.paged = { id, pageAt: unnamed(printed, () => paginate(printed)) };
    return state.paged.pageAt(request.page);
  }

  private run(request: RunRequest): RunOutcome {
    const { script } = request;
    const parsed = this.state.workspace.attempt(() => parse(script.text));
    if (parsed.kind !== "done") return failureOf(parsed, []);
    for (const statement of parsed.value.statements) {
      const result = this.runStatement(request, statement);
      if (result.kind === "done") continue;
      if (result.kind === "end") return { status: "ok", stopped: "end" };
      if (result.kind === "exit") return { status: "ok", stopped: "exit", exitCode: result.code };
      if (result.kind === "restart") {
        this.state = new State(this.settings, this.outbox);
        this.outbox.send({ kind: "restarted" });
        continue;
      }
      const failure = failureOf(result, [{ source: script, start: statement.start, end: statement.end }]);
      return { ...failure, isSyntax: statement.error !== undefined };
    }
    return { status: "ok" };
  }

  private runStatement(
    request: RunRequest,
    statement: Statement,
  ): Exclude<Outcome, Evaluated> | Stop | { kind: "done" } {
    const { state } = this;
    const { workspace } = state;
    // A script of quick statements may hold no other checkpoint.
    const ready = workspace.attempt(checkpoint);
    if (ready.kind !== "done") return ready;
    // `performance` is slow to load.
    const startedAt = process.uptime();
    const outcome = workspace.execute(request.script, statement, { certify: request.certify });
    const seconds = process.uptime() - startedAt;
    if (outcome.kind !== "end") state.statements++;
    if (request.detail === "editor")
      this.outbox.send({ kind: "variables", changes: state.variables.after(outcome, statement) });
    if (outcome.kind !== "value") return outcome;
    return workspace.attempt(() => this.report(request, statement, outcome, seconds));
  }

  private report({ script, detail }: RunRequest, statement: Statement, outcome: Evaluated, seconds: number): void {
    const { printed, hidden, probabilistic } = outcome;
    if (detail === "quiet") return;
    if (detail === "transcript")
      return this.outbox.write(printed.transcript(outcome.number, statement.silent), "stdout");
    const shown = hidden || detail === "timing" ? undefined : printed;
    const forEditor = detail === "editor";
    if (shown && forEditor && script.id !== undefined) this.state.shown.set(script.id, shown);
    const report = {
      range: rangeIn(script, statement),
      text: shown ? textWithin(shown, forEditor ? longestEditorText : Infinity) : "",
      type: shown?.className(),
      seconds,
      probabilistic: probabilistic.map(({ name }) => name),
      certifiable: probabilistic.some(({ certifiable }) => certifiable),
      preview: shown && forEditor ? previewOf(shown) : undefined,
    };
    this.outbox.send({ kind: "statement", report });
  }
}
