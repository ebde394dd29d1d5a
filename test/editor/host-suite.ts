// Runs inside VS Code's extension host, under either launcher, and uses the extension through the editor's own API.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import * as vscode from "vscode";

const tests = new Map();
const test = (name, body) => tests.set(name, body);
const command = (name, ...args) => vscode.commands.executeCommand(name, ...args);
const texts = ({ results }) => results.map(({ text }) => text);

async function eventually(probe) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(50)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`gave up waiting for ${probe}`);
}

async function lenses(document) {
  const found = await command("vscode.executeCodeLensProvider", document.uri);
  return found.map((lens) => lens.command);
}

const lens = (document, title) =>
  eventually(async () => (await lenses(document)).find((found) => title.test(found.title)));

let files = 0;

async function open(...lines) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, `Gröbner ${++files}.m2ts`);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(lines.join("\n")));
  const editor = await vscode.window.showTextDocument(uri);
  await lens(editor.document, /^Run$/);
  return editor;
}

function moveTo(editor, line) {
  editor.selection = new vscode.Selection(line, 0, line, 0);
}

async function hoverAt(document, line, character) {
  const hovers = await command("vscode.executeHoverProvider", document.uri, new vscode.Position(line, character));
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join("\n");
}

test("a .m2ts file starts the extension, which has every command that it declares", async () => {
  const { document } = await open("1 + 1");
  assert.equal(document.languageId, "m2ts");
  const { commands, keybindings } = vscode.extensions.getExtension("m2ts.m2ts").packageJSON.contributes;
  const registered = await vscode.commands.getCommands();
  for (const declared of commands.concat(keybindings))
    assert.ok(registered.includes(declared.command), declared.command);
  for (const { when } of keybindings) assert.match(when, /editorLangId == m2ts/);
});

test("Run Statement moves on, however fast it is repeated, and opens a line at the end", async () => {
  const editor = await open("a = (1 +", "  1)", "-- a comment", "b = a + 1; c = b + 1");
  const answers = await Promise.all([1, 2, 3].map(() => command("m2ts.runStatement")));
  assert.deepEqual(answers.map(texts), [["2"], [""], ["4"]]);
  assert.equal(editor.selection.active.line, 4);
  await editor.document.save();
});

test("a selection, a cell and the cells above each run what they should", async () => {
  const editor = await open("1", "2", "--%% second", "3", "4", "--%% third", "5");
  editor.selection = new vscode.Selection(1, 0, 3, 1);
  assert.deepEqual(texts(await command("m2ts.runStatement")), ["2", "3"]);
  assert.deepEqual(texts(await command("m2ts.runCell")), ["3", "4"]);
  assert.deepEqual(texts(await command("m2ts.runAbove")), ["1", "2"]);
  await command("m2ts.runCellAndAdvance");
  assert.equal(editor.selection.active.line, 6);
});

test("Cancel keeps the variables, and Restart does not", async () => {
  const editor = await open("n = 5", "while true do null", "--%%", "n");
  const running = command("m2ts.runAll");
  await eventually(async () => /Running for/.test(await hoverAt(editor.document, 1, 18)));
  await command("m2ts.cancel");
  assert.equal((await running).status, "cancelled");
  moveTo(editor, 3);
  assert.deepEqual(texts(await command("m2ts.runCell")), ["5"]);
  await command("m2ts.restart");
  assert.deepEqual(texts(await command("m2ts.runCell")), ["n"]);
});

test("errors become diagnostics: of syntax while typing, and of evaluation at the failing expression", async () => {
  const editor = await open("x = 1 + 2/0");
  const { document } = editor;
  const diagnostic = (message) =>
    eventually(() => vscode.languages.getDiagnostics(document.uri).find((found) => message.test(found.message)));
  await command("m2ts.runAll");
  assert.equal(document.getText((await diagnostic(/division by zero/)).range), "2/0");
  await command("m2ts.clearResults");
  await eventually(() => vscode.languages.getDiagnostics(document.uri).length === 0);
  await editor.edit((edit) => edit.insert(new vscode.Position(0, 4), "("));
  await diagnostic(/\(/);
  await document.save();
});

test("results survive editing and saving, and Run Stale refreshes them", async () => {
  const editor = await open("n = 3", "n * 111");
  await command("m2ts.runAll");
  await editor.edit((edit) => edit.replace(new vscode.Range(0, 0, 0, 5), "-- new\nn = 4"));
  await editor.document.save();
  assert.match(await hoverAt(editor.document, 2, 7), /333[^]*Stale/);
  assert.deepEqual(texts(await command("m2ts.runStale")), ["4", "444"]);
});

test("a renamed script keeps its results and variables", async () => {
  const { document } = await open("renamed = 6 * 37");
  await command("m2ts.runAll");
  const [edit, target] = [new vscode.WorkspaceEdit(), vscode.Uri.joinPath(document.uri, "..", "renamed.m2ts")];
  edit.renameFile(document.uri, target);
  await vscode.workspace.applyEdit(edit);
  const renamed = await vscode.workspace.openTextDocument(target);
  await eventually(async () => /222/.test(await hoverAt(renamed, 0, 1)));
});

test("a change of setting reaches the server", async () => {
  await open("random 10^30");
  const drawn = async () => texts(await command("m2ts.restartAndRunAll"))[0];
  const first = await drawn();
  assert.equal(await drawn(), first);
  await vscode.workspace.getConfiguration("m2ts").update("seed", 99, vscode.ConfigurationTarget.Workspace);
  await eventually(async () => (await drawn()) !== first);
  await vscode.workspace.getConfiguration("m2ts").update("seed", undefined, vscode.ConfigurationTarget.Workspace);
});

for (const name of ["newScript", "openTour"]) {
  test(`${name} opens a script that runs`, async () => {
    await command(`m2ts.${name}`);
    const { document } = await eventually(
      () => vscode.window.activeTextEditor?.document.isUntitled && vscode.window.activeTextEditor,
    );
    await lens(document, /^Run$/);
    moveTo(
      vscode.window.activeTextEditor,
      document
        .getText()
        .split("\n")
        .findIndex((line) => line.startsWith("--%%")),
    );
    const { status, results } = await command("m2ts.runCell");
    assert.deepEqual([status, results.length > 0], ["ok", true]);
    await command("workbench.action.revertAndCloseActiveEditor");
  });
}

export async function run() {
  let failed = 0;
  for (const [name, body] of tests) {
    try {
      await body();
      console.log(`✔ ${name}`);
    } catch (error) {
      failed++;
      console.log(`✖ ${name}\n${error.stack}`);
    }
  }
  console.log(`${tests.size - failed} passed, ${failed} failed`);
  if (failed > 0) throw new Error(`${failed} tests failed`);
}
