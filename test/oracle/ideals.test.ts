// Compares operations on random ideals with an installed Macaulay2. RECORD=1 rewrites the sample that `npm test` checks.
// SEED and COUNT choose other ideals.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { Random } from "../../engine/runtime/random";
import { confirmedFile, disagreements, prelude } from "../engine/library/ideals/confirmed";

const fields = ["QQ", "QQ", "ZZ/2", "ZZ/3", "ZZ/101", "ZZ/32003", "ZZ/2147483647", "F9", "F8"];
const orders = ["GRevLex", "GRevLex", "GRevLex", "Lex", "GLex", "Eliminate 1", "{2,1}", "{Weights => {1,3,2}}"];

function randomCase(random) {
  const field = random.pick(fields);
  const names = ["x", "y", "z", "w"].slice(0, 3 + random.below(2));
  const order = random.pick(orders).replace("{2,1}", `{2,${names.length - 2}}`);
  const grading = random.pick(["standard", "standard", "standard", "weighted", "double", "none", "none"]);
  const degrees = names.map((_, v) =>
    grading === "weighted" ? [1 + random.below(3)] : grading === "double" ? (v < 2 ? [1, 0] : [0, 1]) : [1],
  );
  const coefficient = () => {
    const size = 1 + random.below(5);
    if (field === "QQ") return random.below(6) === 0 ? `(${size}/7)` : `${size}`;
    return field.startsWith("F") ? `a^${size}` : `${size}`;
  };
  const monomial = (length) => Array.from({ length }, () => random.below(names.length));
  const degreeOf = (word) => String(degrees[0].map((_, k) => word.reduce((sum, v) => sum + degrees[v][k], 0)));
  const poly = (top = 3) => {
    const first = monomial(1 + random.below(top));
    const others = Array.from({ length: 30 }, () => monomial(random.below(top + 1)));
    const fitting = others.filter((word) => grading === "none" || degreeOf(word) === degreeOf(first));
    const term = (word) => [coefficient(), ...word.map((v) => names[v])].join("*");
    return [first, ...fitting.slice(0, random.below(4))].map(term).reduce((f, t) => f + random.pick(["+", "-"]) + t);
  };
  const list = (count, make) => Array.from({ length: count }, make).join(", ");
  const product = () => (random.below(3) === 0 ? `(${poly(2)})*(${poly(1)})` : poly());
  const isQuotient = random.below(4) === 0;
  const options = `Degrees => {${degrees.map((degree) => `{${degree}}`)}}, MonomialOrder => ${order}`;
  const setup = [
    field.startsWith("F") ? `a = ${field}_0` : "",
    `R = ${field}[${names.map((name) => `symbol ${name}`)}, ${options}]`,
    isQuotient ? `R = R/ideal(${poly(2)}); use R` : "",
    `I = ideal(${list(1 + random.below(3), product)})`,
    `J = ideal(${list(1 + random.below(2), () => poly(2))})`,
    "use degreesRing R",
  ];
  const images = list(3, () => poly(2));
  const map = `map(R, ${field}[p,q,r], {${images}})`;
  const isGraded = grading !== "none";
  const questions = [
    "B I",
    "dim I",
    "codim(I, Generic => true)",
    "B intersect(I, J)",
    "B(I : J)",
    "B saturate(I, J)",
    "B saturate(I, J_0)",
    "B saturate I",
    `(${poly()})^2 % I`,
    "isSubset(J^2, I)",
    !isQuotient && `B eliminate(${random.pick(names)}, I)`,
    `(f = ${map}; use source f; B kernel f)`,
    `(f = ${map}; use source f; B preimage(f, J))`,
    (isGraded || order === "GRevLex") && "degree I",
    isGraded && "poincare I",
    isGraded && "sort degrees trim I",
    isGraded && !isQuotient && "multidegree I",
    isGraded && `hilbertFunction({${degrees[0].map(() => 1 + random.below(4))}}, I)`,
    isGraded && `flatten entries basis({${degrees[0].map(() => 1 + random.below(2))}}, R)`,
    grading === "standard" && "apply(4, d -> (hilbertPolynomial I) d)",
    grading === "standard" && "genera I",
  ];
  // Shuffled, so that each operation meets ideals with and without a known basis.
  return { setup: setup.filter(Boolean).join("; "), questions: random.shuffled(questions.filter(Boolean)) };
}

/** Each answer as Macaulay2 writes it, or "?" where it fails or takes too long. */
function macaulay2Answers(cases) {
  const folder = mkdtempSync(join(tmpdir(), "m2ts-oracle-"));
  const ask = (question) => `print("@" | try (alarm 3; toString(${question})) else "?"); alarm 0;`;
  const script = cases.flatMap(({ setup, questions }) => [`${setup};`, ...questions.map(ask)]);
  writeFileSync(join(folder, "ideals.m2"), [prelude, ...script].join("\n"));
  const options = { cwd: folder, encoding: "utf8", stdio: "pipe", maxBuffer: 1e9 };
  const output = execFileSync("M2", ["--script", "ideals.m2"], options);
  rmSync(folder, { recursive: true });
  const answers = output.split("\n").filter((line) => line.startsWith("@"));
  assert.equal(answers.length, cases.flatMap(({ questions }) => questions).length);
  return answers.map((line) => line.slice(1));
}

const skip = spawnSync("M2", ["--version"]).error && "Macaulay2 is not installed";

test("operations on random ideals agree with Macaulay2", { skip }, (t) => {
  const random = new Random(Number(process.env.SEED ?? 1));
  const drawn = Array.from({ length: Number(process.env.COUNT ?? 500) }, () => randomCase(random));
  const answers = macaulay2Answers(drawn);
  let next = 0;
  const cases = drawn.map(({ setup, questions }) => ({
    setup,
    checks: questions.map((question) => [question, answers[next++]]).filter(([, answer]) => answer !== "?"),
  }));
  const answered = cases.flatMap(({ checks }) => checks).length;
  t.diagnostic(`${cases.length} ideals; Macaulay2 answered ${answered} of ${answers.length} questions`);
  assert.ok(answered > 0.95 * answers.length);
  const found = disagreements(cases);
  assert.equal(found.length, 0, `${found.length} disagreements\n${found.slice(0, 15).join("\n")}`);
  if (!process.env.RECORD) return;
  const lines = cases.map((each) => `${JSON.stringify(each)}\n`).filter((line) => line.length < 1600);
  writeFileSync(confirmedFile, lines.slice(0, 40).join(""));
});
