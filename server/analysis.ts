import type { Position, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Program, Span } from "../engine/language/syntax/ast";
import { type Bindings, resolveBindings } from "../engine/language/syntax/bindings";
import { type Cell, findCells } from "../engine/language/syntax/cells";
import { LineMap } from "../engine/language/syntax/line-map";
import { parseWithTokens } from "../engine/language/syntax/parser";
import type { Parsed } from "../engine/language/syntax/reuse";
import type { Tokens } from "../engine/language/syntax/tokens";

/** What is known about one version of a document without running it. */
export class Analysis {
  readonly program: Program;
  readonly tokens: Tokens;
  private readonly parsed: Parsed;
  private resolved?: Bindings;
  /** The latest bindings of an earlier version, until this one has its own. */
  private inherited?: Bindings;
  private foundCells?: readonly Cell[];
  private lineMap?: LineMap;

  /** It takes over what an edit left unchanged in `earlier`, whose trees and bindings must not be read again. */
  constructor(
    readonly uri: string,
    readonly version: number,
    readonly text: string,
    earlier?: Analysis,
  ) {
    this.parsed = parseWithTokens(text, earlier?.parsed);
    ({ program: this.program, tokens: this.tokens } = this.parsed);
    this.inherited = earlier?.resolved ?? earlier?.inherited;
  }

  get bindings(): Bindings {
    this.resolved ??= resolveBindings(this.program, this.inherited);
    this.inherited = undefined;
    return this.resolved;
  }

  get cells(): readonly Cell[] {
    return (this.foundCells ??= findCells(this.text, this.tokens));
  }

  get lines(): LineMap {
    return (this.lineMap ??= new LineMap(this.text));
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

/** Parses each version of a document once, for all features. None may keep the result past an edit. */
export function analysisOf(document: TextDocument): Analysis {
  let analysis = cache.get(document);
  if (analysis?.version !== document.version || analysis.text !== document.getText()) {
    analysis = new Analysis(document.uri, document.version, document.getText(), analysis);
    cache.set(document, analysis);
  }
  return analysis;
}
