import { Matches } from "../../language/patterns";
import { generatePaced, joinPaced, replacePaced } from "../../runtime/pacing";
import {
  bool,
  builtin,
  extend,
  int,
  listOf,
  natural,
  orNull,
  splitText,
  string,
  tuple,
  type Declaration,
} from "../declare";
import { checkedString } from "./strings";

/** `\1` and `$1` stand for groups, and `$&` for the whole match. */
function expanded(template: string, matches: Matches, match: number): string {
  return template.replace(/[\\$](\d)|\$&|\\([^])|\$(\$)/g, (_, group?: string, escaped?: string, dollar?: string) => {
    if (escaped !== undefined) return escaped === "n" ? "\n" : escaped === "t" ? "\t" : escaped;
    return dollar ?? matches.matched(match, Number(group ?? 0));
  });
}

function selected(pattern: string, template: string, text: string): string[] {
  const matches = new Matches(pattern, text);
  return generatePaced(matches.count, (i) => expanded(template, matches, i));
}

function replaced(pattern: string, template: string, text: string): string {
  const matches = new Matches(pattern, text);
  const parts = generatePaced(matches.count, (i) => matches.before(i) + expanded(template, matches, i));
  return checkedString(joinPaced(parts) + matches.before(matches.count));
}

const splitLines = (text: string): string[] => (text.includes("\r") ? separate("\r?\n", text) : splitText(text, "\n"));

/** One character is taken literally, even if it is special in a pattern. */
function separate(pattern: string, text: string): string[] {
  if (pattern.length <= 1) return splitText(text, pattern);
  const matches = new Matches(pattern, text);
  return generatePaced(matches.count + 1, (i) => matches.before(i));
}

function withoutEmptyEnd(pieces: string[]): string[] {
  if (pieces.at(-1) === "") pieces.pop();
  return pieces;
}

function spans(pattern: string, from: number, text: string): [number, number][] | null {
  const first = new Matches(pattern, text, { from, most: 1 });
  if (first.count === 0) return null;
  return generatePaced(first.groups, (group) => [first.start(0, group), first.end(0, group) - first.start(0, group)]);
}

const occurs = (pattern: string, text: string): boolean => new Matches(pattern, text, { most: 1 }).count > 0;

const texts = listOf(string);
const found = orNull(listOf(tuple(int, int)));

export const regularExpressions: Declaration[] = [
  builtin("match", { summary: "Whether a regular expression occurs in a string.", example: 'match("b+", "abbc")' })
    .on([string, string], bool, "The pattern comes first.", occurs)
    .on([texts, string], bool, "Whether any of the patterns does.", (patterns, text) =>
      patterns.some((pattern) => occurs(pattern, text)),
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
      selected(pattern, "$&", text),
    )
    .on([string, string, string], texts, "The replacement for each match.", selected),
  builtin("separate", {
    summary: "Cuts a string into pieces.",
    example: 'separate(", *", "a, b,c")',
    aliases: ["separateRegexp"],
  })
    .on([string, string], texts, "At each match of a regular expression.", separate)
    .on([string], texts, "At each end of a line.", splitLines),
  builtin("lines", { summary: "The lines of a string.", example: 'lines "a\\nb\\n"' })
    .on([string], texts, "A final newline starts no further line.", (text) => withoutEmptyEnd(splitLines(text)))
    .on([string, string], texts, "With the first string as the end of a line.", (end, text) =>
      withoutEmptyEnd(splitText(text, end)),
    ),
  builtin("regexQuote", {
    summary: "A regular expression that matches just the given text.",
    example: 'regexQuote "a+b"',
  }).on([string], string, "Special characters get a backslash.", (text) =>
    replacePaced(text, /[\\^$.*+?()[\]{}|]/g, (special) => `\\${special}`),
  ),
];
