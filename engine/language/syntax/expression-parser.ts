import { limits } from "../../runtime/limits";
import { longStep } from "../../runtime/long-step";
import type { Assignment, CommandKeyword, For, Identifier, Node, OpeningBracket, Quote, SyntaxProblem } from "./ast";
import { Cursor } from "./cursor";
import { closerOf, level, startsExpression, type TokenType } from "./operators";
import { namesIn, targetFault } from "./targets";
import type { Tokens } from "./tokens";

export class NestedTooDeeply extends Error {}

const operandOptional = new Set(["break", "continue", "return", "throw", "step"]);

/** A Pratt parser for one statement. It reads on after a problem, so that editor features get a useful tree. */
export class ExpressionParser extends Cursor {
  /** Whether line breaks were ignored in wait for a keyword, such as `then`, that never came. */
  ranOn = false;
  private depth = 0;
  /** The depth of the deepest node of the expression being read; it grows when that becomes an operand. */
  private deepest = 0;
  private unclosedBracket?: SyntaxProblem;
  /** The token that ended the last header, which may stand on a new line. */
  private follower = "";

  constructor(
    tokens: Tokens,
    index: number,
    private readonly recovering: boolean,
  ) {
    super(tokens, index);
  }

  /** Reads `a, b, c`, in which any item may be missing, or a single expression. */
  commaList(): Node {
    const first = this.peekRequired().text === "," ? this.empty(this.start) : this.expression(level.item);
    if (first.kind !== "empty" && this.peek().text !== ",") return first;
    const items = [first];
    do {
      this.advance();
      items.push(this.optionalExpression(level.item));
    } while (this.peek().text === ",");
    return { kind: "commas", start: first.start, end: this.previousEnd, items };
  }

  private empty(at: number): Node {
    return { kind: "empty", start: at, end: at };
  }

  private optionalExpression(at: number): Node {
    return startsExpression(this.peek()) ? this.expression(at) : this.empty(this.previousEnd);
  }

  private expression(at: number): Node {
    const deepestOutside = this.deepest;
    this.deepest = this.depth++;
    this.deepen();
    let left = this.operand(at);
    for (let type = this.peek(); type.precedence > at && type.role !== "clause"; type = this.peek()) {
      left = this.continuation(left, type);
    }
    this.depth--;
    this.deepest = Math.max(this.deepest, deepestOutside);
    return left;
  }

  private deepen(): void {
    if (++this.deepest > limits.nesting) throw new NestedTooDeeply();
  }

  private operand(at: number): Node {
    const type = this.peekRequired();
    if (!startsExpression(type)) return this.expected("an expression");
    if (type.role === "name") return this.name();
    const { tokens, start } = this;
    const index = this.advance();
    const end = tokens.end(index);
    switch (type.role) {
      case "integer":
        return { kind: "integer", start, end, value: integerValue(tokens.spelling(index)) };
      case "float":
        return { kind: "float", start, end, ...floatValue(tokens.spelling(index)) };
      case "string":
        return { kind: "string", start, end, value: tokens.values.get(index) ?? "" };
      case "open":
        return this.bracketed(index);
      case "operator": {
        // In `a^-b*c` the minus reaches no further than the power would.
        const operand = this.expression(Math.max(at, type.prefix ?? 0));
        return { kind: "prefix", start, end: this.previousEnd, operator: type.text, operand };
      }
      case "command": {
        const keyword = type.text as CommandKeyword;
        const reach = keyword === "catch" ? level.body : Math.max(at, level.body);
        const operand = operandOptional.has(keyword) ? this.optionalExpression(level.body) : this.expression(reach);
        return { kind: "command", start, end: this.previousEnd, keyword, operand };
      }
      case "quote": {
        const name = this.name(true);
        return { kind: "quote", start, end: name.end, keyword: type.text as Quote["keyword"], name };
      }
      case "construct":
        return this.construct(type.text, start);
      default:
        return { kind: "invalid", start, end };
    }
  }

