import type { Span } from "../../engine/language/syntax/ast";
import { countWhile } from "../../engine/language/syntax/tokens";
import type { Run } from "./run";

/** A statement that has been asked to run, followed through edits. */
export class Entry {
  /** The statement's text in the document now; undefined while no statement answers to this entry. */
  text: string | undefined;
  /** Its text when it was last asked to run, by which it is recognised after a move. */
  knownAs: string;
  /** The run on show. */
  run?: Run;
  /** How many requests are waiting to run it. */
  queued = 0;

  constructor(
    public start: number,
    public end: number,
    text: string,
  ) {
    this.text = this.knownAs = text;
  }
}

/** The part of an edit that changes something. An editor that sends whole documents needs this to keep any place. */
function narrowed(text: string, { start, end }: Span, inserted: string): Span & { length: number } {
  let [from, to] = [0, inserted.length];
  while (start < end && from < to && text[start] === inserted[from]) [start, from] = [start + 1, from + 1];
  while (start < end && from < to && text[end - 1] === inserted[to - 1]) [end, to] = [end - 1, to - 1];
  return { start, end, length: to - from };
}

/** Keeps each entry with its statement, as statements are edited, moved, broken and mended. */
export class Ledger {
  private entries: Entry[] = [];
  private byStatement = new Map<Span, Entry>();
  private placed: readonly Entry[] = [];
  /** The text that is new since the last `align`. A moved statement can turn up only there. */
  private inserted: { start: number; end: number }[] = [];
  private statements: readonly Span[] = [];
  private text = "";

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** Notes that `replaced`, a part of `text`, becomes `replacement`. */
  edit(text: string, replaced: Span, replacement: string): void {
    if (this.isEmpty) return;
    const { start, end, length } = narrowed(text, replaced, replacement);
    const shift = length - (end - start);
    for (const span of this.entries.concat(this.inserted as Entry[])) {
      if (span.end <= start) continue;
      const swallowed = span.start >= start && span.end <= end && span.end - span.start < end - start;
      span.start = span.start >= end ? span.start + shift : Math.min(span.start, start);
      span.end = swallowed ? span.start : span.end >= end ? span.end + shift : start;
    }
    if (length > 0) this.inserted.push({ start, end: start + length });
  }

  /** Matches entries with the statements of the current text, and returns those that have one, in order. */
  align(text: string, statements: readonly Span[]): readonly Entry[] {
    if (statements === this.statements) return this.placed;
    [this.text, this.statements, this.byStatement] = [text, statements, new Map()];
    const moved = new Map<string, Span[]>();
    for (const statement of this.inserted.splice(0).flatMap((span) => this.overlapping(span))) {
      const same = moved.get(this.textOf(statement));
      if (same) same.push(statement);
      else moved.set(this.textOf(statement), [statement]);
    }
    const searches = [
      (entry: Entry): Span[] => this.overlapping(entry).filter((found) => this.textOf(found) === entry.knownAs),
      (entry: Entry): Span[] => moved.get(entry.knownAs) ?? [],
      (entry: Entry): Span[] => this.overlapping(entry),
    ];
    let homeless = this.entries;
    for (const search of searches) homeless = homeless.filter((entry) => !this.attach(entry, search(entry)));
    for (const entry of homeless) entry.text = undefined;
    return this.sort();
  }

  /** The entries of these statements of the aligned text, new where need be. Deleted statements are now forgotten. */
  enter(statements: readonly Span[]): Entry[] {
    const entered = statements.map((statement) => {
      const entry =
        this.byStatement.get(statement) ?? new Entry(statement.start, statement.end, this.textOf(statement));
      this.byStatement.set(statement, entry);
      entry.knownAs = this.textOf(statement);
      return entry;
    });
    const swallowed = this.entries.filter((entry) => entry.text === undefined && entry.start < entry.end);
    this.entries = this.sort().concat(swallowed);
    return entered;
  }

  private sort(): readonly Entry[] {
    return (this.placed = this.statements.flatMap((statement) => this.byStatement.get(statement) ?? []));
  }

  private attach(entry: Entry, candidates: readonly Span[]): boolean {
    const statement = candidates.find((candidate) => !this.byStatement.has(candidate));
    if (!statement) return false;
    this.byStatement.set(statement, entry);
    [entry.start, entry.end, entry.text] = [statement.start, statement.end, this.textOf(statement)];
    return true;
  }

  private overlapping({ start, end }: Span): Span[] {
    const { statements } = this;
    if (start >= end) return [];
    const first = countWhile(statements.length, (index) => statements[index].end <= start);
    const afterLast = countWhile(statements.length, (index) => statements[index].start < end);
    return statements.slice(first, afterLast);
  }

  private textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
