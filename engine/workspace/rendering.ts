import type { Printed } from "../library/workspace";
import { UserError } from "../runtime/errors";
import { latexPages } from "./latex-pages";
import type { CopyFormat, Page, Preview } from "./messages";

/** Sizes in characters of a value's one-line form. A small value is rendered in full as soon as it is computed. */
const smallValue = 4000;
const longestTypeset = 2_000_000;
const textPage = 8000;
/** Other forms of a small value are longer than its text, but not by this much. */
const longestEagerForm = 25 * smallValue;
/** A wider two-dimensional form would be garbled by wrapping. */
const widestDisplay = 100;

/** The text as it is, or its start and an ellipsis. */
export function textWithin(printed: Printed, length: number): string {
  const { text, more } = printed.page(0, length);
  return more ? `${text}…` : text;
}

/** Some values have no form of some kind: a function has no input form, for one. */
function ifItExists(form: () => string): string | undefined {
  try {
    return form();
  } catch (thrown) {
    if (thrown instanceof UserError) return undefined;
    throw thrown;
  }
}

function isPlainText(printed: Printed): boolean {
  return ["String", "Net"].includes(printed.className());
}

export function previewOf(printed: Printed): Preview {
  const common = { inline: printed.inline(1000), description: printed.typeLine() ?? printed.className() };
  if (printed.page(0, smallValue).more) return { ...common, display: textWithin(printed, smallValue) };

  const whole = (form: () => string): string | undefined =>
    [ifItExists(form)].find((text) => text !== undefined && text.length < longestEagerForm / 2);
  const net = whole(() => printed.net(longestEagerForm));
  if (net === undefined) return { ...common, display: textWithin(printed, smallValue) };
  const fits = isPlainText(printed) || net.split("\n").every((row) => row.length <= widestDisplay);
  const display = fits ? net : textWithin(printed, smallValue);
  const copies = {
    text: net,
    input: whole(() => printed.external()),
    latex: whole(() => printed.tex(longestEagerForm)),
  };
  const pages = copies.latex === undefined || isPlainText(printed) ? undefined : latexPages(copies.latex);
  const page = { latex: pages?.[0], text: net, count: pages?.length ?? 1 };
  return { ...common, display, small: { page, copies } };
}

/** Returns the value's pages, by number. */
export function paginate(printed: Printed): (index: number) => Page {
  const typeset = !isPlainText(printed) && !printed.page(0, longestTypeset).more;
  const latex = typeset ? ifItExists(() => printed.tex()) : undefined;
  const pages = latex === undefined ? undefined : latexPages(latex);
  const text = pages ? "" : printed.page().text;
  const count = pages?.length ?? Math.max(1, Math.ceil(text.length / textPage));
  return (index) => {
    if (!Number.isInteger(index) || index < 0 || index >= count) throw new UserError(`there is no page ${index}`);
    return pages
      ? { latex: pages[index], count }
      : { text: text.slice(index * textPage, (index + 1) * textPage), count };
  };
}

export function copyOf(printed: Printed, format: CopyFormat): string {
  switch (format) {
    case "text":
      return printed.net();
    case "input":
      return printed.external();
    case "latex":
      return printed.tex();
    default:
      throw new UserError(`there is no format ${String(format)}`);
  }
}
