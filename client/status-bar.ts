import { posix } from "node:path";
import * as vscode from "vscode";
import { ServerCommand } from "../server/protocol";
import type { Results } from "./results";

/** Shows what is running, in whichever script, or else how many of the current script's results are stale. */
export function registerStatusBar(results: Results): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("m2ts.status", vscode.StatusBarAlignment.Left);
  item.name = "m2ts";

  function show(text: string, tooltip: string, command: string, uri: string): void {
    item.text = text;
    item.tooltip = tooltip;
    item.command = { title: tooltip, command, arguments: [{ textDocument: { uri } }] };
    item.show();
  }

  function update(): void {
    const currentUri = results.current?.uri.toString() ?? "";
    const uri = results.activities.has(currentUri) ? currentUri : [...results.activities.keys()].at(0);
    const activity = results.activities.get(uri ?? "");
    const stale = results.stateOf(results.current)?.marks.filter((mark) => mark.stale).length ?? 0;
    void vscode.commands.executeCommand("setContext", "m2ts.running", results.activities.has(currentUri));
    item.backgroundColor = activity?.stuck ? new vscode.ThemeColor("statusBarItem.warningBackground") : undefined;
    if (uri !== undefined && activity) {
      const place = `line ${activity.range.start.line + 1} of ${posix.basename(vscode.Uri.parse(uri).path)}`;
      const text = `$(sync~spin) m2ts ${activity.label}`;
      if (activity.stuck) show(text, `Restart to stop ${place}. Variables will be lost.`, ServerCommand.restart, uri);
      else show(`${text} $(debug-stop)`, `Cancel ${place}`, ServerCommand.cancel, uri);
    } else if (stale > 0) {
      const text = `$(history) ${stale} stale ${stale === 1 ? "result" : "results"}`;
      show(text, "Run Stale", ServerCommand.evaluateStale, currentUri);
    } else {
      item.hide();
    }
  }

  return vscode.Disposable.from(item, results.onDidChange(update), results.onDidChangeActivity(update));
}
