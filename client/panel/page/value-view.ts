import katex from "katex";
import type { Details, Page } from "../../../server/protocol";
import type { Subject } from "../messages";
import { ask } from "./channel";
import { button, element, fill } from "./dom";

function typeset({ latex, text = "", count }: Page): HTMLElement {
  if (latex !== undefined) {
    try {
      const math = element("div", "math");
      const rowHeight = latex.includes("\\frac") ? 1.4 : 1.1;
      // Inline mode, unlike display mode, breaks long formulas into lines.
      katex.render(`\\def\\arraystretch{${rowHeight}}\\displaystyle ${latex}`, math, {
        trust: false,
        strict: false,
        maxSize: 100,
        maxExpand: 100_000,
      });
      return math;
    } catch {
      // The plain form below says the same.
    }
  }
  return element("pre", count === 1 ? "plain" : "plain wrapped", text || (latex ?? ""));
}

/** A value, typeset one page at a time. */
export function valueView(subject: Subject, value: NonNullable<Details["value"]>): HTMLElement {
  const view = element("div", "value");

  function show(page: Page, index: number, note?: string): void {
    const turn = (label: string, title: string, to: number): HTMLElement => {
      const control = button(label, title, () => turnTo(to, page, index));
      control.disabled = to < 0 || to >= page.count || to === index;
      return control;
    };
    const pager =
      page.count > 1 &&
      element(
        "nav",
        "pager",
        turn("«", "First page", 0),
        turn("‹", "Previous page", index - 1),
        `Page ${index + 1} of ${page.count}`,
        turn("›", "Next page", index + 1),
        turn("»", "Last page", page.count - 1),
      );
    const whole = page.count === 0 && button("Show all", "Page through the whole value", () => turnTo(0, page, 0));
    fill(view, pager, typeset(page), whole, note !== undefined && element("div", "note", note));
  }

  async function turnTo(to: number, from: Page, index: number): Promise<void> {
    const waiting = setTimeout(() => show(from, index, "Waiting for the engine…"), 400);
    try {
      show(await ask("page", { ...subject, page: to }), to);
    } catch (thrown) {
      show(from, index, (thrown as Error).message);
    }
    clearTimeout(waiting);
  }

  show(value.page, 0);
  return view;
}
