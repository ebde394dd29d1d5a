import { session } from "../language/session";
import { traitsOf } from "../language/values/traits";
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

/** A ring prints as the name that it took, but `R` is no news beside `R = ...`. Under `render` it prints as what it is. */
export function unnamed<T>({ value }: Printed, render: () => T): T {
  const { names } = session();
  const name = traitsOf(value) && names.get(value as object);
  if (name === undefined) return render();
  names.delete(value as object);
  try {
    return render();
  } finally {
    names.set(value as object, name);
  }
}

/** The line under a value, with its exponents brought down: `Matrix R^2 <--- R^4`. */
function descriptionOf(printed: Printed): string {
  const rows = printed.typeLine()?.split("\n") ?? [];
  if (rows.length === 1) return rows[0];
  if (rows.length !== 2 || /^\S/.test(rows[0])) return printed.className();
  let line = rows[1];
  for (const { 0: exponent, index } of [...rows[0].matchAll(/\S+/g)].reverse()) {
    line = `${line.slice(0, index)}^${exponent}${line.slice(index + exponent.length)}`;
  }
  return line;
}

export function previewOf(printed: Printed): Preview {
  const description = descriptionOf(printed);
  return { ...unnamed(printed, () => formsOf(printed)), description };
}

function formsOf(printed: Printed): Omit<Preview, "description"> {
  const common = { inline: printed.inline(1000) };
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
