import { descriptionOf } from "../../language/printing/forms";
import type { OutputStream } from "../../language/output";
import { listNet, tableNet } from "../../language/printing/layout";
import { texOfText } from "../../language/printing/tex";
import { quoted } from "../../language/printing/text";
import { session } from "../../language/session";
import {
  anything,
  argumentsOf,
  beside,
  builtin,
  externalOf,
  HashTable,
  List,
  Net,
  net,
  netOf,
  nothing,
  string,
  Sym,
  texOf,
  textOf,
  types,
  variable,
  type Declaration,
  type Value,
} from "../declare";

function peeked(value: Value): Net | string {
  const part = (item: Value): Net => {
    const quotes = typeof item === "string" && value instanceof List && value.type.inherits(types.VisibleList);
    return quotes ? Net.of(quoted(item)) : netOf(item);
  };
  if (value instanceof List) return listNet(value, Infinity, part);
  if (value instanceof HashTable) return tableNet(value, Infinity, part);
  return typeof value === "string" ? quoted(value) : netOf(value);
}

const block = { ...anything, name: net.name, types: net.types };

/** As in Macaulay2, the net of an integer or a name is a string. */
function netValue(value: Value): Value {
  const form = netOf(value);
  const isWord = typeof value !== "string" && (typeof value !== "object" || value instanceof Sym);
  return isWord && form.rows.length === 1 ? form.rows[0] : form;
}

function printLine(stream: OutputStream, value: Value): void {
  stream.write(typeof value === "string" ? value : netOf(value));
  stream.write("\n");
}

export const printing: Declaration[] = [
  builtin("print", { summary: "Prints a value and ends the line.", example: "print(1/2)" }).on(
    [anything],
    nothing,
    "In its two-dimensional form.",
    (value) => printLine(session().stdio, value),
  ),
  builtin("printerr", { summary: "Prints a comment on the error stream.", example: 'printerr "careful"' }).on(
    [anything],
    nothing,
    "The arguments are set side by side, after ` -- `.",
    (value) => printLine(session().stderr, beside([" -- ", ...argumentsOf(value).map((part) => netOf(part))])),
  ),
  builtin("toString", { summary: "A value as one line of text.", example: "toString {1/2, x_1}" }).on(
    [anything],
    string,
    "Mathematical values parse back with `value`. Strings inside lose their quotes.",
    (value) => textOf(value),
  ),
  builtin("toExternalString", {
    summary: "A value as text that `value` reads back.",
    example: 'toExternalString {"a", 1}',
  }).on([anything], string, "Strings keep their quotes, and a ring is written out.", externalOf),
  builtin("net", { summary: "The two-dimensional form of a value.", example: 'net(1/2) | " cup"' }).on(
    [anything],
    block,
    "Install a method to change how a type of your own prints.",
    netValue,
  ),
  builtin("texMath", { summary: "A value in LaTeX, for use inside a formula.", example: "texMath {1/2, x_1}" }).on(
    [anything],
    string,
    "Without dollar signs.",
    (value) => texOf(value),
  ),
  builtin("tex", { summary: "A value in LaTeX, for use in text.", example: "tex(1/2)" })
    .on([anything], string, "The result of `texMath` between dollar signs.", (value) => `$${texOf(value)}$`)
    .on([string], string, "Text, with its special characters escaped.", texOfText),
  builtin("describe", { summary: "A value in full, even if it has a name.", example: "describe new Type of List" }).on(
    [anything],
    net,
    "For a ring, this shows its variables and relations.",
    descriptionOf,
  ),
  builtin("peek", {
    summary: "Shows the contents of a list or a table.",
    example: "peek new MutableList from {1, 2}",
  }).on([anything], block, "One level deep, whatever its class prints as.", peeked),
  variable(
    "printWidth",
    () => 0n,
    "The width at which the values of statements are broken into strips, or 0 for none.",
  ),
  variable(
    "printingAccuracy",
    () => -1n,
    "The most digits after the point of a printed real number, or -1 for any number.",
  ),
  variable("printingPrecision", () => 6n, "The number of significant digits of a printed real number, or 0 for all."),
];
