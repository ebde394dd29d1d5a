import { type CompletionItem, CompletionItemKind, MarkupKind, type Position } from "vscode-languageserver";
import { type Binding, isTopLevel, localsAt } from "../../engine/language/syntax/bindings";
import { isName } from "../../engine/language/syntax/lexer";
import { keywords } from "../../engine/language/syntax/operators";
import { types } from "../../engine/language/values/type";
import { catalog } from "../../engine/library/builtins";
import type { Entry } from "../../engine/library/declare/catalog";
import { defaultText, optionNamed, type OptionSpec } from "../../engine/library/declare/options";
import { kindText, optionMarkdown } from "../../engine/library/reference/markdown";
import type { Analysis } from "../analysis";
import type { LiveState } from "../evaluation/live-state";
import { type CallSite, callSiteAt } from "./call-site";
import { builtinMarkdown } from "./hover";
import { assignedValue, builtinNamed, builtinOf, declaredOptions, isFunctionValue, ringBrackets } from "./names";

/** Names the documentation to fetch when the editor shows the item. */
interface Documented {
  /** Absent for an option of `R[...]`. */
  readonly builtin?: string;
  readonly option?: string;
}

/** Among equally good matches, the editor lists them in this order. */
const rank = { fitting: "0", local: "1", global: "2", option: "3", builtin: "4", symbol: "5" } as const;

const itemKinds: Record<Entry["kind"], CompletionItemKind> = {
  function: CompletionItemKind.Function,
  operator: CompletionItemKind.Operator,
  type: CompletionItemKind.Class,
  constant: CompletionItemKind.Constant,
  variable: CompletionItemKind.Variable,
  symbol: CompletionItemKind.EnumMember,
  keyword: CompletionItemKind.Keyword,
};

function builtinItem(label: string, order?: string): CompletionItem {
  const entry = catalog().find(label);
  const kind = keywords.has(label) || !entry ? "keyword" : entry.kind;
  const sortText = (order ?? (kind === "symbol" ? rank.symbol : rank.builtin)) + label;
  const data: Documented = { builtin: label };
  return { label, kind: itemKinds[kind], detail: entry && kindText(entry), sortText, data };
}

let builtins: CompletionItem[] | undefined;

function builtinItems(): CompletionItem[] {
  return (builtins ??= [...catalog().names().filter(isName), ...keywords].map((name) => builtinItem(name)));
}

/** A function whose body is still being typed ends at its last token, though the cursor has moved on past blanks. */
function scopeOffset({ tokens, program, text }: Analysis, offset: number): number {
  const last = tokens.before(offset);
  const end = last < 0 ? offset : Math.min(offset, tokens.end(last));
  const finished = program.statements.some((statement) => statement.end === end && !statement.error);
  return finished && /[\r\n]/.test(text.slice(end, offset)) ? offset : end;
}

function variableItems(analysis: Analysis, offset: number, live: LiveState): CompletionItem[] {
  const liveVariables = live.variables(analysis.uri);
  const liveTypes = new Map(liveVariables.map(({ name, type }) => [name, type]));
  // The name being typed does not count as its own definition.
  const isDefined = ({ definitions }: Binding): boolean =>
    definitions.some(({ node }) => offset < node.start || node.end < offset);
  const inReach = [
    ...localsAt(analysis.bindings, scopeOffset(analysis, offset)).values(),
    ...analysis.bindings.globals.values(),
  ];
  const written = inReach
    .filter((binding) => isDefined(binding) && !builtinOf(binding))
    .map((binding) => ({
      label: binding.name,
      kind: isFunctionValue(assignedValue(binding)) ? CompletionItemKind.Function : CompletionItemKind.Variable,
      detail: (isTopLevel(binding) ? liveTypes.get(binding.name) : undefined) ?? binding.kind,
      sortText: (binding.kind === "global" ? rank.global : rank.local) + binding.name,
    }));
  const evaluated = liveVariables
    .filter(({ name }) => isName(name))
    .map(({ name, type }) => ({
      label: name,
      kind: CompletionItemKind.Variable,
      detail: type,
      sortText: rank.global + name,
    }));
  return [...written, ...evaluated];
}

