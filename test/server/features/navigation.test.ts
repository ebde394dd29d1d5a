import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedServer } from "./client";

const server = sharedServer();
const starts = (locations) => locations.map(({ range }) => range.start);

test("definition goes to the declaration in scope, or to the latest assignment above", async () => {
  // The number picks the mark at the use; the other marks are where it should lead.
  const cases = [
    ["I = 1\n‸I = 2\nI = ‸I + 1\nI = 4", 1],
    ["x = 1; f = ‸x -> ‸x + 1", 1],
    ["f = () -> ‸g 1\n‸g = x -> x", 0],
    ['R = QQ[‸y, z] -- 😀\n"😀"; ‸y', 1],
    ["‸f = method()\n‸f ZZ := n -> n\n‸f(ZZ, ZZ) := plus\n‸f 3", 3],
  ];
  for (const [text, use] of cases) {
    const document = server.open(text);
    const found = await document.request("textDocument/definition", { position: document.marks[use] });
    assert.deepEqual(starts(found), document.marks.toSpliced(use, 1), text);
  }
});

test("references and highlights follow one variable, not one spelling", async () => {
  const document = server.open('‸n = 1; f = n -> n; "n"; ‸n + ‸n -- n');
  const references = (includeDeclaration) =>
    document.request("textDocument/references", { context: { includeDeclaration } });
  assert.deepEqual(starts(await references(true)), document.marks);
  assert.deepEqual(starts(await references(false)), document.marks.slice(1));
  const highlights = await document.request("textDocument/documentHighlight");
  assert.deepEqual(
    highlights.map(({ kind }) => kind),
    [3, 2, 2],
  );
});

async function renamed(text, newName) {
  const document = server.open(text);
  return document.edited(await document.request("textDocument/rename", { newName }));
}

test("rename changes one variable", async () => {
  assert.equal(await renamed("x = 1; f = ‸x -> x + y; x", "psi'"), "x = 1; f = psi' -> psi' + y; x");
  assert.equal(await renamed("‸x = 1; f = y -> y; x", "y"), "y = 1; f = y -> y; y");
  assert.equal(await renamed("h = hashTable {‸Key => 1}; h.Key", "K"), "h = hashTable {K => 1}; h.K");
  const document = server.open("ab‸c = 1");
  assert.equal(document.textOf(await document.request("textDocument/prepareRename")), "abc");
});

test("rename refuses what would change the meaning", async () => {
  await assert.rejects(renamed("f = ‸x -> x + y", "y"), /already names/);
  await assert.rejects(renamed("‸x = 1; f = y -> x + y", "y"), /already names/);
  await assert.rejects(renamed("‸apply(L, f)", "g"), /built in/);
  await assert.rejects(renamed("‸x = 1", "apply"), /builtin/);
  await assert.rejects(renamed("R = QQ[a..f]; ‸c^2", "t"), /a\.\.f/);
  await assert.rejects(renamed("R = QQ[a..f]; ‸t = 1", "c"), /already names/);
  for (const name of ["if", "a_b", "2x", ""]) await assert.rejects(renamed("‸x = 1", name), /A name is/);
});

const script = `n = 3
--%% Functions
f = x -> (
  x + 1
)
g = method()
g(ZZ, List) := (a, b) -> a

-- %%
-* two
lines *-
time (p, q) = (1,
  2)
`;

test("the outline lists cells and what they define", async () => {
  const shape = ({ name, kind, children }) => (children ? [name, children.map(shape)] : `${name}:${kind}`);
  const symbols = await server.open(script).request("textDocument/documentSymbol");
  assert.deepEqual(symbols.map(shape), [
    "n:13",
    ["Functions", ["f:12", "g:12", "g(ZZ, List):6"]],
    ["Cell 3", ["p:13", "q:13"]],
  ]);
});

test("cells, brackets and comments fold", async () => {
  const folds = await server.open(script).request("textDocument/foldingRange");
  assert.deepEqual(
    folds.map(({ startLine, endLine, kind }) => `${startLine}-${endLine} ${kind ?? "code"}`),
    ["1-6 region", "2-3 code", "8-12 region", "9-10 comment", "11-12 code"],
  );
});

test("semantic tokens tell builtins, functions, parameters and keys apart", async () => {
  const document = server.open("f = sum -> sum.k + free\n‸f apply(ZZ, f)‸");
  const { tokenTypes, tokenModifiers } = server.capabilities.semanticTokensProvider.legend;
  const decode = ({ data }) => {
    const tokens = [];
    for (let i = 0, line = 0, character = 0; i < data.length; i += 5) {
      character = (data[i] === 0 ? character : 0) + data[i + 1];
      line += data[i];
      const text = document.textOf({ start: { line, character }, end: { line, character: character + data[i + 2] } });
      tokens.push(
        [text, tokenTypes[data[i + 3]], ...tokenModifiers.filter((_, bit) => data[i + 4] & (1 << bit))].join(" "),
      );
    }
    return tokens;
  };
  const secondLine = ["f function", "apply function defaultLibrary", "ZZ type defaultLibrary", "f function"];
  const firstLine = ["f function declaration", "sum parameter declaration", "sum parameter", "k property"];
  assert.deepEqual(decode(await document.request("textDocument/semanticTokens/full")), [...firstLine, ...secondLine]);
  const range = { start: document.marks[0], end: document.marks[1] };
  assert.deepEqual(decode(await document.request("textDocument/semanticTokens/range", { range })), secondLine);
});

test("an edit above a statement moves its names, and can change what they mean", async () => {
  const below = "\nf = y -> x + y\n‸x";
  const document = server.open(`x = 1${below}`);
  const lines = async () => (await document.request("textDocument/references")).map(({ range }) => range.start.line);
  assert.deepEqual(await lines(), [0, 1, 2]);
  document.replace(`x = 1\n\nx := 2${below}`);
  assert.deepEqual(await lines(), [2, 3, 4]);
  document.replace(`x = 1\n\nx = 2${below}`);
  assert.deepEqual(await lines(), [0, 2, 3, 4]);
});
