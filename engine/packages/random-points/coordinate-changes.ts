// Random linear forms, and the changes of coordinates that they make.
import { range } from "../../algebra/ideals/arithmetic";
import type { Domain, Scalar } from "../../fields/domain";
import { complement, RowSpace } from "../../linear/dense";
import { sum } from "../../polynomials/addition";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { type Replacement, VARIABLES_IN_FORM } from "./linear-spaces";

export interface FormShape {
  /** Zero for a constant, and Infinity for a general form. */
  readonly variables: number;
  readonly hasConstant: boolean;
}

export interface AffineForm {
  readonly coefficients: readonly Scalar[];
  readonly constant: Scalar;
}

/** Over an infinite field the coefficients are integers up to this size, which keeps the results readable. */
const HEIGHT = 50;
const DRAWS = 40;

function randomCoefficient(field: Domain): Scalar {
  return field.size === undefined ? field.fromInteger(random().below(2 * HEIGHT + 1) - HEIGHT) : field.random(random());
}

function nonzeroCoefficient(field: Domain): Scalar {
  for (let draw = 0; draw < DRAWS; draw++) {
    const c = randomCoefficient(field);
    if (!field.isZero(c)) return c;
  }
  return field.one;
}

/** A sparse form has the coefficient 1 at `first`. */
function randomCoefficients(field: Domain, n: number, variables: number, first: number): Scalar[] {
  if (variables === Infinity) return range(n).map(() => randomCoefficient(field));
  const coefficients = range(n).map(() => field.zero);
  if (variables === 0) return coefficients;
  coefficients[first] = field.one;
  const others = variables > 1 ? random().shuffled(complement([first], n)) : [];
  for (const v of others.slice(0, variables - 1)) coefficients[v] = nonzeroCoefficient(field);
  return coefficients;
}

/**
 * Forms of the given shapes, in random order. If `independent`, their linear parts have the largest possible rank.
 * A form then has fewer terms where it must: over ZZ/2, sums of two variables never span.
 */
export function randomForms(
  field: Domain,
  n: number,
  shapes: readonly FormShape[],
  independent: boolean,
): AffineForm[] {
  if (n === 0 && shapes.some(({ variables }) => variables > 0)) throw new UserError("expected a ring with variables");
  const span = new RowSpace(field);
  const linearPart = (variables: number): Scalar[] => {
    checkpoint();
    if (variables === 0) return randomCoefficients(field, n, 0, 0);
    if (!independent || span.dimension === n) return randomCoefficients(field, n, variables, random().below(n));
    // A variable outside the pivots is not in the span, so the last draw succeeds.
    const free = complement(span.pivotColumns, n);
    for (let draw = 0; ; draw++) {
      const coefficients = randomCoefficients(field, n, draw < DRAWS ? variables : 1, random().pick(free));
      if (span.add(coefficients)) return coefficients;
    }
  };
  const forms = shapes
    .toSorted((a, b) => Math.min(a.variables, n + 1) - Math.min(b.variables, n + 1))
    .map(({ variables, hasConstant }) => ({
      coefficients: linearPart(variables),
      constant: hasConstant ? randomCoefficient(field) : field.zero,
    }));
  return random().shuffled(forms);
}

export function formIn(ring: Ring, { coefficients, constant }: AffineForm): Poly {
  return sum(ring, [...coefficients.map((c, v) => ring.variables[v].scale(c)), ring.constant(constant)]);
}

export interface ChangeOptions {
  readonly replacement: Replacement;
  /** The other new coordinates have one variable each. */
  readonly mostReplaced: number;
  readonly homogeneous: boolean;
}

/** New coordinates on affine space. */
export function randomCoordinates(field: Domain, n: number, options: ChangeOptions): AffineForm[] {
  const shapes = range(n).map((k) => ({
    variables: k < options.mostReplaced ? VARIABLES_IN_FORM[options.replacement] : 1,
    hasConstant: !options.homogeneous,
  }));
  return randomForms(field, n, shapes, true);
}
