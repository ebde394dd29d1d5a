import { descriptionOf } from "../../language/printing/forms";
import type { OutputStream } from "../../language/output";
import { listNet, tableNet, wrapped } from "../../language/printing/layout";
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
  texOf,
  textOf,
  types,
  variable,
  type Declaration,
  type Value,
} from "../declare";

function peeked(value: Value): Net {
  const part = (item: Value): Net => {
    const quotes = typeof item === "string" && value instanceof List && value.type.inherits(types.VisibleList);
    return quotes ? Net.of(quoted(item)) : netOf(item);
  };
  if (value instanceof List) return listNet(value, Infinity, part);
  if (value instanceof HashTable) return tableNet(value, Infinity, part);
  return typeof value === "string" ? Net.of(quoted(value)) : netOf(value);
}

/** One line is a string, which strings can be compared and joined with. */
function simplest(block: Net): Value {
  return block.rows.length === 1 && block.height === 1 ? block.rows[0] : block;
}

const block = { ...anything, name: net.name, types: net.types };

function printLine(stream: OutputStream, value: Value): void {
  const width = session().globals.get("printWidth")?.value;
  const fits = typeof value === "string" || typeof width !== "bigint";
  stream.write(typeof value === "string" ? value : wrapped(netOf(value), fits ? 0 : Number(width)));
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
    (value) => (typeof value === "string" ? value : simplest(netOf(value))),
  ),
  builtin("texMath", { summary: "A value in LaTeX, for use inside a formula.", example: "texMath {1/2, x_1}" }).on(
    [anything],
    string,
    "Without dollar signs.",
    (value) => texOf(value),
  ),
  builtin("tex", { summary: "A value in LaTeX, for use in text.", example: "tex(1/2)" }).on(
    [anything],
    string,
    "The result of `texMath` between dollar signs.",
    (value) => `$${texOf(value)}$`,
  ),
  builtin("describe", { summary: "A value in full, even if it has a name.", example: "describe new Type of List" }).on(
    [anything],
    net,
    "For a ring, this shows its variables and relations.",
    descriptionOf,
  ),
  builtin("peek", {
    summary: "Shows the contents of a list or a table.",
    example: "peek new MutableList from {1, 2}",
  }).on([anything], block, "One level deep, whatever its class prints as.", (value) => simplest(peeked(value))),
  variable("printWidth", () => 0n, "The width at which printed values are broken into strips, or 0 for none."),
  variable("printingPrecision", () => 6n, "The number of significant digits of a printed real number, or 0 for all."),
];
