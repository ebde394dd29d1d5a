import { compareText } from "../../language/collation";
import { entry } from "../../language/indexing";
import { decimalText } from "../../language/integers";
import { printingLayout, realText } from "../../language/printing/numbers";
import { quoted } from "../../language/printing/text";
import { LimitError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { joinPaced, mapPaced } from "../../runtime/pacing";
import {
  anything,
  basicList,
  bool,
  builtin,
  charactersOf,
  checkedLength,
  constant,
  either,
  int,
  integer,
  List,
  listOf,
  mapped,
  mismatch,
  operator,
  ordering,
  real,
  restricted,
  string,
  Sym,
  tuple,
  type Declaration,
  type Value,
} from "../declare";

export function checkedString(text: string): string {
  if (text.length <= limits.stringLength) return text;
  throw new LimitError(`a string may have at most ${limits.stringLength} characters`);
}

export function concatenation(value: Value): string {
  if (typeof value === "string") return value;
  if (value === null) return "";
  if (value instanceof Sym) return value.name;
  if (typeof value === "bigint") return " ".repeat(checkedLength(value));
  if (!(value instanceof List)) throw mismatch("strings, symbols, integers or lists of them", value);
  checkpoint();
  return checkedString(joinPaced(mapPaced(value.items, concatenation)));
}

/** A negative start counts from the end. */
function substring(text: string, start: number, length = Infinity): string {
  const from = start < 0 ? start + text.length : start;
  return text.slice(Math.max(0, from), Math.max(0, from + length));
}

const digits = mapped(integer, decimalText);
const significant = restricted(int, "a number of digits from 1 to 17, or 0 for all", (n) => n >= 0 && n <= 17);
const span = tuple(int, int);
const characterCode = restricted(int, "a character code", (code) => code >= 0 && code <= 0x10ffff);

export const strings: Declaration[] = [
  operator("|")
    .on([string, either(string, digits)], string, "Joins strings. An integer stands for its digits.", (a, b) =>
      checkedString(a + b),
    )
    .on([digits, string], string, "Joins the digits and the string.", (a, b) => checkedString(a + b)),
  operator("_")
    .on([string, integer], anything, "The character at this index.", entry)
    .on([string, span], string, "`s_(i, n)` has n characters from index i.", (text, [i, n]) => substring(text, i, n)),
  operator("==").on([string, string], bool, "Whether the characters agree.", (a, b) => a === b),
  operator("?").on([string, string], ordering, "Alphabetically, with runs of digits as numbers.", compareText),
  builtin("concatenate", { summary: "Joins strings.", example: 'concatenate("a", 2, {"b", "c"})' }).on(
    [anything],
    string,
    "Lists are flattened, n stands for n spaces, and a symbol for its name.",
    concatenation,
  ),
  builtin("demark", {
    summary: "Joins strings with a separator between them.",
    example: 'demark(", ", {"a", "b"})',
  }).on([string, basicList], string, "The separator comes first.", (separator, { items }) =>
    checkedString(joinPaced(mapPaced(items, concatenation), separator)),
  ),
  builtin("substring", { summary: "Part of a string.", example: 'substring(1, 2, "abcd")' })
    .on([int, int, string], string, "n characters from index i.", (i, n, text) => substring(text, i, n))
    .on([span, string], string, "The same, with the pair that `regex` gives.", ([i, n], text) => substring(text, i, n))
    .on([int, string], string, "From index i to the end.", (i, text) => substring(text, i))
    .on([string, int, int], string, "With the string first.", (text, i, n) => substring(text, i, n))
    .on([string, int], string, "With the string first.", (text, i) => substring(text, i)),
  builtin("characters", { summary: "The characters of a string.", example: 'characters "abc"' }).on(
    [string],
    listOf(string),
    "Each as a string.",
    charactersOf,
  ),
  builtin("ascii", {
    summary: "Converts between characters and their codes.",
    example: 'ascii "ab"',
    aliases: ["utf8"],
  })
    .on([string], listOf(int), "The Unicode code points.", (text) =>
      mapPaced(charactersOf(text), (c) => c.codePointAt(0) ?? 0),
    )
    .on([listOf(characterCode)], string, "The string of these.", (codes) =>
      joinPaced(mapPaced(codes, (c) => String.fromCodePoint(c))),
    )
    .on([characterCode], string, "The one character.", (code) => String.fromCodePoint(code)),
  builtin("toUpper", { summary: "A string in capitals.", example: 'toUpper "abc"' }).on(
    [string],
    string,
    "Other characters stay.",
    (text) => text.toUpperCase(),
  ),
  builtin("toLower", { summary: "A string in small letters.", example: 'toLower "ABC"' }).on(
    [string],
    string,
    "Other characters stay.",
    (text) => text.toLowerCase(),
  ),
  builtin("format", {
    summary: "A string as it is written in a script, or a real number as text.",
    example: 'format "a"',
  })
    .on([string], string, "With quotes and escapes.", quoted)
    .on([real], string, "With `printingPrecision` digits.", (x) => realText(x))
    .on(
      [restricted(int, "a number of digits from 1 to 17", (n) => n >= 1 && n <= 17), real],
      string,
      "With n significant digits.",
      (n, x) => realText(x, n),
    )
    .on(
      [significant, int, real],
      string,
      "With at most so many digits after the point too, or -1 for any number.",
      (n, accuracy, x) => realText(x, n || 15, { ...printingLayout(), accuracy }),
    )
    .on(
      [significant, int, int, int, string, real],
      string,
      "Also takes the most leading and trailing zeros of plain notation, and the sign before an exponent.",
      (n, accuracy, leadingZeros, trailingZeros, separator, x) =>
        realText(x, n || 15, { accuracy, leadingZeros, trailingZeros, separator }),
    ),
  constant("newline", () => "\n", "The string that ends a line."),
];
