// Compares parse trees with those of an installed Macaulay2. RECORD=1 rewrites the trees that `npm test` checks.
import fc from "fast-check";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { spelledTypes } from "../../engine/language/syntax/operators";
import { treeOf } from "../engine/language/syntax/tree-notation";

const names = ["a", "b", "c", "d"];
const spelled = (keep) => fc.constantFrom(...spelledTypes.filter(keep).map((type) => type.text));
// Their left sides are restricted, or `disassemble` shows them in a form of their own.
const special = ["->", ":=", "=", ".", ".?", "SPACE"];
const infix = spelled((type) => type.role === "operator" && type.infix && !special.includes(type.text));
const commonInfix = fc.constantFrom("+", "-", "*", "/", "^", "_", "#", "", "", "==", ",", "..", "=>");
const name = fc.constantFrom(...names);
const words = (...parts) =>
  fc.tuple(...parts.map((p) => (typeof p === "string" ? fc.constant(p) : p))).map((w) => w.join(" "));

/** Strings of tokens with no thought for precedence, so that the two parsers alone decide how they group. */
const { expression } = fc.letrec((tie) => {
  const e = tie("expression");
  const construct = fc.oneof(
    words("if", e, "then", e),
    words("if", e, "then", e, "else", e),
    words("try", e),
    words("try", e, "else", e),
    words("while", e, fc.constantFrom("do", "list"), e),
    words("for i", fc.constantFrom("in", "from", "to", "when"), e, fc.constantFrom("do", "list"), e),
    words("new", e, fc.constantFrom("of", "from"), e),
    words(
      spelled((type) => type.role === "command"),
      e,
    ),
    words(fc.constantFrom("x ->", "(x,y) ->", "symbol +", "symbol a"), e),
    words("( a =", e, ";", e, ")"),
  );
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "xlarge" },
      { weight: 2, arbitrary: fc.oneof(name, name, fc.constantFrom("1", "23", "{}", "a.b", "c.?d")) },
      { weight: 4, arbitrary: words(e, infix, e) },
      { weight: 4, arbitrary: words(e, commonInfix, e) },
      {
        weight: 2,
        arbitrary: words(
          spelled((type) => type.prefix),
          e,
        ),
      },
      {
        weight: 1,
        arbitrary: words(
          e,
          spelled((type) => type.role === "postfix"),
        ),
      },
      {
        weight: 2,
        arbitrary: fc.oneof(words("(", e, ")"), words("[", e, "]"), words("{", e, "}"), words("<|", e, "|>")),
      },
      { weight: 2, arbitrary: construct },
    ),
  };
});

function macaulay2Trees(sources) {
  const folder = mkdtempSync(join(tmpdir(), "m2ts-oracle-"));
  const ask = (source) => `print(try disassemble value ${JSON.stringify(`() -> ( ${source} )`)} else "error")`;
  writeFileSync(join(folder, "trees.m2"), [...names, ...sources].map(ask).join("\n"));
  const output = execFileSync("M2", ["--script", "trees.m2"], {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1e8,
  });
  rmSync(folder, { recursive: true });
  const trees = output
    .trimEnd()
    .split("\n")
    .map((line) => line.replace(/^\(function .*?frameID: \d+ (.*)\)$/, "$1"));
  const nameOf = new Map(names.map((variable, index) => [trees[index], variable]));
  return trees.slice(names.length).map((tree) =>
    tree
      .replace(/\(global-fetch \d+\)/g, (fetch) => nameOf.get(fetch))
      .replace(/restargs: (\w+) numparms: (\d+) framesize: \d+ frameID: \d+/g, (_, rest, count) =>
        rest === "true" ? "any" : count,
      )
      .replace(/\((list|array|sequence|angleBarList) \)/g, "($1)"),
  );
}

/** Macaulay2 refuses `a.b!` and `new if a then b of c`; m2ts reads them in the only possible way. */
const readOnlyHere = /\.\??\w !|\bnew .*\b[a-z]\w+ .* (of|from) /;

test("generated expressions parse as in Macaulay2", () => {
  const samples = fc.sample(expression, { seed: 2024, numRuns: 4000 }).map((source) => source.replace(/ +/g, " "));
  const sources = [...new Set(samples)].filter((source) => source.length > 8);
  const trees = macaulay2Trees(sources);
  const cases = sources
    .map((source, index) => ({ source, ours: treeOf(source), theirs: trees[index] }))
    .filter(({ source, theirs }) => theirs !== "error" || !readOnlyHere.test(source));
  const differences = cases.filter(({ ours, theirs }) => ours !== theirs);
  assert.equal(differences.length, 0, JSON.stringify(differences.slice(0, 12), null, 1));
  if (!process.env.RECORD) return;
  const lines = cases.map(({ source, theirs }) => `${source}\t${theirs}\n`).filter((line) => line.length < 160);
  writeFileSync("test/engine/language/syntax/confirmed-trees.tsv", lines.slice(0, 500).join(""));
});
