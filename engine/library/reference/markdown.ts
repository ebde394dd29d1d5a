// The documentation of builtins as Markdown, for hovers and for the reference pages.
import { types } from "../../language/values/type";
import { type CatalogSignature, type Entry, signatureText } from "../declare/catalog";
import { defaultText, type OptionSpec } from "../declare/options";

const longestRunOfBackticks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

/** No text can close the fence, so it stays text whatever it holds. */
export function codeBlock(text: string, language = "m2ts"): string {
  const fence = "`".repeat(Math.max(3, longestRunOfBackticks(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

export const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join("\n\n");

const listed = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(", ");

export function signatureWithResult(entry: Entry, signature: CatalogSignature): string {
  return `${signatureText(entry, signature)} → ${signature.result.name}`;
}

/** Such as "function" or "type, a kind of Ring". */
export function kindText({ kind, type, package: origin }: Entry): string {
  const parent = type?.parent?.name;
  return kind + (parent && parent !== type?.name ? `, a kind of ${parent}` : "") + (origin ? `, from ${origin}` : "");
}

function optionText(spec: OptionSpec<unknown>): string {
  const unmentioned = spec.kind.symbols?.some((symbol) => !spec.doc.includes(symbol));
  const values = unmentioned ? ` Named values: ${listed(spec.kind.symbols ?? [])}.` : "";
  return spec.doc + values + (spec.aliases?.length ? ` Also written ${listed(spec.aliases)}.` : "");
}

/** An option can mean different things for different signatures; this gives each meaning once. */
function meaningsOf(entry: Entry, name: string): { spec: OptionSpec<unknown>; where: string }[] {
  const meanings = new Map<string, { spec: OptionSpec<unknown>; forms: string[] }>();
  for (const signature of entry.signatures.filter(({ options }) => Object.hasOwn(options, name))) {
    const spec = signature.options[name];
    const key = defaultText(spec) + optionText(spec);
    meanings.set(key, { spec, forms: [...(meanings.get(key)?.forms ?? []), signatureText(entry, signature)] });
  }
  return [...meanings.values()].map(({ spec, forms }) => ({
    spec,
    where: meanings.size > 1 || entry.kind === "operator" ? ` For ${listed(forms)}.` : "",
  }));
}

/** One option, as it works for this function. */
export function optionMarkdown(entry: Entry, name: string): string {
  const meanings = meaningsOf(entry, name).map(({ spec, where }) =>
    paragraphs(optionText(spec) + where, `Takes \`${spec.kind.name}\`. The default is \`${defaultText(spec)}\`.`),
  );
  return paragraphs(`**${name}** · option of \`${entry.name}\``, ...meanings);
}

function certainty(entry: Entry): string | undefined {
  if (entry.kind !== "function") return undefined;
  if (!entry.probabilistic) {
    const rounds = entry.signatures.some(({ result }) => result.types.includes(types.RR));
    return rounds ? "**Exact**, except that RR has double precision." : "**Exact**, not probabilistic.";
  }
  const chancy = entry.signatures.filter(({ probabilistic }) => probabilistic);
  const some = chancy.length < entry.signatures.length;
  const where = some ? ` for ${listed(chancy.map((signature) => signatureText(entry, signature)))}` : "";
  const when = chancy.some(({ probabilistic }) => probabilistic === "always") ? "" : " in some cases";
  const proof = "Certify" in entry.options ? " `Certify => true` proves the answer." : "";
  return `**Probabilistic**${when}${where}. Each result that rests on random choices says so.${proof}`;
}

/** All that is declared about `entry`, with no heading. */
export function entryMarkdown(entry: Entry, mostSignatures = Infinity): string {
  const signatures = entry.signatures.slice(0, mostSignatures).map((signature) => {
    const doc = signature.doc && signature.doc !== entry.summary ? `: ${signature.doc}` : "";
    return `- \`${signatureWithResult(entry, signature)}\`${doc}`;
  });
  const hidden = entry.signatures.length - signatures.length;
  if (hidden > 0) signatures.push(`- and ${hidden} more`);
  const options = Object.keys(entry.options).flatMap((name) =>
    meaningsOf(entry, name).map(
      ({ spec, where }) => `- \`${name} => ${defaultText(spec)}\`: ${optionText(spec)}${where}`,
    ),
  );
  const section = (title: string, lines: readonly string[]): string | false =>
    lines.length > 0 && `**${title}**\n\n${lines.join("\n")}`;
  return paragraphs(
    entry.summary,
    signatures.join("\n"),
    certainty(entry),
    entry.details,
    entry.aliases.length > 0 && `Names: ${listed([entry.name, ...entry.aliases])}.`,
    section("Options, with their defaults", options),
    section(
      entry.examples.length > 1 ? "Examples" : "Example",
      entry.examples.map((example) => codeBlock(example.trim())),
    ),
    section(
      "Literature",
      entry.literature.map((work) => `- ${work}`),
    ),
  );
}
