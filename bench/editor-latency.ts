// Times the language server as an editor sees it. Prints JSON, in milliseconds.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { LspClient } from "../test/support/lsp-client";

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function nineTimes(measure) {
  const times = [];
  for (let round = 0; round < 9; round++) times.push(await measure(round));
  return times;
}

async function main() {
  const client = await new LspClient().start();
  const { connection } = client;
  const at = (document, line, character) => ({ textDocument: { uri: document.uri }, position: { line, character } });

  const sample = ["language/core", "maps/inverse", "minors/regular", "cremona/p20"]
    .map((name) => readFileSync(`test/cases/${name}.m2ts`, "utf8"))
    .join("");
  const longText = sample.repeat(Math.ceil(5000 / sample.split("\n").length));
  const opening = await nineTimes(async () => {
    const fresh = await new LspClient().start();
    const time = await timed(() => fresh.open(longText).diagnostics);
    await fresh.stop();
    return time;
  });
  const long = client.open(longText);
  await long.diagnostics;
  const diagnostics = await nineTimes((round) =>
    timed(() => {
      long.replace(`dim${round}\n${longText}`);
      return long.diagnostics;
    }),
  );
  const completion = await nineTimes((round) => {
    long.replace(`deg${round}\n${longText}`);
    return timed(() => connection.sendRequest("textDocument/completion", at(long, 0, 3)));
  });

  const busy = async (text, measure) => {
    const [document, source] = [client.open(text), new CancellationTokenSource()];
    const running = connection.sendRequest("m2ts/evaluate", { textDocument: { uri: document.uri } }, source.token);
    await sleep(700);
    const hover = await timed(() => connection.sendRequest("textDocument/hover", at(document, 0, 1)));
    const cancel = await timed(() => (source.cancel(), running));
    return measure.push({ hover, cancel });
  };
  const [f4, loop] = [[], []];
  await nineTimes(() => busy(`dimViaBezout;\n${readFileSync("bench/large/gb-cyclic9.m2ts", "utf8")}`, f4));
  await nineTimes(() => busy("dimViaBezout;\nwhile true do null", loop));
  await client.stop();
  console.log(
    JSON.stringify({
      "Diagnostics of the first file after a start, 5,000 lines": opening,
      "Diagnostics after an edit, 5,000 lines": diagnostics,
      "Completion after an edit, 5,000 lines": completion,
      "Hover while F4 runs": f4.map(({ hover }) => hover),
      "Cancel in F4": f4.map(({ cancel }) => cancel),
      "Cancel in `while true do null`": loop.map(({ cancel }) => cancel),
    }),
  );
}

void main();
