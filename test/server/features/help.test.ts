import assert from "node:assert/strict";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
import { sharedServer } from "./client";

const server = sharedServer();
const hoverIn = async (document) => (await document.request("textDocument/hover"))?.contents.value;
const hover = (text) => hoverIn(server.open(text));
const complete = async (text) =>
  (await server.open(text).request("textDocument/completion")).sort((a, b) =>
    (a.sortText ?? "") < (b.sortText ?? "") ? -1 : 1,
  );
const labels = async (text) => (await complete(text)).map(({ label }) => label);

test("hover on a builtin gives its meaning, signatures, options, certainty and example", async () => {
  const { summary, examples } = catalog().find("det");
  const shown = await hover('"😀"; d‸et M');
  for (const part of [summary, "`det(Matrix) → ", "`Strategy => ", "**Exact**", examples[0].trim()]) {
    assert.ok(shown.includes(part), part);
  }
  assert.ok((await hover("1 ‸+ 2")).includes(catalog().find("+").summary));
  assert.ok((await hover("‸while a do b")).includes(catalog().find("while").summary));
});

test("hover on an option explains it for that function", async () => {
  for (const name of ["det", "groebnerBasis"]) {
    const shown = await hover(`${name}(f(1, 2), Stra‸tegy => `);
    assert.ok(
      shown.includes(`option of \`${name}\``) && shown.includes(catalog().find(name).options.Strategy.doc),
      shown,
    );
  }
});

test("hover explains an option's value, and the options of a ring", async () => {
  assert.match(await hover("det(M, Strategy => ‸Bareiss)"), /option of `det`[^]*`Bareiss`/);
  assert.match(await hover("ZZ/2[x, ‸MonomialOrder => Lex]"), /option of `R\[…\]`[^]*GRevLex/);
});

test("hover tells a variable from the builtin that it shadows, and is silent in comments and strings", async () => {
  assert.match(await hover("f = det -> ‸det"), /^Parameter, from line 1/);
  assert.match(await hover("-- Doubles.\nf = x -> 2*x\n‸f 1"), /-- Doubles\.\nf = x -> 2\*x/);
  for (const text of ["-- ‸det", '"‸det"', "h.‸det", "‸constructor", "‸toLocaleString"])
    assert.equal(await hover(text), undefined, text);
});

test("hover on a variable shows its current value, as text", async () => {
  const document = server.open('‸s = "```\\n[a](command:b) " | toString(6*7); f = s -> ‸s');
  assert.doesNotMatch(await hoverIn(document), /42/);
  await document.request("m2ts/evaluate");
  assert.match(await hoverIn(document), /^````m2ts\ns : String\n[^]*42[^]*\n````/);
  assert.doesNotMatch(
    (await document.request("textDocument/hover", { position: document.marks[1] })).contents.value,
    /42/,
  );
});

test("completion knows scope", async () => {
  const offered = await labels("top = 1; f = (outer) -> (g = hidden -> 1; mine := 2; ‸; later := 3)");
  assert.deepEqual(offered.slice(0, 5), ["mine", "outer", "f", "g", "top"]);
  for (const name of ["apply", "ZZ", "while"]) assert.ok(offered.includes(name), name);
  for (const name of ["hidden", "later", "+"]) assert.ok(!offered.includes(name), name);
  assert.equal(new Set(offered).size, offered.length);
  assert.equal((await labels("f = (width', height') -> (\n  apply(L, i -> ‸")).slice(0, 3).join(), "height',i,width'");
  for (const text of ["-- ap‸", '"ap‸"', "-* ‸ *-", "12‸"]) assert.deepEqual(await labels(text), [], text);
  assert.deepEqual(await labels("h = hashTable {First => 1}; h.second = 2; h.‸"), ["First", "second"]);
});

test("completion offers a call's options, then their values, and resolves documentation", async () => {
  const [option] = await complete("det(M, St‸");
  assert.equal(option.insertText, "Strategy => ");
  const resolved = await server.connection.sendRequest("completionItem/resolve", option);
  assert.match(resolved.documentation.value, /option of `det`/);
  const values = catalog().find("det").options.Strategy.kind.symbols;
  assert.ok(values.includes("Bareiss"));
  assert.deepEqual((await labels("det(M, Strategy => ‸)")).slice(0, values.length), values.toSorted());
  assert.deepEqual((await labels("QQ[x, Join => t‸]")).slice(0, 2), ["false", "true"]);
  assert.equal(
    (await complete("ZZ/2[x, y, Mon‸]")).find(({ label }) => label === "MonomialOrder").insertText,
    "MonomialOrder => ",
  );
  assert.ok((await labels("QQ[x, MonomialOrder => ‸")).slice(0, 8).includes("Lex"));
  const own = "g = method(Options => {Twice => false, Base => 2})\n";
  assert.deepEqual((await labels(`${own}g(1, Base => 3, ‸)`)).slice(0, 2), ["Twice", "g"]);
});

async function active(text) {
  const help = await server.open(text).request("textDocument/signatureHelp");
  if (!help) return help;
  const { label, parameters } = help.signatures[help.activeSignature];
  return `${label} @ ${label.slice(...parameters[help.activeParameter].label)}`;
}

test("signature help follows the cursor through a half-typed call", async () => {
  assert.match(await active("minors(f(1, 2), ‸"), /^minors\(ZZ, Matrix.* @ Matrix$/);
  assert.match(await active("minors(‸2, M)"), / @ ZZ$/);
  assert.match(await active("det(M, Strategy => ‸)"), / @ Strategy => /);
  assert.equal(await active("f = (a, b) -> a\nf(1, {2, ‸})"), "f(a, b) @ b");
  assert.equal(await active("g = method()\ng ZZ := h\ng(ZZ, List) := h\ng(1, ‸"), "g(ZZ, List) @ List");
  assert.equal(await active("det(M) ‸"), null);
});
