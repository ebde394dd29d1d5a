import { isName } from "../../language/syntax/lexer";
import type { Catalog, Entry } from "../declare/catalog";
import { entryMarkdown, kindText, paragraphs } from "./markdown";

const notice = "<!-- Generated from the declarations in engine/library by `npm run docs`. -->";

const slug = (title: string): string =>
  title
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join("-") ?? "";

/** By code unit, not by locale, so that every machine writes the same pages. */
function byName(a: Entry, b: Entry): number {
  const [first, second] = [a, b].map(({ name }) => `${isName(name) ? 0 : 1}${name.toLowerCase()} ${name}`);
  return first < second ? -1 : 1;
}

/** Names that differ only in case, and operators, would not get anchors of their own from their headings. */
function anchor({ name }: Entry): string {
  return name.replace(/[^a-z\d]/g, (c) => (/[A-Z]/.test(c) ? `-${c.toLowerCase()}` : `_${c.charCodeAt(0)}`));
}

const link = (entry: Entry, file = "", name = entry.name): string => `[\`${name}\`](${file}#${anchor(entry)})`;

function chapter(title: string, entries: readonly Entry[]): string {
  const isBrief = (entry: Entry): boolean =>
    entry.signatures.length + entry.examples.length + entry.literature.length + entry.aliases.length === 0 &&
    !entry.details;
  const target = (entry: Entry): string => `<a id="${anchor(entry)}"></a>`;
  const full = entries.filter((entry) => !isBrief(entry));
  const brief = entries
    .filter(isBrief)
    .map((entry) => `- ${target(entry)}\`${entry.name}\` (${kindText(entry)}): ${entry.summary}`);
  return paragraphs(
    notice,
    `# ${title}`,
    full.map((entry) => link(entry)).join(" · "),
    ...full.map((entry) =>
      paragraphs(target(entry), `## \`${entry.name}\``, `_${kindText(entry)}_`, entryMarkdown(entry)),
    ),
    brief.length > 0 && `## Other names\n\n${brief.join("\n")}`,
  );
}

/** The reference manual by file name: a page for each title among the groups, and a README that lists every name. */
export function referencePages(catalog: Catalog): Map<string, string> {
  const entries = catalog.entries().sort(byName);
  const titles = [...new Set(catalog.groups.map(({ title }) => title))];
  const pages = new Map<string, string>();
  const contents: string[] = [];
  for (const title of titles) {
    const own = entries.filter(({ group }) => group === title);
    if (own.length === 0) continue;
    const file = `${slug(title)}.md`;
    pages.set(file, `${chapter(title, own)}\n`);
    const links = own.flatMap((entry) => [entry.name, ...entry.aliases].map((name) => link(entry, file, name)));
    contents.push(`## [${title}](${file})`, links.join(" · "));
  }
  const introduction = "Every builtin, with the text that the editor shows when you hover over its name.";
  return pages.set("README.md", `${paragraphs(notice, "# Reference", introduction, ...contents)}\n`);
}
