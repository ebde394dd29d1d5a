import { limits } from "../../runtime/limits";
import type { Node, Program, Statement, SyntaxProblem } from "./ast";
import { ExpressionParser, NestedTooDeeply } from "./expression-parser";
import { tokenize } from "./lexer";
import { level } from "./operators";
import { type Parsed, Reuse } from "./reuse";

/** Takes linear time and never throws: a statement with a problem carries it, and the next is read afresh. */
export function parse(text: string): Program {
  return parseWithTokens(text).program;
}

/** Whether more lines could complete `text`, so that a prompt should wait for them. */
export function isIncomplete(text: string): boolean {
  return parse(text).errors.at(0)?.incomplete === true;
}

/** Given the parse of an earlier version, it takes over the trees of unchanged statements, which spoils that parse. */
export function parseWithTokens(text: string, earlier?: Parsed): Parsed {
  if (text.length > limits.sourceCharacters) {
    const error = {
      start: 0,
      end: 0,
      message: `the text is longer than the limit of ${limits.sourceCharacters} characters`,
    };
    const statement = { start: 0, end: text.length, expression: invalid(0, 0), silent: false, error };
    return {
      program: { statements: [statement], errors: [error] },
      tokens: tokenize(""),
      firstTokens: [0, 0],
    };
  }
  const tokens = tokenize(text);
  const reuse = earlier && new Reuse(earlier, tokens);
  const statements: Statement[] = [];
  const errors: SyntaxProblem[] = [];
  const firstTokens: number[] = [];
  // Tokens before this one were overrun by a construct that never found its keyword. None is overrun twice.
  let overrun = 0;
  for (let index = 0; index < tokens.length - 1;) {
    firstTokens.push(index);
    const kept = index < overrun ? undefined : reuse?.statementAt(index);
    if (reuse && kept) {
      statements.push(kept);
      index = reuse.index;
      continue;
    }
    let parser = new ExpressionParser(tokens, index, index < overrun);
    let statement = readStatement(parser);
    if (parser.ranOn && index >= overrun) {
      overrun = parser.index;
      const incomplete = statement.error?.incomplete;
      parser = new ExpressionParser(tokens, index, true);
      statement = readStatement(parser);
      if (statement.error) statement = { ...statement, error: { ...statement.error, incomplete } };
    }
    if (statement.error) errors.push(statement.error);
    statements.push(statement);
    index = parser.index;
  }
  firstTokens.push(tokens.length - 1);
  return { program: { statements, errors }, tokens, firstTokens };
}

const invalid = (start: number, end: number): Node => ({ kind: "invalid", start, end });

function readStatement(parser: ExpressionParser): Statement {
  const { tokens, start, index: first } = parser;
  let expression = invalid(start, start);
  try {
    if (tokens.type(first).role === "close" || tokens.type(first).role === "clause") parser.error = misplaced(parser);
    else expression = parser.commaList();
  } catch (error) {
    if (!(error instanceof NestedTooDeeply)) throw error;
    parser.report(tokens.span(parser.index - 1), `expressions are nested deeper than the limit of ${limits.nesting}`);
    const reached = parser.index;
    for (parser.index = first; parser.index < reached;) skipItem(parser);
    parser.lineBreaks = "ends";
  }
  if (parser.index === first) {
    expression = invalid(start, start);
    skipItem(parser);
  }
  if (parser.peek().text !== ";" && parser.peek().role !== "end") parser.error ??= misplaced(parser);
  while (parser.peek().text !== ";" && parser.peek().role !== "end") skipItem(parser);
  const silent = parser.accept(";");
  return { start, end: parser.previousEnd, expression, silent, error: parser.error };
}

function skipItem(parser: ExpressionParser): void {
  parser.index = Math.max(parser.index, parser.tokens.partner(parser.index)) + 1;
}

/** Words the problem of a token that can neither start nor continue the statement. */
function misplaced(parser: ExpressionParser): SyntaxProblem {
  const { tokens, index } = parser;
  const { role, text } = tokens.type(index);
  const span = tokens.span(index);
  if (role === "close") {
    const fix = { ...span, title: `Delete '${text}'`, replacement: "" };
    return { ...span, message: `this '${text}' closes nothing`, fix };
  }
  if (tokens.type(index + 1).precedence === level.assignment) {
    return { ...span, message: `'${text}' is a keyword, and cannot be a name` };
  }
  const advice =
    tokens.indent(index) >= 0 && index > 0
      ? `: the line break before it ended the statement. Move '${text}' up a line, or put the whole statement in parentheses`
      : "";
  return { ...span, message: `unexpected ${parser.describe(index).replace("the ", "")}${advice}` };
}