  /** Only a `quoted` name can be an operator, whose spelling the lexer may have mended. */
  private name(quoted = false): Identifier {
    if (this.peekRequired().role !== "name") return { ...this.expected("a name"), kind: "identifier", name: "" };
    const { tokens, start } = this;
    const index = this.advance();
    const name = (quoted ? tokens.values.get(index) : undefined) ?? tokens.spelling(index);
    return { kind: "identifier", start, end: tokens.end(index), name };
  }

  private continuation(left: Node, type: TokenType): Node {
    const { start } = left;
    const operator = type.text;
    if (type.role === "postfix") {
      this.deepen();
      return { kind: "postfix", start, end: this.tokens.end(this.advance()), operator, operand: left };
    }
    if (type.infix === undefined || operator === "SPACE") {
      this.deepen();
      if (operator === "SPACE") this.advance();
      const right = this.expression(level.adjacentOperand);
      return { kind: "adjacent", start, end: this.previousEnd, left, right };
    }
    const operatorStart = this.tokens.start(this.advance());
    if (operator === "." || operator === ".?") {
      this.deepen();
      const key = this.name();
      return { kind: "member", start, end: key.end, operator, object: left, key };
    }
    if (type.precedence === level.assignment && operator !== "=>" && operator !== ">>") {
      this.deepen();
      return operator === "->" ? this.lambda(left) : this.assignment(left, type, operatorStart);
    }
    const right = this.expression(type.infix);
    return { kind: "binary", start, end: this.previousEnd, operator, operatorStart, left, right };
  }

  private lambda(head: Node): Node {
    const parameters = namesIn(head);
    if (!parameters) this.report(head, "expected a name, or names in parentheses, before '->'");
    const body = this.expression(level.assignment - 1);
    const variadic = head.kind === "identifier";
    return { kind: "lambda", start: head.start, end: this.previousEnd, parameters: parameters ?? [], variadic, body };
  }

  private assignment(target: Node, { role, text }: TokenType, operatorStart: number): Node {
    const fault = targetFault(target, text);
    if (fault) this.report(target, fault);
    const value = this.expression(level.assignment - 1);
    const { start } = target;
    const end = this.previousEnd;
    if (role === "augmented")
      return { kind: "augmented", start, end, operator: text.slice(0, -1), operatorStart, target, value };
    return { kind: "assignment", start, end, operator: text as Assignment["operator"], operatorStart, target, value };
  }

  private bracketed(opener: number): Node {
    const { tokens } = this;
    const bracket = tokens.type(opener).text as OpeningBracket;
    const closer = tokens.partner(opener);
    const outside = this.lineBreaks;
    this.lineBreaks = closer < 0 ? "guessed" : "ignored";
    const body = this.bracketBody(bracket, closer);
    if (closer >= 0) this.advance();
    else this.reportUnclosed(opener);
    this.lineBreaks = outside;
    return { kind: "bracketed", start: tokens.start(opener), end: this.previousEnd, bracket, body };
  }

  private endsBrackets(closer: number): boolean {
    return closer >= 0 ? this.index === closer : this.peek().role === "end" || this.peek().role === "close";
  }

  private bracketBody(bracket: string, closer: number): Node | undefined {
    let items: Node[] | undefined;
    while (!this.endsBrackets(closer)) {
      if (this.peek().text === "else" && items) {
        this.report(this.tokens.span(this.index), "this 'else' has no 'if', as the ';' before it ended the statement");
      }
      const item = this.commaList();
      if (!items && this.index === closer) return item;
      (items ??= []).push(item);
      if (this.accept(";")) {
        if (this.endsBrackets(closer)) items.push(this.empty(this.previousEnd));
      } else if (!this.endsBrackets(closer)) {
        this.expected(`'${closerOf.get(bracket)}'`);
        this.advance();
      }
    }
    return !items || items.length < 2
      ? items?.[0]
      : { kind: "block", start: items[0].start, end: this.previousEnd, items };
  }

