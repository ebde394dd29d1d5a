import type { Span, SyntaxProblem } from "./ast";
import { level, spelledTypes, type TokenType } from "./operators";

const unspelled = (role: TokenType["role"], text: string, precedence: number = level.adjacent): TokenType => ({
  text,
  role,
  precedence,
  infix: undefined,
  prefix: undefined,
});

export const tokenTypes: readonly TokenType[] = [
  unspelled("end", "the end of the input", 0),
  unspelled("name", "a name"),
  unspelled("integer", "a number"),
  unspelled("float", "a number"),
  unspelled("string", "a string"),
  unspelled("invalid", "a stray character"),
  ...spelledTypes,
];

/** Indices into `tokenTypes`. */
export const code = { end: 0, name: 1, integer: 2, float: 3, string: 4, invalid: 5, firstSpelled: 6 } as const;

const fields = 5;

/** The tokens of a text, the last of which has the role `end`. They are packed, as a pasted polynomial has millions. */
export class Tokens {
  length = 0;
  readonly comments: Span[] = [];
  /** By token index. */
  readonly problems = new Map<number, SyntaxProblem>();
  /** The value of each string and the spelling of each quoted operator, by token index. */
  readonly values = new Map<number, string>();
  /** Five integers a token: type code, start, end, indent, partner. */
  private data: Int32Array;

  constructor(readonly text: string) {
    // Code has about one token in two characters. Pages that stay unused cost nothing.
    this.data = new Int32Array(fields * (2 + Math.min(text.length >> 1, 1 << 20)));
  }

  push(typeCode: number, start: number, end: number, indent: number): void {
    const at = this.length++ * fields;
    if (at === this.data.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[at] = typeCode;
    this.data[at + 1] = start;
    this.data[at + 2] = end;
    this.data[at + 3] = indent;
    this.data[at + 4] = -1;
  }

  pair(open: number, close: number): void {
    this.data[open * fields + 4] = close;
    this.data[close * fields + 4] = open;
  }

  type(index: number): TokenType {
    return tokenTypes[this.data[index * fields]];
  }

  code(index: number): number {
    return this.data[index * fields];
  }

  start(index: number): number {
    return this.data[index * fields + 1];
  }

  end(index: number): number {
    return this.data[index * fields + 2];
  }

  span(index: number): Span {
    return { start: this.start(index), end: this.end(index) };
  }

  spelling(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  /** The column of a token that begins its line; otherwise -1. */
  indent(index: number): number {
    return this.data[index * fields + 3];
  }

  /** The index of the matching bracket, or -1. */
  partner(index: number): number {
    return this.data[index * fields + 4];
  }

  /** Whether the `count` tokens from `index` on have no problem, and are those of `other` moved by `shift`. */
  repeats(index: number, other: Tokens, otherIndex: number, count: number, shift: number): boolean {
    if (index + count >= this.length) return false;
    const [own, theirs] = [this.data, other.data];
    for (let k = 0, i = index * fields, j = otherIndex * fields; k < count; k++, i += fields, j += fields) {
      if (own[i] !== theirs[j] || own[i + 1] !== theirs[j + 1] + shift || own[i + 2] !== theirs[j + 2] + shift)
        return false;
      if (own[i] === code.string && this.problems.has(index + k)) return false;
    }
    return true;
  }

  /** The index of the last token that starts before `offset`, or -1. */
  before(offset: number): number {
    return countWhile(this.length - 1, (index) => this.start(index) < offset) - 1;
  }
}

/** How many of the indices below `length` pass, given that those which pass come first. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
