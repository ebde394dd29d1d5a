import { type DocumentSymbol, type FoldingRange, FoldingRangeKind, SymbolKind } from "vscode-languageserver";
import type { Node, Span, Statement } from "../../engine/language/syntax/ast";
import { namesIn } from "../../engine/language/syntax/targets";
import type { Analysis } from "../analysis";
import { isFunctionValue } from "./names";

function abridged(analysis: Analysis, { start, end }: Span): string {
  const text = analysis.text.slice(start, Math.min(end, start + 60)).replace(/\s+/g, " ");
  return end > start + 60 ? `${text}…` : text;
}

function symbolKind(value: Node): SymbolKind {
  if (isFunctionValue(value)) return SymbolKind.Function;
  const makesType = value.kind === "new" && value.type.kind === "identifier" && value.type.name.endsWith("Type");
  return makesType ? SymbolKind.Class : SymbolKind.Variable;
}

function definedBy(analysis: Analysis, statement: Statement): DocumentSymbol[] {
  let node = statement.expression;
  while (node.kind === "command") node = node.operand;
  if (node.kind !== "assignment") return [];
  const { target, value, operator } = node;
  const symbol = (name: Span, kind: SymbolKind): DocumentSymbol => ({
    name: abridged(analysis, name),
    detail: abridged(analysis, value),
    kind,
    range: analysis.rangeOf(statement),
    selectionRange: analysis.rangeOf(name),
  });
  const names = namesIn(target);
  if (names) return names.map((name) => symbol(name, symbolKind(value)));
  return operator === ":=" && target.end > target.start ? [symbol(target, SymbolKind.Method)] : [];
}

/** A cell without the blank lines at its end. */
function trimmed(analysis: Analysis, cell: Span): Span {
  return { start: cell.start, end: cell.start + analysis.textOf(cell).trimEnd().length };
}

/** The cells, each with what its statements define. */
export function outline(analysis: Analysis): DocumentSymbol[] {
  const { statements } = analysis.program;
  let next = 0;
  return analysis.cells.flatMap((cell, index): DocumentSymbol[] => {
    const first = next;
    while (next < statements.length && statements[next].start < cell.end) next++;
    const children = statements.slice(first, next).flatMap((statement) => definedBy(analysis, statement));
    if (!cell.marked) return children;
    const end = Math.max(trimmed(analysis, cell).end, statements[next - 1]?.end ?? 0);
    const range = analysis.rangeOf({ start: cell.start, end });
    const selectionRange = { start: range.start, end: range.start };
    return [{ name: cell.title || `Cell ${index + 1}`, kind: SymbolKind.Module, range, selectionRange, children }];
  });
}

/** Cells, block comments, and brackets and strings that span lines. A line that starts by closing a bracket stays visible. */
export function foldingRanges(analysis: Analysis): FoldingRange[] {
  const { tokens, cells } = analysis;
  const byLine = new Map<number, FoldingRange>();
  const fold = (span: Span, kind?: FoldingRangeKind): void => {
    const { start, end } = analysis.rangeOf(span);
    if (end.line <= start.line || byLine.has(start.line)) return;
    byLine.set(start.line, { startLine: start.line, endLine: end.line, kind });
  };
  for (const cell of cells) if (cell.marked) fold(trimmed(analysis, cell), FoldingRangeKind.Region);
  for (const comment of tokens.comments) fold(comment, FoldingRangeKind.Comment);
  for (let index = 0; index < tokens.length; index++) {
    const closer = tokens.partner(index);
    if (tokens.type(index).role === "string") fold(tokens.span(index));
    if (closer <= index) continue;
    fold({ start: tokens.start(index), end: tokens.end(tokens.indent(closer) < 0 ? closer : closer - 1) });
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}
