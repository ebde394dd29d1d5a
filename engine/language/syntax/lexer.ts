import { smallStep } from "../../runtime/interruption";
import type { SyntaxProblem } from "./ast";
import { closerOf } from "./operators";
import { belongsInName, strayCharacter } from "./stray-characters";
import { scanQuotedString, scanSlashedString } from "./string-literals";
import { code, Tokens, tokenTypes } from "./tokens";

interface Spelling {
  readonly text: string;
  readonly typeCode: number;
}

/** Operators and keywords by first character, longest first. */
const spellings = new Map<number, Spelling[]>();
const none: readonly Spelling[] = [];

function register(text: string, typeCode: number): void {
  const first = text.charCodeAt(0);
  const rivals = [...(spellings.get(first) ?? []), { text, typeCode }];
  spellings.set(
    first,
    rivals.sort((a, b) => b.text.length - a.text.length),
  );
}

for (let typeCode: number = code.firstSpelled; typeCode < tokenTypes.length; typeCode++) {
  const { text } = tokenTypes[typeCode];
  register(text, typeCode);
  if (text === "->") register("→", typeCode);
  if (text === "**") register("⊗", typeCode);
}

/** For each ASCII character, the type code of the token that it always is, as `,` and `)` are; otherwise 0. */
const loneCodes = Uint8Array.from({ length: 128 }, (_, c) => {
  const rivals = spellings.get(c) ?? none;
  return rivals.length === 1 && rivals[0].text.length === 1 ? rivals[0].typeCode : 0;
});

/** For the type code of a bracket, that of the closer of its kind; otherwise 0. */
const closerCodes = Uint8Array.from(tokenTypes, ({ role, text }, typeCode) =>
  role === "open" ? tokenTypes.findIndex((type) => type.text === closerOf.get(text)) : role === "close" ? typeCode : 0,
);

const isDigit = (c: number): boolean => c >= 48 && c <= 57;
const isLetter = (c: number): boolean => (c >= 97 && c <= 122) || (c >= 65 && c <= 90);
const isLineBreak = (c: number): boolean => c === 10 || c === 13;
const isBlank = (c: number): boolean =>
  c === 32 || c === 9 || c === 11 || c === 12 || (c >= 0xa0 && /\p{Zs}/u.test(String.fromCharCode(c)));

const radixInteger = /0(?:[xX][0-9a-fA-F]+|[bB][01]+|[oO][0-7]+)/y;
const floatTail = /(?:\.(?!\.)\d*)?(?:p\d+)?(?:[eE][+-]?\d+)?/y;

/** Never fails: what cannot be read becomes a token with a problem. Brackets come paired. */
export function tokenize(text: string): Tokens {
  const tokens = new Lexer(text).run();
  pairBrackets(tokens);
  return tokens;
}

/** Whether `text` can be a variable's name. */
export function isName(text: string): boolean {
  const tokens = tokenize(text);
  return tokens.length === 2 && tokens.type(0).role === "name" && tokens.spelling(0) === text;
}

class Lexer {
  private readonly tokens: Tokens;
  /** The source with each Unicode minus as a hyphen, which moves no offset. Strings are read from the original. */
  private readonly text: string;
  private at = 0;
  /** Where the line starts, or -1 once it has a token. */
  private lineStart = 0;
  /** Remembered so that many unclosed strings do not each search the rest of the text. */
  private readonly unclosed = new Set<string>();

  constructor(source: string) {
    this.tokens = new Tokens(source);
    this.text = source.replaceAll("\u2212", "-");
  }

  run(): Tokens {
    const { text } = this;
    if (text.startsWith("\ufeff")) this.at = this.lineStart = 1;
    if (text.startsWith("#!", this.at)) this.comment(this.lineEnd());
    while (this.at < text.length) {
      const c = text.charCodeAt(this.at);
      if (c === 32) this.at++;
      else if (c < 128 && loneCodes[c] > 0) this.emitSpelled(loneCodes[c], this.at + 1);
      else if (isLetter(c)) this.word();
      else if (isLineBreak(c)) this.lineStart = ++this.at;
      else if (isDigit(c) || (c === 46 && isDigit(this.codeAt(this.at + 1)))) this.number();
      else if (isBlank(c)) this.at++;
      else if (c === 45 && this.codeAt(this.at + 1) === 45) this.comment(this.lineEnd());
      else if (c === 45 && this.codeAt(this.at + 1) === 42) this.blockComment();
      else if (c === 34) this.string('"');
      else if (c === 47 && text.startsWith("///", this.at)) this.string("///");
      else if (!this.operator(c)) this.other();
    }
    this.emit(code.end, text.length);
    return this.tokens;
  }

  /** 0 past the end, where `charCodeAt` would throw the optimised code away. */
  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  /** Whether `spelling`, whose first character is known to match, stands here. */
  private spells(spelling: string): boolean {
    for (let i = 1; i < spelling.length; i++) if (this.codeAt(this.at + i) !== spelling.charCodeAt(i)) return false;
    return true;
  }

