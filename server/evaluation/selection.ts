import type { Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Span, Statement } from "../../engine/language/syntax/ast";
import { analysisOf } from "../analysis";
import type { Location } from "../protocol";

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function spanOf(document: TextDocument, range: Range): Span {
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  return { start: Math.min(from, to), end: Math.max(from, to) };
}

/** A selection touches the statements that it overlaps. A cursor touches the one it is in, or the nearest on its line. */
export function statementsTouched(document: TextDocument, range?: Range): readonly Statement[] {
  const { statements } = analysisOf(document).program;
  if (!range) return statements;
  const { start, end } = spanOf(document, range);
  if (start < end) return statements.filter((statement) => statement.start < end && start < statement.end);
  const { line } = range.start;
  const from = document.offsetAt({ line, character: 0 });
  const onLine = statements.filter((found) => found.end > from && document.positionAt(found.start).line <= line);
  const nearest = onLine.findLast((statement) => statement.start <= start) ?? onLine.at(0);
  return nearest ? [nearest] : [];
}

/** A cell as the range to evaluate, which leaves out the tail of a statement that began in the cell above. */
export function cellRange(document: TextDocument, cell: Span, inside: readonly Span[]): Range {
  return rangeOf(document, inside.length > 0 ? { start: inside[0].start, end: inside.at(-1)!.end } : cell);
}

export function locate(document: TextDocument, range: Range): Location {
  const { program, cells } = analysisOf(document);
  const span = spanOf(document, range);
  const touched = statementsTouched(document, range);
  const firstFrom = (offset: number): Location["nextCell"] => {
    const statement = program.statements.find(({ start }) => start >= offset);
    return statement && document.positionAt(statement.start);
  };
  const cell = cells.findLast(({ start }) => start <= span.start) ?? cells[0];
  const inside = program.statements.filter(({ start }) => cell.start <= start && start < cell.end);
  return {
    statements: touched.length > 0 ? cellRange(document, span, touched) : undefined,
    nextStatement: firstFrom(touched.at(-1)?.end ?? span.end),
    cell: cellRange(document, cell, inside),
    above: cell.start > 0 ? rangeOf(document, { start: 0, end: cell.start }) : undefined,
    nextCell: firstFrom(cell.end),
  };
}
