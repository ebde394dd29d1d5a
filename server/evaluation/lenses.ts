import type { CodeLens, Command, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../engine/language/syntax/ast";
import { countWhile } from "../../engine/language/syntax/tokens";
import { analysisOf } from "../analysis";
import { ServerCommand, type EvaluateParams } from "../protocol";
import type { Entry } from "./ledger";
import { cellRange, rangeOf } from "./selection";
import type { Session } from "./session";
import { duration, progressLabel } from "./wording";

function startingIn<T extends Span>(sorted: readonly T[], { start, end }: Span): T[] {
  const before = (offset: number): number => countWhile(sorted.length, (index) => sorted[index].start < offset);
  return sorted.slice(before(start), before(end));
}

function outcome(entries: readonly Entry[], statements: number): string | undefined {
  const runs = entries.flatMap(({ run }) => run ?? []);
  if (runs.length === 0) return undefined;
  const time = duration(runs.reduce((sum, run) => sum + run.seconds, 0));
  if (runs.some(({ state }) => state === "error")) return `✗ Error after ${time}`;
  if (runs.some(({ state }) => state === "cancelled")) return `Cancelled after ${time}`;
  return runs.length < statements ? `✓ ${runs.length} of ${statements} in ${time}` : `✓ ${time}`;
}

/** `resultsCommand` is what a click on an outcome runs; an empty one makes the lens a plain label. */
export function codeLenses(document: TextDocument, session: Session | undefined, resultsCommand: string): CodeLens[] {
  const { program, cells } = analysisOf(document);
  const textDocument = { uri: document.uri };
  const entries = session?.entries() ?? [];
  const stale = session?.stale() ?? new Set();
  const action = (title: string, command: string, more?: Partial<EvaluateParams>): Command => ({
    title,
    command,
    arguments: [{ textDocument, ...more } satisfies EvaluateParams],
  });

  function cellCommands(cell: Span, range: Range, statements: number): Command[] {
    const inside = startingIn(entries, cell);
    const label = (title: string): Command => action(title, resultsCommand, { range });
    const cancel = action("Cancel", ServerCommand.cancel, { range });
    if (session?.running && inside.includes(session.running.entry)) {
      const stop = session.isStuck ? action("Restart (variables will be lost)", ServerCommand.restart) : cancel;
      return [stop, label(`Running ${progressLabel(session.running.run, session.isStuck)}`)];
    }
    if (inside.some(({ queued }) => queued > 0)) return [cancel, label("Queued")];
    const above = rangeOf(document, { start: 0, end: cell.start });
    const summary = outcome(inside, statements);
    return [
      action("Run", ServerCommand.evaluate, { range }),
      // An empty range would be a cursor, and would touch the first statement.
      action("Run Above", cell.start > 0 ? ServerCommand.evaluate : "", { range: above }),
      ...(inside.some((entry) => stale.has(entry)) ? [action("Run Stale", ServerCommand.evaluateStale)] : []),
      ...(summary === undefined ? [] : [label(summary)]),
    ];
  }

  const at = (offset: number): Range => rangeOf(document, { start: offset, end: offset });
  const onCells = cells.flatMap((cell) => {
    const statements = startingIn(program.statements, cell);
    if (statements.length === 0 && !cell.marked) return [];
    const commands = cellCommands(cell, cellRange(document, cell, statements), statements.length);
    return commands.map((command) => ({ range: at(cell.start), command }));
  });
  const onResults = entries
    .filter((entry) => entry.run?.canCertify && entry.queued === 0 && !stale.has(entry))
    .map((entry) => ({
      range: at(entry.start),
      command: action("Rerun with Certify", ServerCommand.evaluate, { range: rangeOf(document, entry), certify: true }),
    }));
  return onCells.concat(onResults);
}