  private emit(typeCode: number, end: number, problem?: SyntaxProblem): void {
    smallStep();
    if (problem) this.tokens.problems.set(this.tokens.length, problem);
    this.tokens.push(typeCode, this.at, end, this.lineStart < 0 ? -1 : this.at - this.lineStart);
    this.lineStart = -1;
    this.at = end;
  }

  /** After `symbol` and its like, an operator or keyword is only a name. */
  private emitSpelled(typeCode: number, end: number): void {
    const { tokens } = this;
    if (tokens.length === 0 || tokens.type(tokens.length - 1).role !== "quote") return this.emit(typeCode, end);
    tokens.values.set(tokens.length, tokenTypes[typeCode].text);
    this.emit(code.name, end);
  }

  private lineEnd(): number {
    let end = this.at;
    while (end < this.text.length && !isLineBreak(this.text.charCodeAt(end))) end++;
    return end;
  }

  private comment(end: number): void {
    this.tokens.comments.push({ start: this.at, end });
    this.at = end;
  }

  private blockComment(): void {
    const close = this.text.indexOf("*-", this.at + 2);
    if (close >= 0) return this.comment(close + 2);
    this.tokens.comments.push({ start: this.at, end: this.text.length });
    this.emit(code.invalid, this.text.length, this.neverClosed("comment", "*-"));
  }

  private neverClosed(what: string, closer: string): SyntaxProblem {
    const message = `this ${what} is never closed; expected ${closer}`;
    return { start: this.at, end: this.at + closer.length, message, incomplete: true };
  }

  private string(quote: '"' | "///"): void {
    const scan = quote === '"' ? scanQuotedString : scanSlashedString;
    const scanned = this.unclosed.has(quote) ? undefined : scan(this.tokens.text, this.at);
    this.tokens.values.set(this.tokens.length, scanned?.value ?? "");
    if (scanned) return this.emit(code.string, scanned.end, scanned.problem);
    this.unclosed.add(quote);
    this.emit(code.string, this.lineEnd(), this.neverClosed("string", quote));
  }

  /** The code units of the character at `at` if it is outside ASCII and belongs in a name; otherwise 0. */
  private wideLetter(at: number): number {
    const point = this.text.codePointAt(at) ?? 0;
    if (point < 128) return 0;
    const character = String.fromCodePoint(point);
    return belongsInName(character) ? character.length : 0;
  }

  private word(): void {
    let end = this.at;
    for (let width = 1; width > 0; end += width) {
      const c = this.codeAt(end);
      width = isLetter(c) || isDigit(c) || c === 39 || c === 36 ? 1 : c >= 128 ? this.wideLetter(end) : 0;
    }
    const length = end - this.at;
    const keywords = (length > 1 && spellings.get(this.codeAt(this.at))) || none;
    for (let i = 0; i < keywords.length; i++) {
      const { text, typeCode } = keywords[i];
      if (text.length === length && this.spells(text)) return this.emitSpelled(typeCode, end);
    }
    this.emit(code.name, end);
  }

  private number(): void {
    const { text } = this;
    radixInteger.lastIndex = this.at;
    if (text[this.at] === "0" && radixInteger.test(text)) return this.emit(code.integer, radixInteger.lastIndex);
    let end = this.at;
    while (isDigit(this.codeAt(end))) end++;
    if (this.codeAt(end) !== 46 && !isLetter(this.codeAt(end))) return this.emit(code.integer, end);
    floatTail.lastIndex = end;
    floatTail.test(text);
    this.emit(floatTail.lastIndex > end ? code.float : code.integer, floatTail.lastIndex);
  }

  private operator(first: number): boolean {
    const operators = spellings.get(first) ?? none;
    for (let i = 0; i < operators.length; i++) {
      const { text, typeCode } = operators[i];
      if (!this.spells(text)) continue;
      const end = this.at + text.length;
      // `symbol +=> f` and `symbol +== s` hold no augmented assignment.
      if (tokenTypes[typeCode].role === "augmented" && (this.text[end] === "=" || this.text[end] === ">")) continue;
      this.emitSpelled(typeCode, end);
      return true;
    }
    return false;
  }

  private other(): void {
    if (this.wideLetter(this.at) > 0) return this.word();
    const problem = strayCharacter(this.tokens.text, this.at);
    this.emit(code.invalid, problem.end, problem);
  }
}

/** A closer takes the nearest opener of its kind, and any opener in between stays unpaired. */
function pairBrackets(tokens: Tokens): void {
  const open: number[] = [];
  /** How many of the open brackets await each closer. */
  const awaited = new Int32Array(tokenTypes.length);
  for (let index = 0; index < tokens.length; index++) {
    const closer = closerCodes[tokens.code(index)];
    if (closer === 0) continue;
    if (closer !== tokens.code(index)) {
      open.push(index);
      awaited[closer]++;
    } else if (awaited[closer] > 0) {
      for (let opener = open.pop(); opener !== undefined; opener = open.pop()) {
        const own = closerCodes[tokens.code(opener)];
        awaited[own]--;
        if (own !== closer) continue;
        tokens.pair(opener, index);
        break;
      }
    }
  }
}
