import { Ideal } from "../../../algebra/ideal";
import type { Matrix } from "../../../algebra/matrix";
import { abs } from "../../../fields/integer-math";
import { Rational } from "../../../fields/rational";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { UserError } from "../../../runtime/errors";
import {
  anything,
  arrayOf,
  bool,
  builtin,
  callBuiltin,
  type Declaration,
  either,
  integer,
  kindOf,
  List,
  listOf,
  operator,
  option,
  orNull,
  rational,
  real,
  restricted,
  sequenceOf,
  splice,
  splicedListOf,
  type,
  types,
  type Value,
} from "../../declare";
import { exact, numeric } from "../../language/numbers";
import { matrixKind } from "../../matrices/values";
import { defaultDegreeMap, homomorphism } from "../homomorphisms";
import { integerLift, lift, promote, promoteMatrix, tryLift } from "../promotion";
import { integerRing, isPrimeField, rationalRing, structureOf, towerOf } from "../structure";
import { givenInOrder, imagesIn, type Substitution, substitutionByRules, substitutionOf } from "../substitutions";
import { elementKind, polyKind, ringKind } from "../values";
import { generatorsOf } from "../variables";
import { entriesOf, type Movable, movableKind, moved } from "./kinds";

function substituted(object: Movable, { target, images }: Substitution): Movable {
  return moved(object, target, homomorphism(target, object.ring, images), defaultDegreeMap(target, object.ring));
}

function intoRing(object: Movable, target: Ring): Movable {
  return object.ring === target ? object : substituted(object, { target, images: imagesIn(target, object.ring, []) });
}

function atValues(object: Movable, values: readonly Value[], ring?: Ring): Movable {
  return substituted(object, substitutionOf(object.ring, givenInOrder(object.ring, values), ring));
}

function atRow(object: Movable, row: Matrix): Movable {
  if (row.rowCount !== 1) throw new UserError(`expected a matrix with one row, but it has ${row.rowCount}`);
  return atValues(object, row.rows[0], row.ring);
}

function byRules(object: Movable, rules: readonly Value[]): Movable {
  // A number has no variables to replace.
  if (rules.length === 0 || object.ring === integerRing || object.ring === rationalRing) return object;
  return substituted(object, substitutionByRules(object.ring, rules));
}

/** The fraction of least size that is congruent to a residue. Euclid's algorithm passes through it. */
function leastFraction(residue: bigint, p: bigint): Rational {
  let [r, t, nextR, nextT] = [p, 0n, abs(residue), residue < 0n ? -1n : 1n];
  let best = [nextR, nextT];
  while (nextR > 0n) {
    if (nextR ** 2n + nextT ** 2n < best[0] ** 2n + best[1] ** 2n) best = [nextR, nextT];
    [r, t, nextR, nextT] = [nextR, nextT, r % nextR, t - (r / nextR) * nextT];
  }
  return Rational.of(best[0], best[1]);
}

function tryLiftEntry(f: Poly, ring: Ring): Poly | undefined {
  if (ring !== rationalRing || towerOf(f.ring).includes(ring)) return tryLift(f, ring);
  const prime = towerOf(f.ring).find((level) => structureOf(level).kind === "prime");
  const constant = tryLift(f, prime ?? integerRing);
  if (!constant || !isPrimeField(constant.ring.domain)) return constant && promote(constant, ring);
  const { domain } = constant.ring;
  return ring.constant(leastFraction(integerLift(domain, constant.leadCoefficient), domain.characteristic));
}

function lifted(object: Movable, ring: Ring): Movable {
  if (object.ring === ring) return object;
  const entry = (f: Poly): Poly => tryLiftEntry(f, ring) ?? lift(f, ring);
  const result = moved(object, ring, entry);
  if (!(result instanceof Ideal)) return result;
  // An ideal lifts to its preimage, which holds what was divided out on the way.
  const tower = towerOf(object.ring);
  const relations = tower.slice(0, Math.max(0, tower.indexOf(ring))).flatMap((level) => {
    const structure = structureOf(level);
    if (structure.kind === "prime") return [integerRing.integer(level.domain.characteristic)];
    return structure.kind === "quotient" ? structure.ideal.generators : [];
  });
  return new Ideal(ring, result.generators.concat(relations.map(entry)));
}

function isLiftable(object: Movable, ring: Ring): boolean {
  return entriesOf(object).every((f) => tryLiftEntry(f, ring) !== undefined);
}

