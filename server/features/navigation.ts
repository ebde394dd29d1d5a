import { type DocumentHighlight, DocumentHighlightKind, type Location, type Position } from "vscode-languageserver";
import type { Span } from "../../engine/language/syntax/ast";
import { type Occurrence, occurrenceAt, occurrencesOf } from "../../engine/language/syntax/bindings";
import type { Analysis } from "../analysis";

/** Scripts reuse global names, so for those it is the latest definition above. For a local it is the declaration. */
export function definitionFor({ binding, node }: Occurrence): Occurrence | undefined {
  const { definitions, kind } = binding;
  // In `I = I + J` the second `I` is the one from before.
  const precedes = (other: Occurrence): boolean =>
    other.node === node || (other.node.start < node.start && (other.assignment?.end ?? 0) <= node.start);
  return (kind === "global" ? definitions.findLast(precedes) : undefined) ?? definitions.at(0);
}

const locate = (analysis: Analysis, span: Span): Location => ({ uri: analysis.uri, range: analysis.rangeOf(span) });

function occurrenceUnder(analysis: Analysis, position: Position): Occurrence | undefined {
  return occurrenceAt(analysis.bindings, analysis.offsetAt(position));
}

/** The definition of a name, and each method that the script installs on it. */
export function definitions(analysis: Analysis, position: Position): Location[] {
  const occurrence = occurrenceUnder(analysis, position);
  if (!occurrence) return [];
  const spans = [definitionFor(occurrence)?.node, ...occurrence.binding.installations.map(({ target }) => target)];
  return spans.flatMap((span) => (span ? locate(analysis, span) : []));
}

const defines = ({ role }: Occurrence): boolean => role === "write" || role === "generator";

export function references(analysis: Analysis, position: Position, includeDefinitions: boolean): Location[] {
  const occurrences = occurrencesOf(analysis.bindings, occurrenceUnder(analysis, position)?.binding);
  return occurrences.filter((each) => includeDefinitions || !defines(each)).map(({ node }) => locate(analysis, node));
}

/** They are asked for at every move of the cursor, and a pasted polynomial names a variable a million times. */
const mostHighlights = 5000;

export function highlights(analysis: Analysis, position: Position): DocumentHighlight[] {
  const occurrences = occurrencesOf(analysis.bindings, occurrenceUnder(analysis, position)?.binding);
  return occurrences.slice(0, mostHighlights).map((occurrence) => ({
    range: analysis.rangeOf(occurrence.node),
    kind: defines(occurrence) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
