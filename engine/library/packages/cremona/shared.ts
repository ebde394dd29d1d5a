// Kinds, options and rings that the files of the package share.
import type { Ideal } from "../../../algebra/ideal";
import type { Domain } from "../../../fields/domain";
import type { BlowUpStrategy } from "../../../packages/cremona/blow-up";
import { MultiprojectiveMap } from "../../../packages/cremona/multiprojective";
import { Ring } from "../../../polynomials/ring";
import { report } from "../../../runtime/context";
import { bool, certifyOption, choice, kindOf, newType, option, type Options, types } from "../../declare";
import { trimmed } from "../../ideals/generators";
import { quotientRing } from "../../rings/api";

export const multiprojectiveType = newType("MultihomogeneousRationalMap", types.Thing);
export const multiprojectiveKind = kindOf(MultiprojectiveMap, multiprojectiveType);

export const literature = ["G. Staglianò, A Macaulay2 package for computations with rational maps, JSAG 8 (2018)"];
export const plane = "P2 = ZZ/101[x,y,z]\n";
export const involution = `${plane}f = rationalMap {y*z, x*z, x*y}\n`;

export const strategyOption = option(
  choice("Eliminate", "Saturate"),
  "Eliminate",
  "How to compute the graph: by elimination, or by saturating 2 by 2 minors. Naming it makes the function use the graph.",
);

export const certifyOptions = {
  Certify: certifyOption,
  Verbose: option(bool, true, "Whether to say that a result is certified."),
};
export const graphOptions = { BlowUpStrategy: strategyOption, ...certifyOptions };

export function namedStrategy(options: {
  readonly BlowUpStrategy: BlowUpStrategy;
  readonly named: ReadonlySet<string>;
}): BlowUpStrategy | undefined {
  return options.named.has("BlowUpStrategy") ? options.BlowUpStrategy : undefined;
}

export function announced<T>(result: T, options: Omit<Options<typeof certifyOptions>, "named">): T {
  if (options.Certify && options.Verbose) report("Certify: output certified!");
  return result;
}

const spaces = new WeakMap<Domain, Map<string, Ring>>();

/** One ring for each field, base name and size, so that maps made alike have the same target. It binds no variables. */
export function projectiveSpace(domain: Domain, base: string, variableCount: number): Ring {
  const known = spaces.get(domain) ?? new Map<string, Ring>();
  spaces.set(domain, known);
  const names = Array.from({ length: variableCount }, (_, v) => `${base}_${v}`);
  const ring = known.get(`${base} ${variableCount}`) ?? new Ring(domain, names);
  known.set(`${base} ${variableCount}`, ring);
  return ring;
}

/** A space whose variables are not named like those of `ring`, chosen as Macaulay2 does. */
export function spaceBeside(ring: Ring, variableCount: number): Ring {
  const base = ring.names[0]?.split("_")[0];
  return projectiveSpace(ring.domain, base === "x" ? "y" : base === "t" ? "x" : "t", variableCount);
}

/** The coordinate ring of a subscheme, as a quotient of the polynomial ring. */
export function coordinateRing(ideal: Ideal): Ring {
  return ideal.isZero() ? ideal.ring : quotientRing(trimmed(ideal.lift()));
}
