import { type Hover, MarkupKind, type Position } from "vscode-languageserver";
import type { Span } from "../../engine/language/syntax/ast";
import { type Binding, isTopLevel, type Occurrence, occurrenceAt } from "../../engine/language/syntax/bindings";
import { catalog } from "../../engine/library/builtins";
import type { Entry } from "../../engine/library/declare/catalog";
import { optionNamed } from "../../engine/library/declare/options";
import {
  codeBlock,
  entryMarkdown,
  kindText,
  optionMarkdown,
  paragraphs,
} from "../../engine/library/reference/markdown";
import type { Analysis } from "../analysis";
import type { LiveState } from "../evaluation/live-state";
import { callSiteAt } from "./call-site";
import { builtinOf } from "./names";
import { definitionFor } from "./navigation";

const mostSignatures = 16;

export function builtinMarkdown(entry: Entry): string {
  return paragraphs(`**\`${entry.name}\`** · ${kindText(entry)}`, entryMarkdown(entry, mostSignatures));
}

export function hover(analysis: Analysis, position: Position, live: LiveState): Hover | null {
  const offset = analysis.offsetAt(position);
  const occurrence = occurrenceAt(analysis.bindings, offset);
  const shown = (value: string | undefined, span?: Span): Hover | null =>
    value ? { contents: { kind: MarkupKind.Markdown, value }, range: span && analysis.rangeOf(span) } : null;
  const ofName = (): Hover | null =>
    occurrence ? shown(nameMarkdown(analysis, occurrence, live), occurrence.node) : null;

  if (occurrence && offset < occurrence.node.end) return ofName();
  const result = shown(live.resultAt(analysis.uri, position));
  if (result) return result;
  const { tokens } = analysis;
  const token = tokens.before(offset + 1);
  const entry = token >= 0 && offset < tokens.end(token) ? catalog().find(tokens.type(token).text) : undefined;
  return entry ? shown(builtinMarkdown(entry), tokens.span(token)) : ofName();
}

function nameMarkdown(analysis: Analysis, occurrence: Occurrence, live: LiveState): string | undefined {
  const { node, binding, role } = occurrence;
  const entry = builtinOf(binding);
  const site = callSiteAt(analysis, node.start);
  const option = site?.builtin && site.option && optionNamed(site.builtin.options, site.option);
  if (site?.builtin && option) {
    const place = analysis.tokens.before(node.end) - site.firstToken;
    const isNamedValue = place === 2 && entry?.kind === "symbol";
    const ofValue = isNamedValue && `${entry.summary}\n\n---`;
    if (place === 0 || isNamedValue) return paragraphs(ofValue, optionMarkdown(site.builtin, option));
  }
  if (role === "key") return undefined;
  const current = isTopLevel(binding) ? live.variable(analysis.uri, node.name) : undefined;
  const value = current && codeBlock(`${current.name} : ${current.type}\n${current.text}`);
  return entry ? paragraphs(value, builtinMarkdown(entry)) : paragraphs(value, origin(analysis, occurrence));
}

function variableKind(binding: Binding, definition: Occurrence): string {
  if (binding.kind === "parameter") return "Parameter";
  if (definition.role === "generator") return "Ring variable";
  return binding.kind === "local" ? "Local variable" : "Global variable";
}

/** Where the script defines the variable, with the comment above that line. */
function origin(analysis: Analysis, occurrence: Occurrence): string | undefined {
  const definition = definitionFor(occurrence);
  if (!definition) return undefined;
  const { line } = analysis.lines.positionAt(definition.node.start);
  const text = analysis.lines.lineText(line).trim();
  const source = [...commentAbove(analysis, line), text.length > 160 ? `${text.slice(0, 160)} …` : text];
  return paragraphs(
    `${variableKind(occurrence.binding, definition)}, from line ${line + 1}:`,
    codeBlock(source.join("\n")),
  );
}

function commentAbove({ lines }: Analysis, line: number): string[] {
  const comment: string[] = [];
  for (let above = line - 1; above >= 0 && comment.length < 12; above--) {
    const text = lines.lineText(above).trim();
    if (!/^--(?! ?%%)/.test(text)) break;
    comment.unshift(text.slice(0, 200));
  }
  return comment;
}
