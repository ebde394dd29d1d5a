import { Rational } from "../../fields/rational";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { smallStep } from "../../runtime/interruption";
import {
  anything,
  builtin,
  charactersOf,
  extend,
  integer,
  listOf,
  nothing,
  option,
  positive,
  real,
  restricted,
  string,
  types,
  type Declaration,
  type Kind,
  type Type,
  type Value,
} from "../declare";

function between(low: bigint, high: bigint): bigint {
  if (high < low) throw new UserError("the range of random is empty");
  return low + random().bigBelow(high - low + 1n);
}

function reseeded(seed: bigint): bigint {
  random().reseed(seed);
  return seed;
}

const numberTypes: readonly Type[] = [types.ZZ, types.QQ, types.RR];
const numberType: Kind<Value> = { ...anything, name: "ZZ, QQ or RR itself", types: [types.Type, types.Ring] };

function randomNumber(type: Value, height: bigint): Value {
  if (type === types.RR.value) return random().real();
  return type === types.ZZ.value ? between(0n, height - 1n) : Rational.of(between(1n, height), between(1n, height));
}

export const randomness: Declaration[] = [
  builtin("random", {
    summary: "A random number, element, form or matrix, drawn from the workspace's seeded generator.",
    example: "random 100\nrandom(1, 6)\nrandom {1, 2, 3}",
  })
    .on([restricted(integer, "a positive integer", (n) => n > 0n)], integer, "One of 0, ..., n-1.", (n) =>
      random().bigBelow(n),
    )
    .on([integer, integer], integer, "An integer from the first to the second, both included.", between)
    .on([real], real, "A real number between 0 and x.", (x) => x * random().real())
    .on([real, real], real, "A real number between the two.", (a, b) => a + (b - a) * random().real())
    .on([listOf(anything)], listOf(anything), "The list in random order.", (items) => random().shuffled(items)),
  extend("random", {
    options: { Height: option(positive, 10, "The bound on a random integer, numerator or denominator.") },
  }).on(
    [numberType],
    anything,
    "A random number of this class. A real one lies between 0 and 1.",
    (type, { Height }) => randomNumber(type, BigInt(Height)),
    (given) => numberTypes.some((type) => type.value === given),
  ),
  builtin("setRandomSeed", {
    summary: "Restarts the random generator, so that the same draws follow again.",
    example: "setRandomSeed 7\nrandom 1000",
  })
    .on([integer], integer, "From this seed.", reseeded)
    .on([string], integer, "From a seed made of the text.", (text) =>
      reseeded(
        charactersOf(text).reduce(
          (seed, letter) => (smallStep(), BigInt.asUintN(256, 101n * seed + BigInt(letter.charCodeAt(0)))),
          0n,
        ),
      ),
    )
    .on([], nothing, "From the seed 0.", () => void reseeded(0n)),
];
