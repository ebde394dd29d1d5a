import * as vscode from "vscode";
import type { Mark } from "../server/protocol";
import { toRange, type Results } from "./results";
import { languageId } from "./server";

/** Each distinct label costs a style rule, so only those near the screen are drawn. */
const marginLines = 150;

type Look = "value" | "error" | "quiet" | "stale";

const color = (id: string): vscode.ThemeColor => new vscode.ThemeColor(id);

const looks: Record<Look, vscode.ThemableDecorationAttachmentRenderOptions> = {
  value: { color: color("m2ts.resultForeground"), backgroundColor: color("m2ts.resultBackground") },
  error: { color: color("editorError.foreground"), backgroundColor: color("m2ts.errorBackground") },
  quiet: { color: color("editorCodeLens.foreground") },
  stale: { color: color("m2ts.staleForeground"), fontStyle: "italic" },
};

/** A decoration has no padding, and ordinary spaces at its ends would collapse. */
const padding = "\u00a0";

function lookOf(marks: readonly Mark[]): Look {
  if (marks.some(({ stale }) => stale)) return "stale";
  if (marks.some(({ state }) => state === "error")) return "error";
  return marks.some(({ state, hasDetails }) => state === "ok" && hasDetails) ? "value" : "quiet";
}

/** Of several statements on one line, those with nothing to show give way to the rest. */
function labelOf(marks: readonly Mark[]): string {
  const last = marks.find(({ state }) => state !== "ok") ?? marks.at(-1)!;
  const telling = marks.filter(
    (mark) => (mark.hasDetails && mark.state === "ok") || (mark === last && mark.state !== "ok"),
  );
  return (telling.length > 0 ? telling : [last]).map(({ label }) => label).join(" │ ");
}

function byLastLine(marks: readonly Mark[], visible: readonly vscode.Range[]): Map<number, Mark[]> {
  const lines = new Map<number, Mark[]>();
  for (const mark of marks) {
    const { line } = mark.range.end;
    const near = visible.some(({ start, end }) => start.line - marginLines <= line && line <= end.line + marginLines);
    if (near && mark.label !== "") lines.set(line, (lines.get(line) ?? []).concat(mark));
  }
  return lines;
}

/** Draws each result at the end of its line, and tints the statement that is running. */
export function registerInlineResults(results: Results): vscode.Disposable {
  const types = (Object.keys(looks) as Look[]).map((look) => ({
    look,
    type: vscode.window.createTextEditorDecorationType({
      after: { ...looks[look], margin: "0 0 0 2ch" },
      // Typing at the end of the line pushes the result along, while Enter leaves it behind.
      isWholeLine: true,
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    }),
  }));
  const running = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: color("m2ts.runningBackground"),
    overviewRulerColor: color("progressBar.background"),
  });

  function draw(editor: vscode.TextEditor): void {
    const { document } = editor;
    const state = results.stateOf(document);
    // The editor carries decorations through edits by itself, until the server catches up.
    if (state && state.version !== document.version) return;
    const marks = state?.marks ?? [];
    const lines = [...byLastLine(marks, editor.visibleRanges)];
    for (const { look, type } of types) {
      const decorations = lines
        .filter(([, onLine]) => lookOf(onLine) === look)
        .map(([, onLine]) => {
          const { end } = toRange(onLine.at(-1)!.range);
          const contentText = padding + labelOf(onLine) + padding;
          return { range: new vscode.Range(end, end), renderOptions: { after: { contentText } } };
        });
      editor.setDecorations(type, decorations);
    }
    const active = marks.filter((mark) => mark.state === "running").map(({ range }) => toRange(range));
    editor.setDecorations(running, active);
  }

  const drawn = new WeakSet<vscode.TextEditor>();
  function drawAll(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document.languageId === languageId) drawn.add(editor);
      if (drawn.has(editor)) draw(editor);
    }
  }

  return vscode.Disposable.from(
    ...types.map(({ type }) => type),
    running,
    results.onDidChange(drawAll),
    vscode.window.onDidChangeVisibleTextEditors(drawAll),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => drawn.has(textEditor) && draw(textEditor)),
  );
}
