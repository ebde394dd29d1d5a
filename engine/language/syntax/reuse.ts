// After an edit, the statements that it did not touch are moved to their new offsets instead of being parsed again.
import type { Node, Program, Statement } from "./ast";
import type { Tokens } from "./tokens";
import { childrenOf } from "./walk";

export interface Parsed {
  readonly program: Program;
  readonly tokens: Tokens;
  /** The index of each statement's first token, and then that of the last token. */
  readonly firstTokens: readonly number[];
}

/** Whole blocks are compared first, which the engine does far faster than characters. */
function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let block = 4096; block >= 1; block /= 16) {
    while (length + block <= most && agree(length, length + block)) length += block;
  }
  return length;
}

/** Hands out the statements of an earlier parse, in order, where the parser would build the same again. */
export class Reuse {
  /** The lengths of the text that is unchanged at each end. */
  private readonly head: number;
  private readonly tail: number;
  private next = 0;
  /** The index of the token after the statement last handed out. */
  index = 0;

  constructor(
    private readonly old: Parsed,
    private readonly tokens: Tokens,
  ) {
    const [a, b] = [old.tokens.text, tokens.text];
    const most = Math.min(a.length, b.length);
    this.head = sharedLength(most, (from, to) => a.slice(from, to) === b.slice(from, to));
    this.tail = sharedLength(
      most - this.head,
      (from, to) => a.slice(a.length - to, a.length - from) === b.slice(b.length - to, b.length - from),
    );
  }

  /** A sound statement depends on nothing but its own tokens, and on a semicolon or a line break after them. */
  statementAt(index: number): Statement | undefined {
    const { old, tokens } = this;
    const { statements } = old.program;
    const start = tokens.start(index);
    const inTail = start >= tokens.text.length - this.tail;
    if (!inTail && start >= this.head) return undefined;
    const shift = inTail ? tokens.text.length - old.tokens.text.length : 0;
    while (this.next < statements.length && statements[this.next].start < start - shift) this.next++;
    const statement = statements.at(this.next);
    if (statement?.start !== start - shift || statement.error) return undefined;
    if (!inTail && statement.end > this.head) return undefined;

    const first = old.firstTokens[this.next];
    const count = old.firstTokens[this.next + 1] - first;
    if (!tokens.repeats(index, old.tokens, first, count, shift)) return undefined;
    this.index = index + count;
    if (!statement.silent && tokens.indent(this.index) < 0 && this.index < tokens.length - 1) return undefined;
    this.next++;
    if (shift === 0) return statement;
    const { expression, end, silent } = statement;
    move(expression, shift);
    return { start, end: end + shift, expression, silent, error: undefined };
  }
}

type Movable<T> = { -readonly [K in keyof T]: T[K] };

/** The common kinds have their own lines, as a line that meets one shape of node runs several times faster. */
function move(root: Node, shift: number): void {
  for (let node: Movable<Node> | undefined = root; node;) {
    switch (node.kind) {
      case "identifier":
        node.start += shift;
        node.end += shift;
        return;
      case "integer":
        node.start += shift;
        node.end += shift;
        return;
      case "binary":
        node.start += shift;
        node.end += shift;
        node.operatorStart += shift;
        move(node.right, shift);
        node = node.left;
        break;
      case "adjacent":
        node.start += shift;
        node.end += shift;
        move(node.left, shift);
        node = node.right;
        break;
      case "bracketed":
        node.start += shift;
        node.end += shift;
        node = node.body;
        break;
      default:
        node.start += shift;
        node.end += shift;
        if (node.kind === "assignment" || node.kind === "augmented") node.operatorStart += shift;
        for (const child of childrenOf(node)) move(child, shift);
        return;
    }
  }
}
