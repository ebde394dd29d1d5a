import * as vscode from "vscode";
import type { Variable } from "../server/protocol";
import type { Results } from "./results";
import { paramsOf, type Server } from "./server";

const icons: readonly [RegExp, string][] = [
  [/^(ZZ|QQ|RR|InfiniteNumber)$/, "symbol-number"],
  [/^Boolean$/, "symbol-boolean"],
  [/^(String|Net)$/, "symbol-string"],
  [/(List|Sequence|Array|Matrix)$/, "symbol-array"],
  [/(Function|Closure|Method|Map|Mapping)/, "symbol-method"],
  [/(Ring|Field|Type|Variety)$/, "symbol-class"],
  [/(Ideal|Module|Table|Set|Tally)$/, "symbol-object"],
];

function treeItem({ name, type, text }: Variable): vscode.TreeItem {
  const item = new vscode.TreeItem(name);
  item.description = `${type} = ${text.slice(0, 200).replace(/\s+/g, " ")}`;
  item.tooltip = `${name} : ${type}\n${text}`;
  item.iconPath = new vscode.ThemeIcon(icons.find(([pattern]) => pattern.test(type))?.[1] ?? "symbol-variable");
  return item;
}

/** Lists the current script's variables from the server's snapshot, so it answers while the engine is busy. */
export function registerWorkspaceView(server: Server, results: Results): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  const view = vscode.window.createTreeView<Variable>("m2ts.workspace", {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getTreeItem: treeItem,
      async getChildren() {
        const { current } = results;
        return current && results.stateOf(current)
          ? [...(await server.request("m2ts/variables", paramsOf(current)))]
          : [];
      },
    },
  });

  let shown = "";
  function update(): void {
    const { current } = results;
    const key = `${current?.uri} ${results.stateOf(current)?.variablesVersion}`;
    if (key === shown) return;
    shown = key;
    void vscode.commands.executeCommand("setContext", "m2ts.hasScript", current !== undefined);
    view.description = current?.uri.path.split("/").at(-1);
    changed.fire();
  }
  update();
  return vscode.Disposable.from(view, changed, results.onDidChange(update));
}
