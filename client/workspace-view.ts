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

/** The generators of a ring print as their own names. They come last. */
const saysLittle = ({ name, text }: Variable): boolean => text === name;

function treeItem(variable: Variable): vscode.TreeItem {
  const { name, type, text } = variable;
  const item = new vscode.TreeItem(name);
  item.description = saysLittle(variable) ? type : `${type} = ${text.slice(0, 200).replace(/\s+/g, " ")}`;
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
        if (!current || !results.stateOf(current)) return [];
        const variables = await server.request("m2ts/variables", paramsOf(current));
        return variables.toSorted((first, second) => Number(saysLittle(first)) - Number(saysLittle(second)));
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