/** An option that takes many shapes of value has no list of them, but its documentation quotes their names. */
function namedValues({ kind, doc }: OptionSpec<unknown>): string[] {
  const quoted = [...doc.matchAll(/`([A-Z]\w+)/g)].map(([, name]) => name);
  const symbols = kind.types.includes(types.Thing) ? quoted.filter((name) => catalog().find(name)) : [];
  return [...(kind.symbols ?? symbols), ...(kind.types.includes(types.Boolean) ? ["true", "false"] : [])];
}

function optionItems(analysis: Analysis, site: CallSite): CompletionItem[] {
  const { builtin, callee, position } = site;
  const owner = builtin?.name ?? callee?.binding.name ?? "";
  const argumentsDone = position > 0 && !builtin?.signatures.every(({ parameters }) => parameters.length > position);
  const item = (label: string, shownDefault: string): CompletionItem => ({
    label,
    kind: CompletionItemKind.Property,
    detail: `option of ${owner}, by default ${shownDefault}`,
    insertText: site.option === undefined ? `${label} => ` : label,
    sortText: (argumentsDone ? rank.fitting : rank.option) + label,
  });
  const declared = callee ? declaredOptions(callee.binding) : [];
  const ofScript = declared.map(({ key, value }) => item(key.name, analysis.textOf(value).slice(0, 60)));
  const ofBuiltin = Object.entries(builtin?.options ?? {}).map(([option, spec]) => ({
    ...item(option, defaultText(spec)),
    data: { builtin: callee?.binding.name, option } satisfies Documented,
    command: namedValues(spec).length > 0 ? { title: "Suggest", command: "editor.action.triggerSuggest" } : undefined,
  }));
  return [...ofScript, ...ofBuiltin].filter(({ label }) => !site.given.has(label));
}

function valueItems(entry: Entry, given: string): CompletionItem[] {
  const specs = entry.signatures.flatMap(({ options }) => {
    const name = optionNamed(options, given);
    return name === undefined ? [] : [options[name]];
  });
  return specs.flatMap(namedValues).map((value) => builtinItem(value, rank.fitting));
}

/** What the call around the cursor asks for. `word` is the token being typed, or the place of one. */
function fittingItems(analysis: Analysis, offset: number, word: number): CompletionItem[] {
  const site = callSiteAt(analysis, offset);
  if (!site) return [];
  if (word === site.firstToken) return optionItems(analysis, site);
  return site.builtin && site.option && word === site.firstToken + 2 ? valueItems(site.builtin, site.option) : [];
}

function keyItems(analysis: Analysis, offset: number): CompletionItem[] {
  const { tokens, bindings } = analysis;
  const names = bindings.occurrences
    .filter(({ node, role }) => role === "key" || tokens.type(tokens.before(node.end) + 1).text === "=>")
    .filter(({ node }) => offset < node.start || node.end < offset);
  return names.map(({ node }) => ({ label: node.name, kind: CompletionItemKind.Field }));
}

function packageItems(): CompletionItem[] {
  return catalog().groups.flatMap((group) =>
    group.package ? { label: group.package, kind: CompletionItemKind.Module } : [],
  );
}

function candidates(analysis: Analysis, offset: number, live: LiveState): CompletionItem[] {
  const { tokens, text } = analysis;
  const inComment = tokens.comments.some(
    ({ start, end }) => start < offset && (offset < end || (offset === end && text[start + 1] !== "*")),
  );
  if (inComment) return [];
  const last = tokens.before(offset);
  const touched = last >= 0 && offset <= tokens.end(last) ? tokens.type(last) : undefined;
  if (touched?.role === "integer" || touched?.role === "float") return [];
  if (touched?.role === "string" && (offset < tokens.end(last) || tokens.problems.has(last))) {
    const lead = text.slice(Math.max(0, tokens.start(last) - 20), tokens.start(last));
    return /(needs|load)Package\W*$/.test(lead) ? packageItems() : [];
  }
  const word = touched && (touched.role === "name" || keywords.has(touched.text)) ? last : last + 1;
  if (word > 0 && [".", ".?"].includes(tokens.type(word - 1).text)) return keyItems(analysis, offset);
  return [...fittingItems(analysis, offset, word), ...variableItems(analysis, offset, live), ...builtinItems()];
}

/** Of items with one label, the nearest in scope is kept. */
export function completions(analysis: Analysis, position: Position, live: LiveState): CompletionItem[] {
  const byLabel = new Map<string, CompletionItem>();
  for (const item of candidates(analysis, analysis.offsetAt(position), live)) {
    if (!byLabel.has(item.label)) byLabel.set(item.label, item);
  }
  return [...byLabel.values()];
}

export function withDocumentation(item: CompletionItem): CompletionItem {
  const data = item.data as Documented | undefined;
  const entry = data && (data.builtin === undefined ? ringBrackets() : builtinNamed(data.builtin));
  if (!entry) return item;
  const value = data.option ? optionMarkdown(entry, data.option) : builtinMarkdown(entry);
  return { ...item, documentation: { kind: MarkupKind.Markdown, value } };
}
