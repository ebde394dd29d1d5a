import * as vscode from "vscode";
import { registerCommands } from "./commands";
import { registerInlineResults } from "./inline-results";
import { ResultsPanel } from "./panel/results-panel";
import { Results } from "./results";
import { registerScriptCommands } from "./scripts";
import { Server } from "./server";
import { registerStatusBar } from "./status-bar";
import { registerWorkspaceView } from "./workspace-view";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = (running = new Server(context.asAbsolutePath("dist/server.js")));
  const results = new Results(server, context.subscriptions);
  context.subscriptions.push(
    registerCommands(server, results),
    registerScriptCommands(context.extension),
    registerInlineResults(results),
    registerStatusBar(results),
    registerWorkspaceView(server, results),
    new ResultsPanel(server, results, vscode.Uri.joinPath(context.extensionUri, "dist")),
    // Nothing has run in an untrusted workspace, so a new server loses nothing.
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
  );
  await server.start();
}

export function deactivate(): Promise<void> | undefined {
  return running?.dispose();
}
