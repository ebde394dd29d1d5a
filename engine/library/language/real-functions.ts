import { abs, isqrt } from "../../fields/integer-math";
import { Rational } from "../../fields/rational";
import { log2 } from "../../language/integers";
import { NotImplementedError } from "../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  callBuiltin,
  constant,
  int,
  integer,
  List,
  operator,
  real,
  restricted,
  types,
  visibleList,
  type Declaration,
} from "../declare";
import { floorOf } from "./arithmetic";
import { exactly, finiteNumber, infinite, numeric, toReal } from "./numbers";

type Finite = bigint | Rational | number;

function realOnly(x: number): number {
  if (Number.isNaN(x)) throw new NotImplementedError("complex numbers");
  return x;
}

/** Integers and fractions may be far beyond the range of a double. */
function logarithm(x: Finite): number {
  const near = toReal(x);
  if (typeof x === "number" || (near > 0 && near < Infinity)) return realOnly(Math.log(near));
  const { numerator, denominator } = exactly(x);
  return realOnly(numerator < 0n ? NaN : (log2(numerator) - log2(denominator)) * Math.LN2);
}

/** Exact where x is a whole power of the base, so that `floor log(10, 1000)` is 3. */
function logarithmTo(base: Finite, x: Finite): number {
  const ratio = logarithm(x) / logarithm(base);
  const whole = Math.round(ratio);
  if (!(Math.abs(ratio - whole) < 1e-9) || whole === ratio) return ratio;
  if (typeof base === "bigint" && typeof x === "bigint" && whole >= 0)
    return base ** BigInt(whole) === x ? whole : ratio;
  return toReal(base) ** whole === toReal(x) ? whole : ratio;
}

function squareRoot(x: Finite): number {
  const near = toReal(x);
  if (typeof x !== "bigint" || near !== Infinity) return realOnly(Math.sqrt(near));
  return log2(x) > 2050 ? Infinity : Number(isqrt(x));
}

const half = new Rational(1n, 2n);

/** As in Macaulay2, a real tie goes to the even side and a rational one upwards. */
function rounded(x: Finite): bigint {
  const raised = exactly(x).add(half);
  const nearest = floorOf(raised);
  return typeof x === "number" && raised.denominator === 1n && (nearest & 1n) === 1n ? nearest - 1n : nearest;
}

function elementary(name: string, what: string, f: (x: number) => number): Declaration {
  return builtin(name, { summary: `The ${what}.`, example: `${name} ${name === "acosh" ? "2" : ".5"}` }).on(
    [numeric],
    real,
    "In double precision.",
    (x) => (Number.isNaN(x) ? x : realOnly(f(x))),
  );
}

const doublePrecision = restricted(int, "53, the only precision of m2ts", (bits) => bits === 53);

export const realFunctions: Declaration[] = [
  builtin("abs", { summary: "The absolute value.", example: "abs(-3/2)" })
    .on([finiteNumber], anything, "Of the same class as the number.", (x) => {
      if (x instanceof Rational) return new Rational(abs(x.numerator), x.denominator);
      return typeof x === "bigint" ? abs(x) : Math.abs(x);
    })
    .on([infinite], infinite, "Always `infinity`.", Math.abs),
  builtin("floor", { summary: "The greatest integer that is at most the number.", example: "floor(-7/2)" })
    .on([finiteNumber], integer, "Rounds down.", (x) => floorOf(exactly(x)))
    .on([infinite], infinite, "The number itself.", (x) => x),
  builtin("ceiling", { summary: "The least integer that is at least the number.", example: "ceiling(7/2)" })
    .on([finiteNumber], integer, "Rounds up.", (x) => -floorOf(exactly(x).neg()))
    .on([infinite], infinite, "The number itself.", (x) => x),
  builtin("round", { summary: "Rounds a number.", example: "round 2.7\nround(2, pi)" })
    .on([finiteNumber], integer, "To the nearest integer.", rounded)
    .on([int, numeric], real, "To the given number of decimal places.", (places, x) => {
      const scaled = x * 10 ** places;
      if (!Number.isFinite(scaled)) return x;
      return scaled === 0 ? 0 : Number(rounded(scaled)) / 10 ** places;
    }),
  builtin("sqrt", { summary: "The square root.", example: "sqrt 2" }).on(
    [finiteNumber],
    real,
    "In double precision, of a number that is not negative.",
    squareRoot,
  ),
  builtin("log", { summary: "The logarithm.", example: "log 2\nlog(2, 1024)\nlog_10 1000" })
    .on([finiteNumber], real, "The natural logarithm.", logarithm)
    .on([finiteNumber, finiteNumber], real, "`log(b, x)` is the logarithm of x to the base b.", logarithmTo),
  elementary("exp", "exponential function", Math.exp),
  elementary("sin", "sine", Math.sin),
  elementary("cos", "cosine", Math.cos),
  elementary("tan", "tangent", Math.tan),
  elementary("asin", "inverse sine", Math.asin),
  elementary("acos", "inverse cosine", Math.acos),
  elementary("atan", "inverse tangent", Math.atan),
  elementary("sinh", "hyperbolic sine", Math.sinh),
  elementary("cosh", "hyperbolic cosine", Math.cosh),
  elementary("tanh", "hyperbolic tangent", Math.tanh),
  elementary("asinh", "inverse hyperbolic sine", Math.asinh),
  elementary("acosh", "inverse hyperbolic cosine", Math.acosh),
  builtin("atan2", { summary: "The angle of a point of the plane.", example: "atan2(1, -1)" }).on(
    [numeric, numeric],
    real,
    "`atan2(y, x)` is the angle of (x, y), from -pi to pi.",
    (y, x) => Math.atan2(y, x),
  ),
  constant("pi", () => Math.PI, "The number π, in double precision."),
  builtin("numeric", { summary: "Converts to real numbers.", example: "numeric(1/3)", aliases: ["toRR"] })
    .on([numeric], real, "The nearest real number.", (x) => x)
    .on([infinite], real, "The infinite real number.", (x) => x)
    .on([doublePrecision, numeric], real, "With the precision spelt out.", (_, x) => x)
    .on([visibleList], visibleList, "Converts each element.", ({ type, items }) => {
      return new List(
        type,
        items.map((item) => callBuiltin("numeric", item)),
      );
    }),
  builtin("isFinite", { summary: "Whether a number is finite.", example: "isFinite infinity" })
    .on(
      [finiteNumber],
      bool,
      "False for a real number that has overflowed.",
      (x) => typeof x !== "number" || isFinite(x),
    )
    .on([infinite], bool, "False.", () => false),
  operator("_").on(
    [finiteNumber, { ...anything, name: "RR", types: [types.Type] }],
    real,
    "`x_RR` is the nearest real number.",
    toReal,
    (_, ring) => ring === types.RR,
  ),
  elementary("atanh", "inverse hyperbolic tangent", Math.atanh),
  elementary("cot", "cotangent", (x) => 1 / Math.tan(x)),
  elementary("sec", "secant", (x) => 1 / Math.cos(x)),
  elementary("csc", "cosecant", (x) => 1 / Math.sin(x)),
  elementary("log1p", "logarithm of 1 + x, accurate for small x", Math.log1p),
  elementary("expm1", "exponential less 1, accurate for small x", Math.expm1),
];
