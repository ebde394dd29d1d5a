import { Matches } from "../../language/patterns";
import { session } from "../../language/session";
import { UserError } from "../../runtime/errors";
import { checkpoint, smallStep } from "../../runtime/interruption";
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
  variable,
  type Declaration,
} from "../declare";
import { checkedString } from "./strings";

/** `\1` and `$1` stand for groups, and `$&` for the match. `\U` and `\L` set the case until `\E`, and `\u` and `\l` for one letter. */
function expanded(template: string, matches: Matches, match: number): string {
  if (!/[\\$]/.test(template)) return template;
  const inCase = (text: string, mode: string): string =>
    mode === "U" ? text.toUpperCase() : mode === "L" ? text.toLowerCase() : text;
  let [result, lasting, once] = ["", "E", "E"];
  for (const [whole, group, escaped] of template.matchAll(/[\\$](\d|&(?<=\$&))|\\([^])|\$\$|[^\\$]+|[^]/g)) {
    if (/^\\[ULE]$/.test(whole)) lasting = escaped;
    else if (/^\\[ul]$/.test(whole)) once = escaped.toUpperCase();
    else {
      const literal = whole === "\\n" ? "\n" : whole === "\\t" ? "\t" : whole === "$$" ? "$" : (escaped ?? whole);
      const part = inCase(group === undefined ? literal : matches.matched(match, Number(group) || 0), lasting);
      result += once === "E" ? part : inCase(part.slice(0, 1), once) + part.slice(1);
      if (part !== "") once = "E";
    }
  }
  return result;
}

function selected(pattern: string, template: string | undefined, text: string): string[] {
  const matches = new Matches(pattern, text);
  return generatePaced(matches.count, (i) =>
    template === undefined ? matches.matched(i) : expanded(template, matches, i),
  );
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
  // As in Macaulay2, an empty match at an end of the text cuts nothing off.
  const first = Number(matches.count > 0 && matches.end(0) === 0 && text !== "");
  const last = matches.count - Number(matches.count > first && matches.start(matches.count - 1) === text.length);
  return generatePaced(last - first + 1, (i) => matches.before(first + i));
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

/** The first match that starts at most `range` places after `from`, or for a negative range the last one before it. */
function spansWithin(pattern: string, from: number, range: number, text: string): [number, number][] | null {
  for (let start = Math.min(from, text.length); start >= Math.max(0, from + Math.min(0, range)); start--) {
    checkpoint();
    const first = spans(pattern, start, text);
    if (first && first[0][0] <= from + Math.max(0, range)) return first;
  }
  return null;
}

function separateAtGroup(pattern: string, group: number, text: string): string[] {
  const matches = new Matches(pattern, text);
  if (matches.count > 0 && group >= matches.groups) throw new UserError(`the pattern has no group ${group}`);
  const pieces: string[] = [];
  let start = 0;
  for (let i = 0; i < matches.count; i++, smallStep()) {
    if (matches.start(i, group) > matches.end(i)) continue;
    pieces.push(text.slice(start, matches.start(i, group)));
    start = matches.end(i, group);
  }
  return pieces.concat(text.slice(start));
}

function occurs(pattern: string, text: string): boolean {
  const first = spans(pattern, 0, text);
  session().provide("lastMatch", found.to(first));
  return first !== null;
}

export const linesOf = (text: string): string[] => withoutEmptyEnd(splitLines(text));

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
    .on([string, natural, string], found, "Searching from an index on.", spans)
    .on(
      [string, natural, int, string],
      found,
      "Starting within a range of the index, backwards if it is negative.",
      spansWithin,
    ),
  variable("lastMatch", () => null, "What `regex` would give for the latest call of `match`."),
  builtin("replace", {
    summary: "Replaces the matches of a regular expression, or an element of a list.",
    example: 'replace("b+", "-", "abbc")',
  }).on([string, string, string], string, "Pattern, replacement, text. `\\\\1` stands for the first group.", replaced),
  extend("select")
    .on([string, string], texts, "The matches of a regular expression.", (pattern, text) =>
      selected(pattern, undefined, text),
    )
    .on([string, string, string], texts, "The replacement for each match.", selected),
  builtin("separate", {
    summary: "Cuts a string into pieces.",
    example: 'separate(", *", "a, b,c")',
    aliases: ["separateRegexp"],
  })
    .on([string, string], texts, "At each match of a regular expression.", separate)
    .on([string, natural, string], texts, "At one group of each match.", separateAtGroup)
    .on([string], texts, "At each end of a line.", splitLines),
  builtin("lines", { summary: "The lines of a string.", example: 'lines "a\\nb\\n"' })
    .on([string], texts, "A final newline starts no further line.", linesOf)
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
