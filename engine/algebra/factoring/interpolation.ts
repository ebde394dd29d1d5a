// Recovers a polynomial that is a function of others, such as their gcd, from that function in one variable.
import type { Domain, Scalar } from "../../fields/domain";
import { Recurrence } from "../../fields/univariate/recurrence";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import type { Poly } from "../../polynomials/poly";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { geometricSums, powersOf, randomPoint, scaleVariables, univariateImages, unscaleVariables } from "./images";
import { PowerSums, Skeleton } from "./skeleton";
import { fromUnivariate, projectMonomials, toUnivariate } from "./terms";

export interface InterpolationTask {
  readonly inputs: readonly Poly[];
  readonly main: number;
  /** For each other variable, a bound on the degree of the result. */
  readonly bounds: readonly number[];
  /** The image of the result, from those of the inputs; undefined at a point that is seen to be special. */
  readonly combine: (images: readonly Univariate[]) => Univariate | undefined;
}

/** Tries for one variable, before the base point or the size of the field is blamed. */
export const TRIES_PER_VARIABLE = 3;

export function firstDefined<T>(tries: number, attempt: () => T | undefined): T | undefined {
  let result: T | undefined;
  for (let count = 0; count < tries && result === undefined; count++) result = attempt();
  return result;
}

/**
 * The powers of a variable that occur in a polynomial, from its values at 1, w, w^2, ... Few terms show early as a short
 * recurrence, whose roots are the nodes w^e (Ben-Or and Tiwari, with the early end of Kaltofen and Lee).
 */
function occurringPowers(
  field: Domain,
  nodes: readonly Scalar[],
  nextValue: () => Scalar | undefined,
): number[] | undefined {
  const [ring, recurrence] = [UnivariateRing.over(field), new Recurrence(field)];
  for (let count = 1; count <= nodes.length; count++) {
    const value = nextValue();
    if (value === undefined) return undefined;
    recurrence.push(value);
    if (count <= 2 * recurrence.order || count === nodes.length) continue;
    const characteristic = recurrence.characteristicPolynomial();
    const powers = [...nodes.keys()].filter((e) => {
      if ((e & 0xff) === 0) checkpoint();
      return field.isZero(ring.evaluate(characteristic, nodes[e]));
    });
    if (powers.length === recurrence.order && powers.length > 0) return powers;
  }
  return [...nodes.keys()];
}

/** From the result with `variable` at 1, the result with it restored. Later variables stay at 1. */
function restoreVariable(
  task: InterpolationTask,
  known: Poly,
  restored: readonly number[],
  variable: number,
): Poly | undefined {
  const { domain, variableCount: n } = known.ring;
  const { main } = task;
  const ratio = domain.randomNonzero(random());
  const nodes = powersOf(domain, ratio, task.bounds[variable] + 1);
  const chosen = nodes.findLastIndex((node) => domain.isOne(node)) === 0 && Skeleton.of([known], main, restored);
  if (!chosen) return undefined;
  const [skeleton] = chosen.skeletons;
  const sources = task.inputs.map((f) => {
    const { table, slots } = projectMonomials(f, [main, ...restored]);
    const steps = f.coefficients.map((_, term) => {
      const exponent = f.exponents[term * n + variable];
      return nodes[exponent] ?? domain.pow(ratio, BigInt(exponent));
    });
    return {
      nextRow: geometricSums(domain, f.coefficients, steps, slots),
      imagesOf: univariateImages(domain, table, main, chosen.ratios),
    };
  });
  // Row i holds the coefficients of the result where the variable is ratio^i.
  const rows: (readonly Scalar[])[] = [];
  const nextRow = (): readonly Scalar[] | undefined => {
    const inputs = sources.map((source) => source.imagesOf(source.nextRow()));
    if (rows.length === 0) return known.coefficients;
    const images: Univariate[] = [];
    while (images.length < skeleton.imageCount + (rows.length === 1 ? 1 : 0)) {
      const image = task.combine(inputs.map((next) => next()));
      if (!image) return undefined;
      images.push(image);
    }
    return skeleton.solve(images);
  };
  const mixture = known.coefficients.map(() => domain.randomNonzero(random()));
  const powers = occurringPowers(domain, nodes, () => {
    const row = nextRow();
    if (row) rows.push(row);
    return row && UnivariateRing.over(domain).convolve(row, mixture, row.length - 1, 0, row.length - 1);
  });
  if (!powers) return undefined;
  const system = new PowerSums(
    domain,
    powers.map((power) => nodes[power]),
  );
  const solutions = known.coefficients.map((_, term) => system.solve(rows.map((row) => row[term])));
  if (!solutions.every((solution) => solution !== undefined)) return undefined;
  return skeleton.extend(variable, powers, (term, k) => solutions[term][k]);
}

/** Right with high probability in a large field, so the caller checks it. Undefined after a visibly bad choice. */
export function interpolate(task: InterpolationTask): Poly | undefined {
  const { ring } = task.inputs[0];
  const { main, bounds } = task;
  const variables = [...bounds.keys()].filter((v) => v !== main && bounds[v] > 0);
  const base = randomPoint(
    ring,
    [...bounds.keys()].filter((v) => v !== main),
  );
  const scaled = { ...task, inputs: task.inputs.map((f) => scaleVariables(f, base)) };
  const first = task.combine(scaled.inputs.map((f) => toUnivariate(f, main)));
  let result = first && fromUnivariate(ring, first, main);
  variables.forEach((variable, k) => {
    const known = result;
    result =
      known && firstDefined(TRIES_PER_VARIABLE, () => restoreVariable(scaled, known, variables.slice(0, k), variable));
  });
  return result && unscaleVariables(result, base);
}
