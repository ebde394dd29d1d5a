// Linear spaces are given by parameters and substituted, so a section has only as many variables as the space has.
import { range } from "../../algebra/ideals/arithmetic";
import { substituteLinear } from "../../algebra/ideals/linear-substitution";
import type { Domain, Scalar } from "../../fields/domain";
import { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import type { ScalarMap } from "../../polynomials/substitution";
import { random } from "../../runtime/context";

/** How many variables a linear form has. */
export const VARIABLES_IN_FORM = { Monomial: 1, Binomial: 2, Trinomial: 3, Full: Infinity } as const;
export type Replacement = keyof typeof VARIABLES_IN_FORM;

/** Each coordinate of the ambient space as a polynomial of degree at most 1 in the parameters. */
export interface LinearSpace {
  readonly parameters: Ring;
  readonly coordinates: readonly Poly[];
}

/** The polynomial with these coefficients and constant term, in a ring whose variables are in descending order. */
export function linearForm(ring: Ring, coefficients: readonly Scalar[], constant: Scalar = ring.domain.zero): Poly {
  const n = ring.variableCount;
  const all = coefficients.concat([constant]);
  const places = range(n + 1).filter((v) => !ring.domain.isZero(all[v]));
  const exponents = new Int32Array(places.length * n);
  places.forEach((v, term) => {
    if (v < n) exponents[term * n + v] = 1;
  });
  return new Poly(
    ring,
    places.map((v) => all[v]),
    exponents,
  );
}

const parameterRings = new WeakMap<Domain, Ring[]>();

export function parameterRing(field: Domain, count: number): Ring {
  const rings = parameterRings.get(field) ?? [];
  parameterRings.set(field, rings);
  return (rings[count] ??= Ring.scratch(field, count));
}

/**
 * Some coordinates are the parameters, and each of the others is solved from one equation of the given kind. When
 * the space is affine, every point has the same chance to lie on it.
 */
export function randomLinearSpace(
  parameters: Ring,
  ambientDimension: number,
  replacement: Replacement,
  kind: "affine" | "through the origin",
): LinearSpace {
  const { domain, variableCount: size } = parameters;
  const generator = random();
  const [all, involved] = [range(size), VARIABLES_IN_FORM[replacement] - 1];
  const coordinates = generator.shuffled(range(ambientDimension)).map((place) => {
    if (place < size) return parameters.variables[place];
    const coefficients = all.map(() => domain.zero);
    for (const v of involved >= size ? all : generator.shuffled(all).slice(0, involved)) {
      coefficients[v] = domain.random(generator);
    }
    return linearForm(parameters, coefficients, kind === "affine" ? domain.random(generator) : domain.zero);
  });
  return { parameters, coordinates };
}

/** The equations that remain on the space. */
export function restrictTo(space: LinearSpace, equations: readonly Poly[], convert?: ScalarMap): Poly[] {
  return substituteLinear(equations, space.parameters, space.coordinates, convert).filter((f) => !f.isZero());
}
