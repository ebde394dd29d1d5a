import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
import { sharedServer } from "./client";

const server = sharedServer();

async function fixesFor(document, diagnostic) {
  return document.request("textDocument/codeAction", {
    range: diagnostic.range,
    context: { diagnostics: [diagnostic] },
  });
}

test("each fault is placed, and its first quick fix cures it", async () => {
  const faults = [
    ['"😀"; aply(L, f)', "unknown-name", "aply", '"😀"; apply(L, f)'],
    ["square = x -> x^2; sqaure 3", "unknown-name", "sqaure", "square = x -> x^2; square 3"],
    ["det(M, Stratgy => Bareiss)", "unknown-option", "Stratgy", "det(M, Strategy => Bareiss)"],
    ["det(M, Quickly => true)", "unknown-option", "Quickly", "det(M)"],
    ["binomial(5, 2, Verbose => true)", "unknown-option", "Verbose", "binomial(5, 2)"],
    ["det(M, Strategy => Bareis)", "option-value", "Bareis", "det(M, Strategy => Bareiss)"],
    ["ZZ/2[x, MonomialOrdr => Lex]", "unknown-option", "MonomialOrdr", "ZZ/2[x, MonomialOrder => Lex]"],
    ["binomial(a, b, c)", "argument-count", "binomial", "binomial(a, b)"],
    ["M = matrix {{1}}; det(M, M)", "argument-count", "det", "M = matrix {{1}}; det(M)"],
    ["binomial 5", "argument-count", "binomial"],
    ["installPackage P", "not-implemented", "installPackage"],
    ["sum = 0", "protected", "sum", "sum := 0"],
    ["f(1))", "syntax", ")", "f(1)"],
    ["print “a”", "syntax", "“a”", 'print "a"'],
    ["x = (1,\ny = 2", "syntax", "("],
  ];
  for (const [text, code, culprit, fixed] of faults) {
    const document = server.open(text);
    const diagnostics = await document.diagnostics;
    assert.deepEqual(
      diagnostics.map((each) => [each.code, document.textOf(each.range)]),
      [[code, culprit]],
      text,
    );
    const [fix] = await fixesFor(document, diagnostics[0]);
    assert.equal(fix && document.edited(fix.edit), fixed);
    if (!fixed) continue;
    document.replace(fixed);
    assert.deepEqual(await document.diagnostics, [], fixed);
  }
});

async function assertQuiet(scripts) {
  const found = await Promise.all(scripts.map((text) => server.open(text).diagnostics));
  scripts.forEach((text, index) => assert.deepEqual(found[index], [], text));
}

test("code that may be right raises no alarm", () =>
  assertQuiet([
    "f = () -> aply 1; aply = x -> x",
    "f = binomial -> binomial(1, 2, 3)",
    "binomial := (a, b, c) -> a; binomial(1, 2, 3)",
    "binomial(ZZ, ZZ, ZZ) := (a, b, c) -> a; binomial(1, 2, 3)",
    "installMethod(binomial, ZZ, f); binomial 5",
    'load "mine.m2"; aply(1); binomial 5',
    "s = (5, 2); binomial s; binomial(s); binomial(2:5); binomial toSequence {5, 2}",
    "f = o -> M -> det(M, o); o = Strategy => Bareiss; det(matrix {{1}}, o)",
    "key = Strategy; det(M, key => Bareiss); Bareis = Bareiss; det(M, Strategy => Bareis)",
    "append({}, Key => 1); toString(Key => 1); R = QQ[a..f, Long]; sub(c, c => 1); sub(c, Long => 1)",
    "R = QQ[aply, dett]; aply * dett; {sorted, Idea}; oo 1",
    "assert(try (binomial 5; false) else true)",
    "point = 3; printWidth = 80",
    "i1 = ideal x; i2 = ideal y\ni1 : i2",
    '-*\ni1 : x\n*-\n"\ni2 : y"',
    "1\nend\ni1 : aply(((",
  ]));

/** A warning about a name from a package that is not built in would be no false alarm. */
const hasItsPackages = (text) =>
  [...text.matchAll(/Package\W+(\w+)"/g)].every(([, name]) => catalog().groups.some((group) => group.package === name));

test("no example, of a builtin or in the repository, raises an alarm", () => {
  const files = ["examples", "test"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".m2ts"))
      .map((path) => readFileSync(`${folder}/${path}`, "utf8")),
  );
  return assertQuiet([
    ...files.filter(hasItsPackages),
    ...catalog()
      .entries()
      .flatMap(({ examples }) => examples),
  ]);
});

test("one fix replaces every typographic character", async () => {
  const document = server.open("x² – y³\nprint “done”");
  const diagnostics = await document.diagnostics;
  assert.equal(diagnostics.length, 4);
  const fixes = await fixesFor(document, diagnostics[1]);
  assert.equal(document.edited(fixes.at(-1).edit), 'x^2 - y^3\nprint "done"');
});

test("a pasted session is one problem, and its fix leaves the inputs", async () => {
  const session = `n = 2
i1 : R = QQ[x,y];

i2 : I = ideal(x^2,
     y)

             2
o2 = ideal (x , y)

o2 : Ideal of R

i3 : print "(hello"
(hello

i4 : time matrix {{x}, {y}}
     -- used 0.0001 seconds
o4 = | x |
     | y |
             2       1
o4 : Matrix R  <--- R

i5 : 

dim I
`;
  const script =
    'n = 2\nR = QQ[x,y];\nI = ideal(x^2,\ny)\nprint "(hello"\n-- (hello\ntime matrix {{x}, {y}}\n\ndim I\n';
  for (const lineEnd of ["\n", "\r\n"]) {
    const document = server.open(session.replaceAll("\n", lineEnd));
    const diagnostics = await document.diagnostics;
    assert.deepEqual(
      diagnostics.map(({ code, range }) => [code, range.start.line]),
      [["transcript", 1]],
    );
    const [fix] = await fixesFor(document, diagnostics[0]);
    assert.equal(document.edited(fix.edit), script.replaceAll("\n", lineEnd));
  }
});

test("closing a document clears its problems", async () => {
  const document = server.open("(");
  assert.equal((await document.diagnostics).length, 1);
  const cleared = server.next("textDocument/publishDiagnostics", ({ uri }) => uri === document.uri);
  await server.connection.sendNotification("textDocument/didClose", { textDocument: { uri: document.uri } });
  assert.deepEqual((await cleared).diagnostics, []);
});
