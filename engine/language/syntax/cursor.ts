import { smallStep } from "../../runtime/interruption";
import type { Invalid, Span, SyntaxProblem } from "./ast";
import { startsExpression, type TokenType } from "./operators";
import { code, type Tokens, tokenTypes } from "./tokens";

/**
 * What a line break does where an expression could end. It `ends` the expression at top level, and is `ignored` inside
 * brackets and before a keyword that must come. Where that bracket or keyword is missing it is `guessed`: it ends the
 * expression if the next line looks like a new statement, so that one fault does not swallow the rest of the file.
 */
export type LineBreaks = "ends" | "ignored" | "guessed";

/** The parser's place among the tokens of one statement, and the first problem it has met there. */
export class Cursor {
  error?: SyntaxProblem;
  lineBreaks: LineBreaks = "ends";
  private readonly first: number;
  private readonly margin: number;

  constructor(
    readonly tokens: Tokens,
    public index: number,
  ) {
    this.first = index;
    this.margin = Math.max(0, tokens.indent(index));
  }

  get start(): number {
    return this.tokens.start(this.index);
  }

  get previousEnd(): number {
    return this.index === this.first ? this.start : this.tokens.end(this.index - 1);
  }

  /** The next token, where an expression could end. A line break that ends it reads as the end of the input. */
  peek(): TokenType {
    if (this.lineBreaks === "ends" && this.tokens.indent(this.index) >= 0) return tokenTypes[code.end];
    return this.peekRequired();
  }

  /** The next token, where one has to come. */
  peekRequired(): TokenType {
    const type = this.tokens.type(this.index);
    if (this.lineBreaks !== "guessed") return type;
    const indent = this.tokens.indent(this.index);
    return indent >= 0 && indent <= this.margin && startsExpression(type) ? tokenTypes[code.end] : type;
  }

  /** Steps over a token and returns its index. */
  advance(): number {
    smallStep();
    const { problems } = this.tokens;
    if (problems.size > 0) this.error ??= problems.get(this.index);
    return this.index++;
  }

  accept(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.advance();
    return true;
  }

  report({ start, end }: Span, message: string): void {
    this.error ??= { start, end, message };
  }

  /** Reports that `what` should come next, and returns a node to stand for it. */
  expected(what: string): Invalid {
    const { tokens, index } = this;
    if (this.peekRequired().role === "end") {
      const message = `expected ${what} after ${this.describe(index - 1)}`;
      this.error ??= { ...tokens.span(index - 1), message, incomplete: true };
    } else {
      this.error ??= tokens.problems.get(index);
      this.report(tokens.span(index), `expected ${what}, but found ${this.describe(index)}`);
    }
    return { kind: "invalid", start: this.previousEnd, end: this.previousEnd };
  }

  describe(index: number): string {
    const { role, text } = this.tokens.type(index);
    if (role === "name") return `'${this.tokens.spelling(index).slice(0, 40)}'`;
    if (["integer", "float", "string", "invalid", "end"].includes(role)) return text;
    return /^[a-z]/i.test(text) ? `the keyword '${text}'` : `'${text}'`;
  }
}
