import fc from "fast-check";
import { Ring } from "../../engine/polynomials/ring";
import { PolyBuilder } from "../../engine/polynomials/poly-builder";
import { Random } from "../../engine/runtime/random";

/** `ringOf(QQ, "x y z", { order })` */
export function ringOf(domain, names, options = {}) {
  return new Ring(domain, names.split(/[ ,]+/).filter(Boolean), options);
}

/** Reads `+ - * / ^` and brackets, with division by constants only. It needs no interpreter. */
export function poly(ring, text) {
  const tokens = text.match(/\w+|\S/g);
  const take = (token) => tokens[0] === token && tokens.shift();
  const atom = () => {
    const token = tokens.shift();
    if (token === "(") return [sum(), take(")")][0];
    if (/^\d/.test(token)) return ring.integer(BigInt(token));
    if (ring.names.includes(token)) return ring.variable(ring.names.indexOf(token));
    if (token === ring.domain.generatorName) return ring.constant(ring.domain.generator);
    throw new Error(`unknown name ${token}`);
  };
  const power = () => {
    const base = atom();
    return take("^") ? base.pow(BigInt(tokens.shift())) : base;
  };
  const product = () => {
    let value = power();
    while (tokens[0] === "*" || tokens[0] === "/")
      value = value.mul(tokens.shift() === "*" ? power() : power().pow(-1));
    return value;
  };
  const sum = () => {
    let value = tokens[0] === "-" ? ring.zero : product();
    while (tokens[0] === "+" || tokens[0] === "-")
      value = tokens.shift() === "+" ? value.add(product()) : value.sub(product());
    return value;
  };
  return sum();
}

/** Comma-separated polynomials. */
export const polys = (ring, text) => text.split(",").map((part) => poly(ring, part));

/** At most `terms` terms of total degree at most `degree`, or exactly `degree` if `homogeneous`. */
export function sparsePoly(ring, generator, { terms = 4, degree = 3, homogeneous = false } = {}) {
  const builder = new PolyBuilder(ring);
  const { domain } = ring;
  for (let term = 0; term < terms; term++) {
    const exponents = new Int32Array(ring.variableCount);
    for (let k = homogeneous ? degree : generator.below(degree + 1); k > 0; k--)
      exponents[generator.below(exponents.length)]++;
    builder.addTerm(domain.size ? domain.random(generator) : domain.fromInteger(generator.below(19) - 9), exponents);
  }
  return builder.build();
}

/** A seeded property test, whose check draws what it needs from a generator. */
export function forSeeds(numRuns, check) {
  fc.assert(
    fc.property(fc.nat(), (seed) => void check(new Random(seed))),
    { seed: 1, numRuns, endOnFailure: true },
  );
}