/** The first convergent of the continued fraction that rounds to `x`. */
function simplestFraction(x: number): Poly {
  if (!Number.isFinite(x)) throw new UserError("expected a finite number");
  let [scaled, bottom] = [Math.abs(x), 1n];
  for (; !Number.isInteger(scaled); scaled *= 2) bottom *= 2n;
  let top = BigInt(scaled);
  let [p, q, nextP, nextQ] = [0n, 1n, 1n, 0n];
  do {
    const whole = top / bottom;
    [p, q, nextP, nextQ, top, bottom] = [nextP, nextQ, whole * nextP + p, whole * nextQ + q, bottom, top % bottom];
  } while (bottom !== 0n && Number(nextP) / Number(nextQ) !== Math.abs(x));
  return rationalRing.constant(Rational.of(x < 0 ? -nextP : nextP, nextQ));
}

const liftIf = (object: Movable, ring: Ring, { Verify }: { Verify: boolean }): Movable | null =>
  Verify || isLiftable(object, ring) ? lifted(object, ring) : null;

const promoted = (object: Movable, ring: Ring): Movable =>
  object.ring === ring ? object : moved(object, promote(object.ring.zero, ring).ring, (f) => promote(f, ring));

const reals = restricted(type, "a ring", (given) => given === types.RR);
const zero = restricted(integer, "0, a ring, a matrix or a list of rules", (n) => n === 0n);

export const changingRings: Declaration[] = [
  builtin("substitute", {
    summary: "Replaces the variables in an element, a matrix or an ideal.",
    details:
      "All variables are replaced at once. The result lies in the least ring that holds the images and the coefficients.",
    example: "R = QQ[x, y]; f = x^2 + y;\nsub(f, {x => 1, y => 2})\nsub(f, ZZ/5[x, y, z])",
    aliases: ["sub"],
  })
    .on(
      [movableKind, ringKind],
      movableKind,
      "Sends each variable to its namesake in the ring, or else to 0.",
      intoRing,
    )
    .on([movableKind, splicedListOf(anything)], movableKind, "By rules `x => f`. Other variables stay.", byRules)
    .on([movableKind, kindOf(List, types.Option)], movableKind, "By one rule.", (object, rule) =>
      byRules(object, [rule]),
    )
    .on([movableKind, matrixKind], movableKind, "Sends the variables to the entries of a row.", atRow)
    .on([movableKind, zero], movableKind, "Sends every variable to 0.", (object) =>
      atValues(
        object,
        generatorsOf(object.ring).map(() => 0n),
        object.ring,
      ),
    ),
  operator("SPACE")
    .on(
      [polyKind, either(sequenceOf(anything), arrayOf(anything))],
      movableKind,
      "`f(a, b)` and `f[a, b]` evaluate a polynomial.",
      (f, values) => atValues(f, splice(values)),
    )
    .on(
      [polyKind, either(integer, rational)],
      movableKind,
      "`f(3)` evaluates a polynomial in one variable.",
      (f, value) => atValues(f, [value]),
    ),
  builtin("promote", {
    summary: "The image in a ring that was built from the object's own ring.",
    example: "A = QQ[a]; B = A[x];\npromote(a, B)",
  })
    .on([movableKind, ringKind], movableKind, "Of an element, a matrix or an ideal.", promoted)
    .on([listOf(anything), ringKind], listOf(anything), "Of each item of a list.", (items, ring) =>
      items.map((item) => callBuiltin("promote", item, ring)),
    )
    .on([either(exact, real), reals], anything, "A number as a real number.", (x) => numeric.from(x)),
  operator("**")
    .on([matrixKind, ringKind], matrixKind, "The matrix promoted to the ring.", promoteMatrix)
    .on([ringKind, matrixKind], matrixKind, "The matrix promoted to the ring.", (ring, m) => promoteMatrix(m, ring)),
  builtin("lift", {
    summary: "A preimage in a ring from which the object's own ring was built.",
    details:
      "An ideal of a quotient lifts to its whole preimage. An element of `ZZ/p` lifts to the integer or the fraction of least size.",
    example: "R = QQ[x]; Q = R/(x^2 - 2);\nlift(x^3, R)\nlift(x^2, ZZ)",
    options: { Verify: option(bool, true, "If false, an object that does not lift gives null, not an error.") },
  })
    .on([movableKind, ringKind], orNull(movableKind), "Of an element, a matrix or an ideal.", liftIf)
    .on([real, ringKind], orNull(movableKind), "The simplest fraction that rounds to a real number.", (x, ring, o) =>
      liftIf(simplestFraction(x), ring, o),
    ),
  builtin("liftable", { summary: "Whether `lift` would succeed.", example: "R = QQ[x];\nliftable(x - x + 2, ZZ)" })
    .on([movableKind, ringKind], bool, "For an element, a matrix or an ideal.", isLiftable)
    .on([real, ringKind], bool, "For a real number.", (x, ring) => isLiftable(simplestFraction(x), ring)),
  operator("^").on([elementKind, ringKind], movableKind, "The element lifted to the ring.", lifted),
];