  private reportUnclosed(opener: number): void {
    const bracket = this.tokens.type(opener).text;
    const closer = closerOf.get(bracket);
    if (this.peek().role === "close") {
      this.expected(`'${closer}'`);
      if (this.tokens.partner(this.index) < 0) this.advance();
    } else if (!this.unclosedBracket && !this.tokens.problems.has(this.index - 1)) {
      // Whatever else is missing at the end, the innermost open bracket explains it best.
      const message = `this '${bracket}' is never closed; expected '${closer}'`;
      this.unclosedBracket = { ...this.tokens.span(opener), message, incomplete: true };
      if (!this.error || this.error.incomplete) this.error = this.unclosedBracket;
    }
  }

  private clause(keyword: string, at: number): Node | undefined {
    return this.accept(keyword) ? this.expression(at) : undefined;
  }

  /** Reads the part of a construct before a keyword that must come, so that no line break can end it. */
  private header<T>(read: () => T, ...followers: string[]): T {
    const outside = this.lineBreaks;
    if (outside === "ends") this.lineBreaks = this.recovering ? "guessed" : "ignored";
    const wasRunningOn = this.ranOn;
    this.ranOn ||= outside === "ends";
    const parts = read();
    if (followers.includes(this.peek().text)) this.ranOn = wasRunningOn;
    else this.expected(followers.map((keyword) => `'${keyword}'`).join(" or "));
    this.follower = this.peek().text;
    this.lineBreaks = outside;
    return parts;
  }

  private clauseAfterHeader(keyword: string): Node | undefined {
    if (this.follower !== keyword) return undefined;
    this.advance();
    return this.expression(level.body);
  }

  private loopBody(): { listClause?: Node; doClause?: Node } {
    const listClause = this.clauseAfterHeader("list");
    return { listClause, doClause: listClause ? this.clause("do", level.body) : this.clauseAfterHeader("do") };
  }

  private construct(keyword: string, start: number): Node {
    switch (keyword) {
      case "if": {
        const condition = this.header(() => this.expression(level.body), "then");
        const thenClause = this.clauseAfterHeader("then") ?? this.expected("'then'");
        const elseClause = this.clause("else", level.body);
        return { kind: "if", start, end: this.previousEnd, condition, thenClause, elseClause };
      }
      case "while": {
        const condition = this.header(() => this.expression(level.body), "do", "list");
        const body = this.loopBody();
        return { kind: "while", start, end: this.previousEnd, condition, ...body };
      }
      case "for": {
        const range = this.header(() => this.forHeader(), "do", "list");
        const body = this.loopBody();
        return { kind: "for", start, end: this.previousEnd, ...range, ...body };
      }
      case "try": {
        const body = this.expression(level.body);
        const thenClause = this.clause("then", level.body);
        const elseClause = this.clause("else", level.body);
        return { kind: "try", start, end: this.previousEnd, body, thenClause, elseClause };
      }
      default: {
        const type = this.expression(level.header);
        const ofClause = this.clause("of", level.header);
        const fromClause = this.clause("from", level.header);
        return { kind: "new", start, end: this.previousEnd, type, ofClause, fromClause };
      }
    }
  }

  private forHeader(): Pick<For, "variable" | "inClause" | "fromClause" | "toClause" | "whenClause"> {
    const variable = this.name();
    const inClause = this.clause("in", level.header);
    const fromClause = inClause ? undefined : this.clause("from", level.header);
    const toClause = inClause ? undefined : this.clause("to", level.header);
    return { variable, inClause, fromClause, toClause, whenClause: this.clause("when", level.header) };
  }
}

const digits = [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n];

function integerValue(spelling: string): bigint {
  if (spelling.length === 1) return digits[spelling.charCodeAt(0) - 48];
  if (spelling.length > 300_000) return longStep((text: string) => BigInt(text), spelling);
  return spelling.length < 14 ? BigInt(Number(spelling)) : BigInt(spelling);
}

function floatValue(spelling: string): { value: number; precision?: number } {
  const precision = /p(\d+)/.exec(spelling);
  const value = Number(spelling.replace(/p\d+/, "").replace("\u2212", "-"));
  return precision ? { value, precision: Number(precision[1]) } : { value };
}
