import type { CopyFormat, Details, Mark } from "../../../server/protocol";
import type { Pin, Subject } from "../messages";
import { ask } from "./channel";
import { button, element, fill, type Child } from "./dom";
import { valueView } from "./value-view";

const formats: readonly [CopyFormat, string, string][] = [
  ["text", "Text", "Copy as it prints"],
  ["input", "Input", "Copy as Macaulay2 input"],
  ["latex", "LaTeX", "Copy as LaTeX"],
];

function badge(label: string, title: string): HTMLElement {
  const made = element("span", `badge ${label}`, label);
  made.title = title;
  return made;
}

/** One result: the statement, what it printed, and its value or error. */
export class Card {
  readonly root: HTMLElement;
  private readonly header = element("header", "");
  private readonly output = element("pre", "output");
  private readonly body = element("div", "");
  private readonly note = element("div", "note");
  private details?: Details;
  private mark?: Mark;
  private isWanted = false;
  /** The state of the run when its details were last fetched. */
  private fetched = "";

  private constructor(
    private subject: Subject,
    private readonly isPin: boolean,
  ) {
    this.root = element("article", "card", this.header, this.output, this.body, this.note);
  }

  static live(uri: string, id: number): Card {
    return new Card({ uri, id, line: 0 }, false);
  }

  static pinned({ details, ...subject }: Pin): Card {
    const card = new Card(subject, true);
    card.showDetails(details);
    return card;
  }

  get line(): number {
    return this.subject.line;
  }

  update(mark: Mark): void {
    const before = this.mark;
    const moved = mark.range.start.line !== this.line;
    this.mark = mark;
    this.subject = { ...this.subject, line: mark.range.start.line };
    this.root.classList.toggle("dimmed", mark.stale || mark.state === "queued");
    this.root.classList.toggle("stale", mark.stale);
    if (moved || before?.stale !== mark.stale || before.state !== mark.state) this.showHeader();
    if (this.isWanted) void this.load();
  }

  /** Called once the card nears the screen, so that a long script costs only what is looked at. */
  async load(): Promise<void> {
    this.isWanted = true;
    const state = `${this.mark?.state === "running"} ${this.mark?.printed}`;
    if (state === this.fetched) return;
    this.fetched = state;
    const details = await ask("details", this.subject).catch(() => null);
    if (details) this.showDetails(details);
  }

  private showHeader(): void {
    const { details, mark } = this;
    if (!details) return;
    const place = button(String(this.line + 1), "Go to the statement", () => ask("goTo", this.subject));
    place.className = "line";
    const source = element("code", "source", details.source);
    source.title = details.source;
    const waiting = mark?.state === "running" || mark?.state === "queued" || mark?.state === "cancelled";
    fill(
      this.header,
      place,
      source,
      mark?.stale && badge("stale", "The statement, or something that it uses, has changed since it ran"),
      waiting ? badge(mark.state, "") : element("span", "duration", details.duration),
    );
  }

  private showDetails(details: Details): void {
    this.details = details;
    this.showHeader();
    const { output } = this;
    const following = output.scrollHeight - output.scrollTop - output.clientHeight < 20;
    const omission =
      details.omitted > 0 ? `[${details.omitted.toLocaleString("en")} earlier characters are not kept]\n` : "";
    output.textContent = omission + details.output;
    if (following) output.scrollTop = output.scrollHeight;
    if (this.mark?.state === "running") return;
    fill(
      this.body,
      details.error !== undefined && element("pre", "error", `error: ${details.error}`),
      details.value && valueView(this.subject, details.value),
      element("footer", "", ...this.footer(details)),
    );
  }

  private footer(details: Details): Child[] {
    const { value, probabilistic } = details;
    const certify = button("Certify", "Run again with Certify => true", () => ask("certify", this.subject));
    certify.className = "certify";
    const pin = this.isPin
      ? button("Unpin", "Remove this pinned result", () => ask("unpin", this.subject))
      : button("Pin", "Keep this result at the top, to compare", () => ask("pin", { ...this.subject, details }));
    const copies = formats.map(([format, label, title]) =>
      button(label, title, (self) => this.copy(format, value?.copies[format], self)),
    );
    return [
      element("span", "description", value?.description),
      probabilistic.length > 0 && badge("probabilistic", `It rests on ${probabilistic.join(", ")}`),
      probabilistic.length === 0 && details.certified && badge("certified", "Computed with Certify => true"),
      details.certifiable && !this.isPin && certify,
      element("span", "actions", ...(value ? ["Copy", ...copies] : []), pin),
    ];
  }

  private async copy(format: CopyFormat, text: string | undefined, control: HTMLElement): Promise<void> {
    try {
      fill(this.note);
      await ask("copy", { ...this.subject, format, text });
      control.classList.add("done");
      setTimeout(() => control.classList.remove("done"), 1200);
    } catch (thrown) {
      fill(this.note, (thrown as Error).message);
    }
  }
}
