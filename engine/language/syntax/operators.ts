/**
 * How a token binds. The parser reads at a level, and a token continues the expression on its left when its
 * `precedence` is above that level. The numbers are those that Macaulay2's `seeParsing()` reports.
 */
export interface TokenType {
  /** The spelling of an operator or keyword; otherwise a description. */
  readonly text: string;
  readonly role:
    | "name"
    | "integer"
    | "float"
    | "string"
    | "operator"
    | "postfix"
    | "augmented"
    | "open"
    | "close"
    | "separator"
    | "construct"
    | "command"
    | "quote"
    | "clause"
    | "invalid"
    | "end";
  readonly precedence: number;
  /** The level at which the right operand is read: one less than `precedence` makes it right-associative. */
  readonly infix?: number;
  /** The level at which the operand of a prefix use is read. */
  readonly prefix?: number;
}

/** The levels that the parser names. */
export const level = {
  statement: 8,
  item: 10,
  body: 12,
  assignment: 14,
  header: 16,
  adjacentOperand: 59,
  adjacent: 60,
} as const;

function types(
  role: TokenType["role"],
  texts: string,
  precedence: number,
  infix?: number,
  prefix?: number,
): TokenType[] {
  return texts.split(" ").map((text) => ({ text, role, precedence, infix, prefix }));
}

const augmentable = "+ - * / // % ** ++ .. ..< << >> @ @@ \\ \\\\ ^ ^** ^^ _ | |- || & <==> ===> ==>";

/** Every operator and keyword. */
export const spelledTypes: readonly TokenType[] = [
  types("close", ") ] } |>", 6),
  types("separator", ";", level.statement),
  types("separator", ",", level.item),
  types("clause", "do else list then", level.body),
  types("operator", "-> := <- = => >>", level.assignment, 13),
  types("augmented", augmentable.replace(/\S+/g, "$&="), level.assignment, 13),
  types("clause", "from in of to when", level.header),
  types("operator", "<<", 18, 18, 18),
  types("operator", "|-", 20, 19, 20),
  types("operator", "===>", 22, 21),
  types("operator", "<===", 22, 21, 22),
  types("operator", "<==>", 24, 23),
  types("operator", "==>", 26, 25),
  types("operator", "<==", 26, 25, 26),
  types("operator", "or", 28, 27),
  types("operator", "xor", 30, 29),
  types("operator", "and", 32, 31),
  types("operator", "not", 34, undefined, 34),
  types("operator", "!= =!= == ===", 36, 35),
  types("operator", "< <= > >= ?", 36, 35, 36),
  types("operator", "||", 38, 38),
  types("operator", ":", 40, 39),
  types("operator", "|", 42, 42),
  types("operator", "^^", 44, 44),
  types("operator", "&", 46, 46),
  types("operator", ".. ..<", 48, 48),
  types("operator", "++", 50, 50),
  types("operator", "+ -", 50, 50, 50),
  types("operator", "**", 52, 52),
  types("open", "[ <|", 54),
  types("operator", "\\ \\\\", 56, 55),
  types("operator", "% / //", 56, 56),
  types("operator", "*", 56, 56, 56),
  types("operator", "@", 58, 57),
  types("open", "( {", level.adjacent),
  types("construct", "if try while for new", level.adjacent),
  types("command", "break continue return throw catch shield step", level.adjacent),
  types("command", "time timing elapsedTime elapsedTiming", level.adjacent),
  types("quote", "global local symbol threadVariable", level.adjacent),
  types("operator", "SPACE", level.adjacent, level.adjacentOperand),
  types("postfix", "(*)", 62),
  types("operator", "@@", 64, 64),
  types("postfix", "^* _* ~", 66),
  types("operator", "#? . .? ^ ^** _", 68, 68),
  types("operator", "#", 68, 68, level.adjacentOperand),
  types("postfix", "!", 70),
].flat();

export const keywords: ReadonlySet<string> = new Set(
  spelledTypes.map((type) => type.text).filter((text) => /^[a-z]/i.test(text)),
);

export const closerOf: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["{", "}"],
  ["[", "]"],
  ["<|", "|>"],
]);

export function startsExpression(type: TokenType): boolean {
  switch (type.role) {
    case "operator":
      return type.prefix !== undefined;
    case "postfix":
    case "augmented":
    case "close":
    case "separator":
    case "clause":
    case "end":
      return false;
    default:
      return true;
  }
}
