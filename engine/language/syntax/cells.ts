import type { Span } from "./ast";
import { tokenize } from "./lexer";
import type { Tokens } from "./tokens";

/** Runs from its marker to the next. A statement belongs to the cell in which it starts. */
export interface Cell extends Span {
  readonly title: string;
  /** False for code before the first marker, and for a text with no marker. */
  readonly marked: boolean;
}

/** Markers inside strings and block comments do not count. Comments alone before the first marker make no cell. */
export function findCells(text: string, tokens: Tokens = tokenize(text)): Cell[] {
  const heads: Omit<Cell, "end">[] = [];
  for (const { start, end } of tokens.comments) {
    const marker = /^-- ?%%+/.exec(text.slice(start, end));
    if (!marker || (start > 0 && !"\r\n\ufeff".includes(text[start - 1]))) continue;
    heads.push({ start, title: text.slice(start + marker[0].length, end).trim(), marked: true });
  }
  if (heads.length === 0 || tokens.start(0) < heads[0].start) heads.unshift({ start: 0, title: "", marked: false });
  return heads.map((head, index) => ({ ...head, end: heads[index + 1]?.start ?? text.length }));
}
