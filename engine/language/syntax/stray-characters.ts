import type { SyntaxProblem } from "./ast";

/** Characters that arrive by pasting from a PDF or a word processor: their names, and what was probably meant. */
const lookalikes = new Map<string, readonly [name: string, meant: string]>([
  ["\u2010", ["a typographic hyphen", "-"]],
  ["\u2011", ["a non-breaking hyphen", "-"]],
  ["\u2012", ["a figure dash", "-"]],
  ["\u2013", ["an en dash", "-"]],
  ["\u2014", ["an em dash", "--"]],
  ["\u2018", ["a curly single quote", "'"]],
  ["\u2019", ["a curly single quote", "'"]],
  ["\u2032", ["a prime", "'"]],
  ["\u00b4", ["an acute accent", "'"]],
  ["\u201c", ["a curly double quote", '"']],
  ["\u201d", ["a curly double quote", '"']],
  ["\u201e", ["a curly double quote", '"']],
  ["\u2217", ["an asterisk operator", "*"]],
  ["\u00d7", ["a multiplication sign", "*"]],
  ["\u00b7", ["a middle dot", "*"]],
  ["\u22c5", ["a dot operator", "*"]],
  ["\u00f7", ["a division sign", "/"]],
  ["\u2044", ["a fraction slash", "/"]],
  ["\u2215", ["a division slash", "/"]],
  ["\u02c6", ["a modifier circumflex", "^"]],
  ["\u02dc", ["a small tilde", "~"]],
  ["\u223c", ["a tilde operator", "~"]],
  ["\u2223", ["a divides sign", "|"]],
  ["\u2264", ["a less-than-or-equal sign", "<="]],
  ["\u2265", ["a greater-than-or-equal sign", ">="]],
  ["\u2260", ["a not-equal sign", "!="]],
  ["\u21d2", ["a double arrow", "=>"]],
  ["\u21a6", ["a maps-to arrow", "->"]],
  ["\u2190", ["a left arrow", "<-"]],
  ["\u2295", ["a circled plus", "++"]],
  ["\u221e", ["an infinity sign", "infinity"]],
  ["\u2026", ["an ellipsis", ".."]],
  ["\u00ad", ["a soft hyphen", ""]],
  ["\u200b", ["a zero-width space", ""]],
  ["\ufeff", ["a byte-order mark", ""]],
]);

const superscripts = /[\u2070\u00b9\u00b2\u00b3\u2074-\u2079]+/y;
const curlyString = /[\u201c\u201d\u201e]([^\u201c\u201d\u201e"\r\n]*)[\u201c\u201d"]/y;
const ligatureOrFullWidth = /[\ufb00-\ufb06\uff01-\uff5e]/;
const nameCharacter = /[\p{L}\p{M}\p{Nd}\p{So}\u2080-\u2089]/u;

/** For a character outside ASCII. */
export function belongsInName(character: string): boolean {
  if (lookalikes.has(character) || ligatureOrFullWidth.test(character) || character === "\ufffd") return false;
  return nameCharacter.test(character);
}

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** Names the character at `start`, which no token can begin with. The problem's span is what the lexer skips. */
export function strayCharacter(text: string, start: number): SyntaxProblem {
  const point = text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(point);
  const number = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  const invisible = /[\p{C}\p{Z}]/u.test(character);
  const label = invisible ? number : `${character} (${number})`;

  const fixable = (name: string, length: number, replacement: string, shown = replacement): SyntaxProblem => {
    const span = { start, end: start + length };
    const advice = replacement === "" ? "delete it" : `write ${shown} instead`;
    const title = replacement === "" ? `Delete ${number}` : `Replace with ${shown}`;
    return { ...span, message: `${label} is ${name}; ${advice}`, fix: { ...span, title, replacement } };
  };

  const quoted = matchAt(curlyString, text, start);
  if (quoted) return fixable("a curly double quote", quoted[0].length, `"${quoted[1]}"`, "straight quotes");
  const exponent = matchAt(superscripts, text, start)?.[0];
  if (exponent) return fixable("a superscript", exponent.length, `^${exponent.normalize("NFKC")}`);
  const known = lookalikes.get(character);
  if (known) return fixable(known[0], 1, known[1]);
  if (ligatureOrFullWidth.test(character)) {
    return fixable(point < 0xff00 ? "a ligature" : "a full-width character", 1, character.normalize("NFKC"));
  }
  if (invisible) return fixable("an invisible character", character.length, "");
  const hint = character === "'" ? "; strings take double quotes" : "";
  return { start, end: start + character.length, message: `unexpected character ${label}${hint}` };
}
