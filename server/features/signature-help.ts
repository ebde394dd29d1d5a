import { MarkupKind, type Position, type SignatureHelp, type SignatureInformation } from "vscode-languageserver";
import type { Node } from "../../engine/language/syntax/ast";
import type { Binding } from "../../engine/language/syntax/bindings";
import type { Entry } from "../../engine/library/declare/catalog";
import { defaultText, optionNamed } from "../../engine/library/declare/options";
import type { Analysis } from "../analysis";
import { type CallSite, callSitesAt } from "./call-site";
import { argumentsIn, assignedValue, declaredOptions } from "./names";

/** One way to call a function. Of its options only the one being typed is shown, as there may be a dozen. */
interface Form {
  readonly parameters: readonly string[];
  readonly result?: string;
  readonly doc?: string;
  readonly hasOptions: boolean;
  readonly option?: { readonly label: string; readonly doc?: string };
}

function builtinForms(entry: Entry, site: CallSite): Form[] {
  return entry.signatures.map(({ parameters, result, doc, options }) => {
    const name = site.option && optionNamed(options, site.option);
    return {
      parameters: parameters.map((kind) => kind.name),
      result: result.name,
      doc: doc || entry.summary,
      hasOptions: Object.keys(options).length > 0,
      option: name ? { label: `${name} => ${defaultText(options[name])}`, doc: options[name].doc } : undefined,
    };
  });
}

/** The parameters of `(a, b) -> ...`, or of `{...} >> opts -> (a, b) -> ...`. */
function parametersOf(value: Node | undefined): readonly Node[] | undefined {
  if (value?.kind === "lambda") return value.parameters;
  const takesOptions = value?.kind === "binary" && value.operator === ">>";
  return takesOptions && value.right.kind === "lambda" ? parametersOf(value.right.body) : undefined;
}

function scriptForms(analysis: Analysis, binding: Binding, site: CallSite): Form[] {
  const options = declaredOptions(binding);
  const typed = options.find(({ key }) => key.name === site.option);
  const option = typed && { label: analysis.textOf({ start: typed.key.start, end: typed.value.end }) };
  const installed = binding.installations.map(({ target }) =>
    target.kind === "adjacent" ? argumentsIn(target.right) : [],
  );
  return [parametersOf(assignedValue(binding)), ...installed]
    .filter((nodes) => nodes !== undefined)
    .map((nodes) => ({
      parameters: nodes.map((node) => analysis.textOf(node)),
      hasOptions: options.length > 0,
      option,
    }));
}

function information(name: string, form: Form, site: CallSite): SignatureInformation {
  const markdown = (value?: string): SignatureInformation["documentation"] =>
    value ? { kind: MarkupKind.Markdown, value } : undefined;
  const parts = form.hasOptions ? [...form.parameters, form.option?.label ?? "options…"] : form.parameters;
  let at = name.length + 1;
  const parameters = parts.map((part, index) => {
    const label: [number, number] = [at, at + part.length];
    at += part.length + 2;
    return { label, documentation: markdown(index === form.parameters.length ? form.option?.doc : undefined) };
  });
  const onOptions = form.hasOptions && (form.option !== undefined || site.position >= form.parameters.length);
  return {
    label: `${name}(${parts.join(", ")})${form.result ? ` → ${form.result}` : ""}`,
    documentation: markdown(form.doc),
    parameters,
    activeParameter: onOptions ? form.parameters.length : site.position,
  };
}

function likeliest(forms: readonly Form[], site: CallSite): number {
  const preferences = [
    (form: Form): boolean => form.option !== undefined && form.parameters.length === site.position,
    (form: Form): boolean => form.option !== undefined,
    (form: Form): boolean => form.parameters.length > site.position,
    (form: Form): boolean => form.hasOptions && form.parameters.length === site.position,
  ];
  return preferences.map((prefers) => forms.findIndex(prefers)).find((index) => index >= 0) ?? 0;
}

/** `chosen` is the help on screen, in which the user may have stepped to another signature. */
export function signatureHelp(analysis: Analysis, position: Position, chosen?: SignatureHelp): SignatureHelp | null {
  for (const site of callSitesAt(analysis, analysis.offsetAt(position))) {
    if (!site.callee) continue;
    const { binding } = site.callee;
    const forms = [...(site.builtin ? builtinForms(site.builtin, site) : []), ...scriptForms(analysis, binding, site)];
    if (forms.length === 0) continue;
    const signatures = forms.map((form) => information(binding.name, form, site));
    const label = chosen?.signatures[chosen.activeSignature ?? 0]?.label;
    const kept = signatures.findIndex(
      (each, index) => each.label === label && forms[index].parameters.length > site.position,
    );
    const activeSignature = kept >= 0 ? kept : likeliest(forms, site);
    return { signatures, activeSignature, activeParameter: signatures[activeSignature].activeParameter };
  }
  return null;
}
