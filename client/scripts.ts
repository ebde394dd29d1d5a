import * as vscode from "vscode";
import { languageId } from "./server";

const starter = `--%% A first cell
-- Shift+Enter runs a statement, and Ctrl+Enter a cell.
R = QQ[x,y,z]
I = ideal(x^2 - y, x^3 - z)
gens gb I
`;

async function openUntitled(content: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ language: languageId, content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
}

/** Opens a copy, since an update of the extension would discard changes to the original. */
async function openExample(folder: vscode.Uri, name?: string): Promise<void> {
  const read = async (file: string): Promise<string> =>
    new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, file)));
  const files = (await vscode.workspace.fs.readDirectory(folder)).filter(([file]) => file.endsWith(".m2ts"));
  const examples = await Promise.all(
    files.map(async ([file]) => {
      const text = await read(file);
      return { label: file.replace(/\.m2ts$/, ""), detail: /^--[\s%]*(.*)/.exec(text)?.[1], text };
    }),
  );
  const chosen =
    examples.find(({ label }) => label === name) ??
    (await vscode.window.showQuickPick(examples, { placeHolder: "Choose an example" }));
  if (chosen) await openUntitled(chosen.text);
}

export function registerScriptCommands(extension: vscode.Extension<unknown>): vscode.Disposable {
  const { registerCommand, executeCommand } = vscode.commands;
  const examples = vscode.Uri.joinPath(extension.extensionUri, "examples");
  return vscode.Disposable.from(
    registerCommand("m2ts.newScript", () => openUntitled(starter)),
    registerCommand("m2ts.openExample", (name?: string) => openExample(examples, name)),
    registerCommand("m2ts.openTour", () => openExample(examples, "tour")),
    registerCommand("m2ts.getStarted", () =>
      executeCommand("workbench.action.openWalkthrough", `${extension.id}#start`),
    ),
  );
}
