import { UserError } from "../../runtime/errors";
import { adviceOn, catalog } from "../builtins";
import {
  anything,
  builtin,
  listOf,
  Net,
  net,
  operator,
  string,
  textOf,
  type Declaration,
  type Value,
} from "../declare";
import { signatureText, type Entry } from "../declare/catalog";
import { defaultText } from "../declare/options";

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ["", heading, ...lines.map((line) => `  ${line}`)];
}

function page(entry: Entry): Net {
  const signatures = entry.signatures.flatMap((signature) => [
    `${signatureText(entry, signature)} -> ${signature.result.name}`,
    `    ${signature.doc}`,
  ]);
  const options = Object.entries(entry.options).flatMap(([name, spec]) => [
    `${name} => ${defaultText(spec)}`,
    `    ${spec.doc}`,
  ]);
  const lines = [
    `${[entry.name, ...entry.aliases].join(", ")} -- ${entry.summary}`,
    ...(entry.probabilistic ? ["The result can be probabilistic."] : []),
    ...(entry.details ? ["", entry.details] : []),
    ...section("Ways to use it", signatures),
    ...section("Options", options),
    ...section(
      "Example",
      entry.examples.flatMap((example) => example.split("\n")),
    ),
    ...section("Literature", entry.literature),
  ];
  return Net.of(lines.join("\n"));
}

function helpOn(topic: Value): Net {
  const name = textOf(topic, 100).slice(0, 100);
  const entry = catalog().find(name);
  if (entry) return page(entry);
  const advice = adviceOn(name);
  throw new UserError(`there is no documentation for ${name}${advice === undefined ? "" : `; ${advice}`}`);
}

function overview(): Net {
  const chapters = catalog().groups.map(({ title }) => title);
  const advice = ['Try help sort for one function, and apropos "Ideal" to search the names.'];
  return Net.of([...advice, ...section("The library covers", [...new Set(chapters)])].join("\n"));
}

export const help: Declaration[] = [
  builtin("help", {
    summary: "The documentation of a builtin.",
    example: "help sort",
    aliases: ["viewHelp"],
    command: true,
  })
    .on([anything], net, "Of a function, a type, a symbol, or a name in a string.", helpOn)
    .on([], net, "An overview.", overview),
  operator("?").on([anything], net, "`? f` is `help f`.", helpOn),
  builtin("apropos", { summary: "Searches the names of the builtins.", example: 'apropos "position"' }).on(
    [string],
    listOf(string),
    "Those that contain the text, in either case.",
    (text) =>
      catalog()
        .names()
        .filter((name) => name.toLowerCase().includes(text.toLowerCase()))
        .sort(),
  ),
];
