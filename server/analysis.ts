import type { Position, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Program, Span } from "../engine/language/syntax/ast";
import { type Bindings, resolveBindings } from "../engine/language/syntax/bindings";
import { type Cell, findCells } from "../engine/language/syntax/cells";
import { LineMap } from "../engine/language/syntax/line-map";
import { parseWithTokens } from "../engine/language/syntax/parser";
import type { Tokens } from "../engine/language/syntax/tokens";

/** What is known about one version of a document without running it. It does not change when the document does. */
export class Analysis {
  readonly program: Program;
  readonly tokens: Tokens;
  readonly cells: readonly Cell[];
  readonly lines: LineMap;
  private resolved?: Bindings;

  constructor(
    readonly uri: string,
    readonly version: number,
    readonly text: string,
  ) {
    ({ program: this.program, tokens: this.tokens } = parseWithTokens(text));
    this.cells = findCells(text, this.tokens);
    this.lines = new LineMap(text);
  }

  get bindings(): Bindings {
    return (this.resolved ??= resolveBindings(this.program));
  }

  offsetAt(position: Position): number {
    return this.lines.offsetAt(position);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.lines.positionAt(start), end: this.lines.positionAt(end) };
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

const cache = new WeakMap<TextDocument, Analysis>();

/** Parses each version of a document once, for all features. */
export function analysisOf(document: TextDocument): Analysis {
  let analysis = cache.get(document);
  if (analysis?.version !== document.version || analysis.text !== document.getText()) {
    analysis = new Analysis(document.uri, document.version, document.getText());
    cache.set(document, analysis);
  }
  return analysis;
}
