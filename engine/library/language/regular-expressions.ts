import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { bool, builtin, extend, int, listOf, natural, orNull, string, tuple, type Declaration } from "../declare";
import { checkedString } from "./strings";

const posixClasses = new Map(
  Object.entries({
    alpha: "A-Za-z",
    digit: "0-9",
    alnum: "A-Za-z0-9",
    upper: "A-Z",
    lower: "a-z",
    space: "\\s",
    blank: " \\t",
    punct: "!-\\/:-@\\[-`{-~",
    xdigit: "0-9A-Fa-f",
    print: " -~",
    graph: "!-~",
    word: "\\w",
  }),
);

/** Perl's spellings that JavaScript lacks. */
const anchors = new Map(
  Object.entries({
    "\\`": "(?<![^])",
    "\\A": "(?<![^])",
    "\\'": "(?![^])",
    "\\z": "(?![^])",
    "\\<": "\\b(?=\\w)",
    "\\>": "\\b(?<=\\w)",
  }),
);

/** As in Macaulay2, `^` and `$` match at each line, and `.` matches no newline. */
function compiled(pattern: string): RegExp {
  const ignoresCase = pattern.startsWith("(?i)");
  const translated = pattern
    .slice(ignoresCase ? 4 : 0)
    .replace(/\\.|\[:(\w+):\]/g, (part, name?: string) => (name ? posixClasses.get(name) : anchors.get(part)) ?? part);
  try {
    return new RegExp(translated, ignoresCase ? "dgmi" : "dgm");
  } catch {
    throw new UserError(`invalid regular expression: ${pattern.slice(0, 100)}`);
  }
}

function matchesOf(pattern: string, text: string): RegExpExecArray[] {
  return Array.from(text.matchAll(compiled(pattern)), (match) => (checkpoint(), match));
}

/** `\1` and `$1` stand for groups, and `$&` for the whole match. */
function expanded(template: string, match: RegExpExecArray): string {
  return template.replace(/[\\$](\d)|\$&|\\([^])|\$(\$)/g, (_, group?: string, escaped?: string, dollar?: string) => {
    if (escaped !== undefined) return escaped === "n" ? "\n" : escaped === "t" ? "\t" : escaped;
    return dollar ?? match[Number(group ?? 0)] ?? "";
  });
}

/** The text between the matches of `pattern`, and those matches. */
function cut(pattern: string, text: string): { pieces: string[]; matches: RegExpExecArray[] } {
  const matches = matchesOf(pattern, text);
  const starts = [0, ...matches.map((match) => match.index + match[0].length)];
  return { pieces: starts.map((start, i) => text.slice(start, matches[i]?.index)), matches };
}

function replaced(pattern: string, template: string, text: string): string {
  const { pieces, matches } = cut(pattern, text);
  const parts = pieces.map((piece, i) => (i < matches.length ? piece + expanded(template, matches[i]) : piece));
  return checkedString(parts.join(""));
}

/** One character is taken literally, even if it is special in a pattern. */
function separate(pattern: string, text: string): string[] {
  return pattern.length <= 1 ? text.split(pattern) : cut(pattern, text).pieces;
}

function withoutEmptyEnd(pieces: string[]): string[] {
  return pieces.at(-1) === "" ? pieces.slice(0, -1) : pieces;
}

function spans(pattern: string, start: number, text: string): [number, number][] | null {
  const expression = compiled(pattern);
  expression.lastIndex = start;
  const indices = expression.exec(text)?.indices;
  if (!indices) return null;
  return Array.from(indices, (span) => (span ? [span[0], span[1] - span[0]] : [text.length, 0]));
}

const texts = listOf(string);
const found = orNull(listOf(tuple(int, int)));

export const regularExpressions: Declaration[] = [
  builtin("match", { summary: "Whether a regular expression occurs in a string.", example: 'match("b+", "abbc")' })
    .on([string, string], bool, "The pattern comes first.", (pattern, text) => compiled(pattern).test(text))
    .on([texts, string], bool, "Whether any of the patterns does.", (patterns, text) =>
      patterns.some((pattern) => compiled(pattern).test(text)),
    ),
  builtin("regex", { summary: "Where a regular expression first matches.", example: 'regex("(b+)c", "abbc")' })
    .on([string, string], found, "The (start, length) of the match and of each group, or null.", (pattern, text) =>
      spans(pattern, 0, text),
    )
    .on([string, natural, string], found, "Searching from an index on.", spans),
  builtin("replace", {
    summary: "Replaces the matches of a regular expression, or an element of a list.",
    example: 'replace("b+", "-", "abbc")',
  }).on([string, string, string], string, "Pattern, replacement, text. `\\\\1` stands for the first group.", replaced),
  extend("select")
    .on([string, string], texts, "The matches of a regular expression.", (pattern, text) =>
      matchesOf(pattern, text).map((match) => match[0]),
    )
    .on([string, string, string], texts, "The replacement for each match.", (pattern, template, text) =>
      matchesOf(pattern, text).map((match) => expanded(template, match)),
    ),
  builtin("separate", {
    summary: "Cuts a string into pieces.",
    example: 'separate(", *", "a, b,c")',
    aliases: ["separateRegexp"],
  })
    .on([string, string], texts, "At each match of a regular expression.", separate)
    .on([string], texts, "At each end of a line.", (text) => text.split(/\r?\n/)),
  builtin("lines", { summary: "The lines of a string.", example: 'lines "a\\nb\\n"' })
    .on([string], texts, "A final newline starts no further line.", (text) => withoutEmptyEnd(text.split(/\r?\n/)))
    .on([string, string], texts, "With the first string as the end of a line.", (end, text) =>
      withoutEmptyEnd(text.split(end)),
    ),
  builtin("regexQuote", {
    summary: "A regular expression that matches just the given text.",
    example: 'regexQuote "a+b"',
  }).on([string], string, "Special characters get a backslash.", (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")),
];
