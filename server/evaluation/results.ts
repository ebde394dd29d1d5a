// The forms in which a session's results reach the editor.
import { DiagnosticSeverity, type Diagnostic, type InlayHint, type Position, type Range } from "vscode-languageserver";
import { codeBlock } from "../../engine/library/reference/markdown";
import type { Activity, Details, Mark, StatementResult } from "../protocol";
import type { Run } from "./run";
import { rangeOf } from "./selection";
import type { Session, Step } from "./session";
import { duration, inlineLabel, progressLabel, shortened } from "./wording";

export function statementResult(session: Session, { entry, run }: Step): StatementResult {
  session.entries();
  const { id, state, report, failure, output, seconds, probabilistic } = run;
  return {
    id,
    range: rangeOf(session.document, entry),
    status: state === "running" ? "cancelled" : state,
    text: state === "error" ? `error: ${errorText(run)}` : failure ? "cancelled" : (report?.text ?? ""),
    type: report?.type,
    output,
    seconds,
    probabilistic,
  };
}

/** An error inside a loaded file names its place there, since no squiggle can. */
function errorText({ failure }: Run): string {
  const place = failure?.trace.at(0);
  if (!place || place.scriptId !== undefined) return failure?.message ?? "";
  return `${failure?.message} (at ${place.file}:${place.range.start.line + 1}:${place.range.start.character + 1})`;
}

const labels = new WeakMap<Run, { length: number; text: string }>();

/** Every edit sends every label again, and that of a finished run does not change. */
function labelOf(run: Run, length: number): string {
  const known = labels.get(run);
  if (known?.length === length) return known.text;
  const text = inlineLabel(run, length);
  if (run.state !== "running") labels.set(run, { length, text });
  return text;
}

export function marks(session: Session, inlineLength: number): Mark[] {
  const stale = session.stale();
  const shown = session.entries().filter(({ run, queued }) => run || queued > 0);
  return shown.map((entry): Mark => {
    const { run } = entry;
    const printed = run?.printed ?? 0;
    const isQueued = !run || (entry.queued > 0 && run.state !== "running");
    return {
      id: run?.id,
      range: rangeOf(session.document, entry),
      hasDetails: printed > 0 || run?.state === "error" || run?.report?.preview !== undefined,
      printed,
      state: isQueued ? "queued" : run.state,
      label: !isQueued ? labelOf(run, inlineLength) : inlineLength > 0 ? "queued" : "",
      stale: !isQueued && stale.has(entry),
    };
  });
}

export function inlayHints(session: Session, visible: Range, inlineLength: number): InlayHint[] {
  return marks(session, inlineLength)
    .filter(
      ({ label, range: { end } }) => label !== "" && visible.start.line <= end.line && end.line <= visible.end.line,
    )
    .map(({ label, range, stale }) => ({
      position: range.end,
      label: stale ? `${label} (stale)` : label,
      paddingLeft: true,
    }));
}

export function activity(session: Session): Activity | undefined {
  if (!session.running) return undefined;
  session.entries();
  const { entry, run } = session.running;
  const { seconds, progress } = run;
  const stuck = session.isStuck;
  return { range: rangeOf(session.document, entry), seconds, progress, stuck, label: progressLabel(run, stuck) };
}

export function details(run: Run): Details {
  const { output, probabilistic, certified } = run;
  const preview = run.report?.preview;
  return {
    source: shortened(run.source, 500),
    output,
    omitted: run.printed - output.length,
    error: run.state === "error" ? errorText(run) : undefined,
    duration: duration(run.seconds),
    probabilistic,
    certifiable: run.canCertify,
    certified,
    value: preview && {
      description: preview.description,
      page: preview.small?.page ?? { text: preview.display, count: 0 },
      copies: preview.small?.copies ?? {},
    },
  };
}

export function runtimeDiagnostics(session: Session): Diagnostic[] {
  const { document } = session;
  return session.entries().flatMap((entry): Diagnostic[] => {
    const { run } = entry;
    if (run?.state !== "error" || entry.text !== run.source || run.failure?.isSyntax) return [];
    const spans = (run.failure?.trace ?? []).flatMap((place) => session.spanWithin(place.scriptId, place) ?? []);
    const [range, ...calls] = (spans.length > 0 ? spans : [entry]).map((span) => rangeOf(document, span));
    const relatedInformation = calls.map((call) => ({
      location: { uri: document.uri, range: call },
      message: "called from here",
    }));
    return [{ range, severity: DiagnosticSeverity.Error, source: "m2ts", message: errorText(run), relatedInformation }];
  });
}

const hoverOutput = 4000;

function hoverOf(run: Run, stale: boolean): string {
  const preview = run.report?.preview;
  const blocks = [
    run.printed > hoverOutput ? `…${run.output.slice(-hoverOutput)}` : run.output,
    run.state === "error" ? `error: ${errorText(run)}` : "",
    preview ? `${preview.display}\n\n: ${preview.description}` : "",
  ];
  const notes = [
    `${run.state === "cancelled" ? "Cancelled after" : run.state === "running" ? "Running for" : "Took"} ${duration(run.seconds)}.`,
    run.probabilistic.length > 0 && `**Probabilistic**: it rests on \`${run.probabilistic.join("`, `")}\`.`,
    stale && "**Stale**: the statement, or something that it uses, has changed since it ran.",
    preview && !preview.small && "The Results panel shows the whole value.",
  ];
  const shown = blocks.filter((text) => text.trim() !== "").map((text) => codeBlock(text.trimEnd(), "text"));
  return shown.concat(notes.filter(Boolean).join(" ")).join("\n\n");
}

/** Results stand at the end of a line, and an editor reports a pointer on them as being at that end. */
export function resultHover(session: Session, position: Position): string | undefined {
  const { document } = session;
  const offset = document.offsetAt(position);
  if (!/^[\r\n]?$/.test(document.getText().charAt(offset))) return undefined;
  const lineStart = document.offsetAt({ line: position.line, character: 0 });
  const here = session.entries().filter(({ end, run }) => run && lineStart < end && end <= offset);
  if (here.length === 0) return undefined;
  const stale = session.stale();
  return here.map((entry) => hoverOf(entry.run!, stale.has(entry))).join("\n\n---\n\n");
}
