/**
 * The syntax tree. Offsets count UTF-16 code units, and `end` is exclusive.
 *
 * Depth: a pasted polynomial is a chain of `binary` nodes nested through `left`, of any length. Every other edge counts
 * against `limits.nesting`. So code may recurse into any child except `Binary.left`, for which it uses `leftChain`.
 */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Node =
  | IntegerLiteral
  | FloatLiteral
  | StringLiteral
  | Identifier
  | Binary
  | Adjacent
  | Prefix
  | Postfix
  | Member
  | Assignment
  | AugmentedAssignment
  | Lambda
  | Bracketed
  | CommaList
  | Block
  | Empty
  | If
  | While
  | For
  | Try
  | New
  | Quote
  | Command
  | Invalid;

export interface IntegerLiteral extends Span {
  readonly kind: "integer";
  readonly value: bigint;
}

export interface FloatLiteral extends Span {
  readonly kind: "float";
  readonly value: number;
  /** The bits asked for, as in `1.5p100`. */
  readonly precision?: number;
}

export interface StringLiteral extends Span {
  readonly kind: "string";
  readonly value: string;
}

export interface Identifier extends Span {
  readonly kind: "identifier";
  readonly name: string;
}

/** Any infix operator without a node of its own, `and`, `or`, `xor`, `=>`, `>>`, `#`, `#?` and `..` among them. */
export interface Binary extends Span {
  readonly kind: "binary";
  readonly operator: string;
  readonly operatorStart: number;
  readonly left: Node;
  readonly right: Node;
}

/** `f x`, `f(x, y)`, `R[x]`, and the spelt-out `f SPACE x`. */
export interface Adjacent extends Span {
  readonly kind: "adjacent";
  readonly left: Node;
  readonly right: Node;
}

/** One of `- + * # not << < <= > >= ? |- <== <===`. */
export interface Prefix extends Span {
  readonly kind: "prefix";
  readonly operator: string;
  readonly operand: Node;
}

/** One of `! ~ _* ^* (*)`. */
export interface Postfix extends Span {
  readonly kind: "postfix";
  readonly operator: string;
  readonly operand: Node;
}

/** `x.key` and `x.?key`. The key stands for the global symbol of that name. */
export interface Member extends Span {
  readonly kind: "member";
  readonly operator: "." | ".?";
  readonly object: Node;
  readonly key: Identifier;
}

/** The target is any expression: a name, `(a, b)`, `x#i`, `x.k`, `x_i`, `f ZZ`, `A + B`, `- A`, `new A from B`. */
export interface Assignment extends Span {
  readonly kind: "assignment";
  readonly operator: "=" | ":=" | "<-";
  readonly operatorStart: number;
  readonly target: Node;
  readonly value: Node;
}

/** `x += 1`, whose `operator` is `+`. */
export interface AugmentedAssignment extends Span {
  readonly kind: "augmented";
  readonly operator: string;
  readonly operatorStart: number;
  readonly target: Node;
  readonly value: Node;
}

export interface Lambda extends Span {
  readonly kind: "lambda";
  readonly parameters: readonly Identifier[];
  /** True for `x -> ...`, where `x` takes whatever is passed; `(x) -> ...` wants exactly one argument. */
  readonly variadic: boolean;
  readonly body: Node;
}

export type OpeningBracket = "(" | "{" | "[" | "<|";

/** `()` has no body; `(a)` has the body `a`; `(a, b)` has a `commas` body; `(a; b)` has a `block` body. */
export interface Bracketed extends Span {
  readonly kind: "bracketed";
  readonly bracket: OpeningBracket;
  readonly body?: Node;
}

/** `a, b, c`: two items or more. A missing one, as in `(a,)`, is `empty`. */
export interface CommaList extends Span {
  readonly kind: "commas";
  readonly items: readonly Node[];
}

/** `a; b; c` inside brackets: two items or more. After a final semicolon the last one is `empty`. */
export interface Block extends Span {
  readonly kind: "block";
  readonly items: readonly Node[];
}

/** Nothing was written here; its value is `null`. */
export interface Empty extends Span {
  readonly kind: "empty";
}

export interface If extends Span {
  readonly kind: "if";
  readonly condition: Node;
  readonly thenClause: Node;
  readonly elseClause?: Node;
}

/** Has a `list` clause, a `do` clause or both. */
export interface While extends Span {
  readonly kind: "while";
  readonly condition: Node;
  readonly listClause?: Node;
  readonly doClause?: Node;
}

/** Has `in`, or else any of `from` and `to`; and a `list` clause, a `do` clause or both. */
export interface For extends Span {
  readonly kind: "for";
  readonly variable: Identifier;
  readonly inClause?: Node;
  readonly fromClause?: Node;
  readonly toClause?: Node;
  readonly whenClause?: Node;
  readonly listClause?: Node;
  readonly doClause?: Node;
}

export interface Try extends Span {
  readonly kind: "try";
  readonly body: Node;
  readonly thenClause?: Node;
  readonly elseClause?: Node;
}

export interface New extends Span {
  readonly kind: "new";
  readonly type: Node;
  readonly ofClause?: Node;
  readonly fromClause?: Node;
}

/** `symbol x`. The name may be an operator or a keyword, as in `symbol +`. */
export interface Quote extends Span {
  readonly kind: "quote";
  readonly keyword: "symbol" | "local" | "global" | "threadVariable";
  readonly name: Identifier;
}

export type CommandKeyword =
  | "break"
  | "continue"
  | "return"
  | "throw"
  | "catch"
  | "shield"
  | "step"
  | "time"
  | "timing"
  | "elapsedTime"
  | "elapsedTiming";

/** A keyword that governs the expression after it. In a bare `break`, `continue` or `return` the operand is `empty`. */
export interface Command extends Span {
  readonly kind: "command";
  readonly keyword: CommandKeyword;
  readonly operand: Node;
}

/** Stands where parsing failed, and only in a statement that has an `error`. */
export interface Invalid extends Span {
  readonly kind: "invalid";
}

export interface TextFix extends Span {
  readonly title: string;
  readonly replacement: string;
}

export interface SyntaxProblem extends Span {
  readonly message: string;
  readonly fix?: TextFix;
  /** The text ended too soon, so more of it could cure the problem. */
  readonly incomplete?: boolean;
}

/** A top-level statement. Its span includes the semicolon. */
export interface Statement extends Span {
  readonly expression: Node;
  /** Ended by a semicolon, which hides the value. */
  readonly silent: boolean;
  /** The first problem. Such a statement must not be run: its tree is a best guess, for editor features. */
  readonly error?: SyntaxProblem;
}

export interface Program {
  readonly statements: readonly Statement[];
  /** The `error` of each statement that has one, in order. */
  readonly errors: readonly SyntaxProblem[];
}
