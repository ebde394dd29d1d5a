import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";
import { keywords } from "../../engine/language/syntax/operators";
import { parse } from "../../engine/language/syntax/parser";

const read = (name) => JSON.parse(readFileSync(`syntaxes/${name}.json`, "utf8"));

const grammar = new Registry({
  onigLib: loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm")).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: async () => read("m2ts.tmLanguage"),
}).loadGrammar("source.m2ts");

/** Checks that the text between « and » is all in the scope. */
async function assertScope(marked, scope) {
  const start = marked.indexOf("«");
  const end = marked.indexOf("»") - 1;
  let state = INITIAL;
  let offset = 0;
  let seen = 0;
  for (const line of marked.replace(/[«»]/g, "").split("\n")) {
    const { tokens, ruleStack } = (await grammar).tokenizeLine(line, state);
    for (const token of tokens.filter((t) => offset + t.endIndex > start && offset + t.startIndex < end)) {
      assert.ok(
        token.scopes.some((name) => name.startsWith(scope)),
        `${marked}: ${token.scopes}`,
      );
      seen++;
    }
    state = ruleStack;
    offset += line.length + 1;
  }
  assert.ok(seen > 0, marked);
}

test("each kind of token gets its scope", async () => {
  const cases = {
    "comment.line": ['x «-- if "a»', "«--%% Title»", "1«--2»"],
    "comment.block": ["«-* a\nb *-» x"],
    "markup.bold": ["-- %% «Twisted cubic»"],
    string: ['«"a -- \\" b\nc"» x', '«///a " //// b/////» x'],
    "constant.character.escape": ['"a«\\n»"'],
    "invalid.illegal": ['"a«\\q»"'],
    "constant.numeric": ["«1.5e-3»", "«0x1F»", "x_«0»..x_3", "1..«2»", "«2»x"],
    "keyword.operator": ["1«..»2", "I«_*»", "L«#?»0", "a «//» b", "a «=!=» b"],
    "keyword.control": ["«end» -- here", "x_1 «then» y"],
    "entity.name.function": ["«f» = x -> x", "«g'» := (a, b) -> a", "«h» = method()"],
    "variable.parameter.option": ["gb(I, «DegreeLimit» => 3)"],
    "variable.other": ["«if'»", "«forty»", "«x1»", "«φ»", "symbol «if»", "-* a *- «x»", "///a///// «x»", "«ZZ'»"],
    "support.type": ["«ZZ»/101[x]"],
    "variable.language": ["«oo» + 1", "«o12»"],
  };
  for (const [scope, texts] of Object.entries(cases)) for (const text of texts) await assertScope(text, scope);
});

test("the grammar knows every keyword of the parser", async () => {
  const quoting = ["symbol", "local", "global", "threadVariable"];
  for (const word of keywords) await assertScope(`«${word}» x`, quoting.includes(word) ? "storage" : "keyword");
});

test("words and indentation follow the language", () => {
  const { wordPattern, indentationRules } = read("language-configuration");
  const words = "psi' x_1..α2 3.5".match(new RegExp(wordPattern.pattern, `g${wordPattern.flags}`));
  assert.deepEqual(words, ["psi'", "x", "1", "α2", "3.5"]);
  const lines = ["f = x -> ( -- note", "a -- (", "  );", "if a then", "f(x)"];
  const matching = (rule) => lines.filter((line) => new RegExp(indentationRules[rule]).test(line));
  assert.deepEqual(matching("increaseIndentPattern"), ["f = x -> ( -- note"]);
  assert.deepEqual(matching("decreaseIndentPattern"), ["  );"]);
  assert.deepEqual(matching("indentNextLinePattern"), ["if a then"]);
});

test("every snippet parses with its defaults", () => {
  for (const [name, { body }] of Object.entries(read("snippets"))) {
    const text = body.join("\n").replace(/\$\{\d:([^}]*)\}|\$\{\d\|([^,]*),[^}]*\}|\$0/g, "$1$2");
    assert.deepEqual(parse(text).errors, [], name);
  }
});
