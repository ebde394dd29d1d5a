// Runs one script of canonical facts about seeded random modules here and in an installed Macaulay2.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { QQ } from "../../engine/fields/rationals";
import { Random } from "../../engine/runtime/random";
import { sampleMatrix } from "../engine/algebra/modules/samples";
import { ringOf, sparsePoly } from "../support/rings";
import { outputOf } from "../support/script";

const fields = ["QQ", "ZZ/2", "ZZ/3", "ZZ/101", "ZZ/32003", "GF 9"];
const integral = ringOf(QQ, "x y z w");
const preamble = `counts = B -> sort apply(pairs B, p -> {p#0#0, p#0#2, p#1});
series = M -> apply(7, d -> hilbertFunction(d - 3, M));`;

function matrixText(generator, homogeneous, rows) {
  const matrix = sampleMatrix(integral, generator, {
    homogeneous,
    rows,
    columns: 1 + generator.below(homogeneous ? 5 : 3),
  });
  const twists = (degrees) => `R^{${degrees.map(([d]) => -d)}}`;
  const entries = matrix.rows.map((row) => `{${row.map((f) => `0_R + ${f}`)}}`);
  return `map(${twists(matrix.targetDegrees)}, ${twists(matrix.sourceDegrees)}, {${entries}})`;
}

function compare(count, { homogeneous, quotient }, facts) {
  const lines = [preamble];
  const questions = [];
  for (let seed = 0; seed < count; seed++) {
    const generator = new Random(seed);
    const order = generator.below(4) === 0 ? ", MonomialOrder => Lex" : "";
    const relations = [0, 1].map(
      () => `0_R + ${sparsePoly(integral, generator, { terms: 2, degree: 2, homogeneous })}`,
    );
    const rows = 1 + generator.below(2);
    const setup = [
      `R = (${fields[seed % fields.length]})[symbol x, symbol y, symbol z, symbol w${order}];`,
      quotient ? `R = R/ideal(${relations});` : "",
      `A = ${matrixText(generator, homogeneous, rows)};`,
      "B = (A_{0} ** matrix {{x}}) | (id_(target A) ** matrix {{y^2}});",
    ];
    lines.push(...setup, ...facts.map((fact) => `print toString(${fact});`));
    questions.push(...facts.map((fact) => `${setup.join(" ")} ${fact}`));
  }
  const folder = mkdtempSync(join(tmpdir(), "m2ts-"));
  try {
    writeFileSync(join(folder, "facts.m2"), lines.join("\n"));
    const theirs = execFileSync("M2", ["--script", join(folder, "facts.m2")], { encoding: "utf8" }).split("\n");
    const ours = outputOf(lines.join("\n")).split("\n");
    const differences = questions.flatMap((question, k) =>
      ours[k] === theirs[k] ? [] : [[question, ours[k], theirs[k]]],
    );
    assert.deepEqual(differences, []);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ungradedFacts = [
  "entries gens gb A",
  "entries(B % A)",
  "dim coker A",
  "dim subquotient(A, B)",
  "entries gens gb ann coker A",
  "entries gens gb syz A",
  "entries gens gb intersect(image A, image B)",
  "entries gens gb(image A : ideal(x, y))",
  "entries gens gb saturate(image A, x)",
];
const gradedFacts = [
  ...ungradedFacts,
  "counts betti syz A",
  "counts betti mingens image A",
  "counts betti prune subquotient(A, B)",
  "counts betti res(prune coker A, LengthLimit => 3)",
  "counts betti res(prune image A, LengthLimit => 2)",
  "degree coker A",
  "series subquotient(A, B)",
  "series Hom(coker A, coker B)",
  "series Ext^1(coker A, R)",
  "series Tor_1(coker A, coker B)",
  "numColumns basis(2, coker A)",
];

test("graded modules over polynomial rings", () => {
  compare(60, { homogeneous: true, quotient: false }, [
    ...gradedFacts,
    "counts betti res prune coker A",
    "pdim coker A",
    "regularity image A",
    "rank coker A",
  ]);
});

test("graded modules over quotient rings", () => {
  compare(40, { homogeneous: true, quotient: true }, gradedFacts);
});

test("inhomogeneous modules", () => {
  const projectiveDimension = "max(0, max select(0..4, i -> Ext^i(coker A, R) != 0))";
  compare(40, { homogeneous: false, quotient: false }, [...ungradedFacts, projectiveDimension, "rank coker A"]);
  compare(20, { homogeneous: false, quotient: true }, ungradedFacts);
});
