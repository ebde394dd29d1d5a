import assert from "node:assert/strict";
import { test } from "node:test";
import { primeField } from "../../../engine/fields/finite-fields";
import { randomPrimeField } from "../../../engine/fields/primes";
import { QQ } from "../../../engine/fields/rationals";
import { F4 } from "../../../engine/groebner/f4/f4";
import { LaneReplay } from "../../../engine/groebner/modular/lane-replay";
import { reduceModulo } from "../../../engine/groebner/modular/leader";
import { traceStep } from "../../../engine/groebner/modular/trace";
import { Random } from "../../../engine/runtime/random";
import { forSeeds, polys, ringOf, sparsePoly } from "../../support/rings";
import { buchberger } from "./buchberger";

const R = ringOf(QQ, "x y z");

/** Traces the basis modulo `leader`, and replays it modulo the eight `fields`. */
function replayed(generators, leader, fields) {
  const ring = R.with({ domain: leader });
  const [numbers, steps] = [new Map(), []];
  const numberOf = (element) => numbers.get(element) ?? numbers.set(element, numbers.size).size - 1;
  const task = { ring, rank: 1, generators: reduceModulo(ring, generators).map((f) => [f]) };
  const f4 = new F4(task, { afterStep: (step) => steps.push(traceStep(step, numberOf)) });
  f4.inputs.forEach(numberOf);
  f4.run();
  const last = f4.interreduction();
  steps.push(traceStep(last, numberOf));
  const given = generators.map((f) => f.coefficients);
  return new LaneReplay(given, steps).images(fields, last.elements.toReversed().map(numberOf));
}

function basisModulo(field, generators) {
  const ring = R.with({ domain: field });
  return buchberger(ring, reduceModulo(ring, generators)).flatMap((f) => f.coefficients);
}

test("each lane holds the basis that Buchberger's algorithm finds modulo its prime", () =>
  forSeeds(12, (generator) => {
    const generators = [2, 2, 3].map((degree) => sparsePoly(R, generator, { degree })).filter((f) => !f.isZero());
    const [leader, ...fields] = Array.from({ length: 9 }, () => randomPrimeField(generator));
    replayed(generators, leader, fields).forEach(({ residues }, lane) =>
      assert.deepEqual([...residues], basisModulo(fields[lane], generators)),
    );
  }));

test("an unlucky prime spoils only its own lane, and an unlucky leader spoils them all", () => {
  const [p, q] = [2147483647, 2147483629];
  const generators = polys(R, `x^2+y^2+z, x^2+(1+${p})*y^2+x*z+1, y*z^2-x/${q}-1`);
  const generator = new Random(1);
  const [leader, ...lucky] = Array.from({ length: 9 }, () => randomPrimeField(generator));
  const fields = lucky.with(2, primeField(p)).with(7, primeField(q));
  const images = replayed(generators, leader, fields);
  assert.deepEqual(
    images.map((image) => image && [...image.residues]),
    fields.map((field, lane) => (lane === 2 || lane === 7 ? undefined : basisModulo(field, generators))),
  );
  assert.deepEqual(replayed(generators, primeField(p), lucky), Array(8).fill(undefined));
});
