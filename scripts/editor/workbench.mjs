import { setTimeout as sleep } from "node:timers/promises";

/** Polls until `probe` gives something truthy. The limit is generous, since only a failure waits it out. */
export async function eventually(probe, describe = () => String(probe), seconds = 120) {
  const deadline = Date.now() + 1000 * seconds;
  for (;;) {
    const found = await probe();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${await describe()}`);
    await sleep(100);
  }
}

const matches = (text, expected) => (typeof expected === "string" ? text === expected : expected.test(text));

/** Runs in the page. An inline result is generated content, so it is read from the computed style. */
function readLines() {
  const plain = (text) => text.replaceAll("\u00a0", " ").trim();
  const lines = globalThis.document.querySelectorAll(".editor-instance .view-lines > .view-line");
  return [...lines]
    .map((line) => {
      const spans = [...line.querySelectorAll("span")];
      const holder = spans.find((span) => /^"\u00a0/.test(globalThis.getComputedStyle(span, "::after").content));
      const style = holder && globalThis.getComputedStyle(holder, "::after");
      return {
        text: plain(line.textContent),
        top: line.getBoundingClientRect().top,
        result: style && plain(style.content.slice(1, -1).replace(/\\(["\\])/g, "$1")),
        stale: style?.fontStyle === "italic",
        box: holder?.getBoundingClientRect().toJSON(),
      };
    })
    .sort((first, second) => first.top - second.top);
}

/** VS Code in a browser page, used as a person would use it: by looking, clicking and typing. */
export class Workbench {
  constructor(page) {
    this.page = page;
    /** The Results panel, or whichever web view is open. It sits in a frame within a frame. */
    this.panel = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  lines() {
    return this.page.evaluate(readLines);
  }

  /** Waits for the line that starts with `start` to satisfy `accept`. */
  line(start, accept = () => true) {
    return eventually(
      async () => (await this.lines()).find((line) => line.text.startsWith(start) && accept(line)),
      async () =>
        `${start} (${accept}) in\n${(await this.lines()).map((line) => `${line.text} => ${line.result}`).join("\n")}`,
    );
  }

  result(start, expected, stale = false) {
    return this.line(
      start,
      (line) => line.result !== undefined && matches(line.result, expected) && line.stale === stale,
    );
  }

  /** Waits for a lens just above the line that starts with `start`, and gives its box. */
  lens(start, title) {
    const all = () =>
      this.page.$$eval(".codelens-decoration > :is(a, span)", (lenses) =>
        lenses.map((lens) => ({
          title: lens.textContent.replaceAll("\u00a0", " "),
          isLink: lens.tagName === "A",
          ...lens.getBoundingClientRect().toJSON(),
        })),
      );
    return eventually(
      async () => {
        const { top } = await this.line(start);
        return (await all()).find(
          (lens) => matches(lens.title, title) && lens.width > 0 && Math.abs(top - lens.bottom) < 10,
        );
      },
      async () => `the lens ${title} above ${start}, among ${(await all()).map((lens) => lens.title)}`,
    );
  }

  /** When a tab is shown again, VS Code first draws the lenses that it remembers, as plain text that takes no click. */
  async clickLens(start, title) {
    const titles = async () =>
      String(await this.page.locator(".codelens-decoration").allTextContents()).replace(/Running.*?(,|$)/g, "");
    const box = await eventually(async () => {
      const lens = await this.restingLens(start, title);
      return lens.isLink && lens;
    });
    const before = await titles();
    await this.page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    await eventually(
      async () => (await titles()) !== before,
      () => `${title} to take effect`,
    );
  }

  /** Lenses slide as others appear. */
  restingLens(start, title) {
    return eventually(async () => {
      const before = await this.lens(start, title);
      await sleep(300);
      const after = await this.lens(start, title);
      return before.x === after.x && before.y === after.y && after;
    });
  }

  /** The centre of `word` in the line that starts with `start`. */
  async place(start, word = start) {
    await this.line(start);
    const line = this.page.locator(".editor-instance .view-line", { hasText: start }).first();
    return line.evaluate((element, wanted) => {
      const { document, NodeFilter } = globalThis;
      let offset = element.textContent.replaceAll("\u00a0", " ").indexOf(wanted) + (wanted.length >> 1);
      const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (offset >= texts.nextNode().length) offset -= texts.currentNode.length;
      const range = document.createRange();
      range.setStart(texts.currentNode, offset);
      range.setEnd(texts.currentNode, offset + 1);
      const { x, y, height } = range.getBoundingClientRect();
      return { x: x + 1, y: y + height / 2 };
    }, word);
  }

  async clickLine(start) {
    const { x, y } = await this.place(start);
    await this.page.mouse.click(x, y);
  }

  /** Points at the place that `locate` gives until a hover there matches, and returns its text. */
  async hover(locate, expected) {
    const hover = this.page.locator(".monaco-resizable-hover .monaco-hover:visible", { hasText: expected });
    await eventually(
      async () => {
        await this.page.mouse.move(5, 500);
        const { x, y } = await locate();
        await this.page.mouse.move(x, y, { steps: 3 });
        return hover.waitFor({ timeout: 4000 }).then(
          () => true,
          () => false,
        );
      },
      () => `a hover with ${expected}`,
    );
    return hover.innerText();
  }

  async dismissHover() {
    await this.page.mouse.move(5, 500);
    await this.page.keyboard.press("Escape");
  }

  async pick(text, label = text) {
    const input = this.page.locator(".quick-input-box input");
    await input.fill(text);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
  }

  /** Runs a command from the Command Palette. */
  async command(title) {
    await this.page.locator(".command-center-center").click();
    await this.pick(`>${title}`, title);
  }

  /** Opens a file of the folder from the Explorer. */
  async open(name) {
    await this.page.locator(".explorer-folders-view .monaco-list-row", { hasText: name }).dblclick();
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
  }

  async expandWorkspaceView() {
    const header = this.page.locator(".pane-header", { hasText: "m2ts Workspace" });
    if ((await header.getAttribute("aria-expanded")) !== "true") await header.click({ position: { x: 40, y: 10 } });
  }
}
