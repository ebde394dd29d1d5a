import { Rational } from "../../fields/rational";
import { checkIntegerBits, log2, multiply, power, quotient, remainder } from "../../language/integers";
import { NotImplementedError, UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  either,
  indeterminate,
  infinity,
  int,
  integer,
  negativeInfinity,
  operator,
  ordering,
  rational,
  real,
  type Declaration,
  type Value,
} from "../declare";
import { exact, exactly, finiteNumber, infinite, numeric, toReal } from "./numbers";

type Finite = bigint | Rational | number;

/** The signatures of an operator on ZZ and QQ, on RR, and on infinite numbers. */
function field(
  name: string,
  noun: string,
  onRationals: (a: Rational, b: Rational) => Rational,
  onReals: (a: number, b: number) => number,
): Declaration {
  const extended = (a: number, b: number): Value => {
    const x = onReals(a, b);
    return Number.isNaN(x) ? indeterminate : x === Infinity ? infinity : x === -Infinity ? negativeInfinity : 0n;
  };
  const sign = (x: Finite): number => (typeof x === "number" ? Math.sign(x) : Math.sign(Number(exactly(x).numerator)));
  return operator(name)
    .on([rational, exact], rational, `The ${noun} of two rational numbers.`, onRationals)
    .on([integer, rational], rational, `The ${noun} as a rational number.`, (a, b) => onRationals(exactly(a), b))
    .on([real, numeric], real, `The ${noun} in double precision.`, onReals)
    .on([exact, real], real, `The ${noun} in double precision.`, (a, b) => onReals(toReal(a), b))
    .on([infinite, infinite], anything, `The ${noun} of infinite numbers.`, extended)
    .on([infinite, finiteNumber], anything, `The ${noun} with an infinite number.`, (a, b) => extended(a, sign(b)))
    .on([finiteNumber, infinite], anything, `The ${noun} with an infinite number.`, (a, b) => extended(sign(a), b));
}

function rationalPower({ numerator, denominator }: Rational, exponent: bigint): Rational {
  const size = exponent < 0n ? -exponent : exponent;
  const raised = new Rational(power(numerator, size), power(denominator, size));
  return exponent < 0n ? raised.inverse() : raised;
}

function integerPower(base: bigint, exponent: bigint): Value {
  if (exponent >= 0n) return power(base, exponent);
  return base === 1n || base === -1n ? power(base, -exponent) : rationalPower(exactly(base), exponent);
}

function realPower(base: number, exponent: number): number {
  if (base < 0 && !Number.isInteger(exponent)) throw new NotImplementedError("complex numbers");
  return base ** exponent;
}

function fractionalPower(base: Finite, exponent: Rational): Value {
  const { numerator, denominator } = exponent;
  if (denominator === 1n && typeof base === "bigint") return integerPower(base, numerator);
  if (denominator === 1n && base instanceof Rational) return rationalPower(base, numerator);
  const [x, e] = [toReal(base), toReal(exponent)];
  if (x >= 0 || denominator % 2n === 0n) return realPower(x, e);
  return (numerator % 2n === 0n ? 1 : -1) * (-x) ** e;
}

function infinitePower(base: number, exponent: number): Value {
  if (base === 1) return 1n;
  const x = base ** exponent;
  if (x === 0) return 0n;
  const hasNoSign = base === 0 || (base < 0 && !Number.isInteger(exponent));
  return hasNoSign || Number.isFinite(x) ? indeterminate : x > 0 ? infinity : negativeInfinity;
}

/** A double with the sign and the parity of x, on the same side of 1. */
function standIn(x: Finite): number {
  if (typeof x === "number") return x;
  const { numerator, denominator } = exactly(x);
  const size = numerator < 0n ? -numerator : numerator;
  const likeness = denominator > 1n ? (size > denominator ? 1.5 : 0.5) : size < 2n ? size : 2n + (size & 1n);
  return Math.sign(Number(numerator)) * Number(likeness);
}

function shifted(n: bigint, bits: number): bigint {
  if (bits > 0 && n !== 0n) checkIntegerBits(log2(n) + bits);
  return n === 0n ? 0n : n < 0n ? -(-n << BigInt(bits)) : n << BigInt(bits);
}

export function floorOf({ numerator, denominator }: Rational): bigint {
  return quotient(numerator, denominator);
}

function compareNumbers(a: Finite, b: Finite): number {
  if ([a, b].every((x) => typeof x !== "number" || Number.isFinite(x)) && typeof a !== typeof b) {
    return exactly(a).compare(exactly(b));
  }
  if (a instanceof Rational && b instanceof Rational) return a.compare(b);
  const [x, y] = [a, b].map((each) => (each instanceof Rational ? 0 : each));
  return x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN;
}

function realQuotient(a: number, b: number): number {
  if (b === 0) throw new UserError("division by zero");
  return a / b;
}

export const arithmetic: Declaration[] = [
  operator("+", { summary: "Addition.", example: "1/2 + 1/3\n{1, 2} + {10, 20}" })
    .on([integer, integer], integer, "The sum of two integers.", (a, b) => a + b)
    .on([finiteNumber], anything, "The number itself.", (x) => x)
    .on([infinite], infinite, "The number itself.", (x) => x),
  field(
    "+",
    "sum",
    (a, b) => a.add(b),
    (a, b) => a + b,
  ),
  operator("-", { summary: "Subtraction and negation.", example: "1 - 1/3\n-{1, 2}" })
    .on([integer, integer], integer, "The difference of two integers.", (a, b) => a - b)
    .on([finiteNumber], anything, "The negative.", (x) => (x instanceof Rational ? x.neg() : -x))
    .on([infinite], infinite, "The negative.", (x) => -x),
  field(
    "-",
    "difference",
    (a, b) => a.sub(b),
    (a, b) => a - b,
  ),
  operator("*", { summary: "Multiplication, and composition of maps.", example: "6 * 7\n2 * {1, 2}" }).on(
    [integer, integer],
    integer,
    "The product of two integers.",
    multiply,
  ),
  field(
    "*",
    "product",
    (a, b) => a.mul(b),
    (a, b) => a * b,
  ),
  operator("/", {
    summary: "Division, quotient objects, and applying a function to each element.",
    example: "6/4\n{1, 2, 3} / (i -> i^2)",
  }).on([integer, integer], rational, "The fraction in lowest terms.", (a, b) => Rational.of(a, b)),
  field("/", "quotient", (a, b) => a.div(b), realQuotient),
  operator("//", { summary: "The quotient of a division with remainder.", example: "7 // 2\n(-7) // 2" })
    .on([integer, integer], integer, "The quotient that leaves a remainder of at least 0.", quotient)
    .on([rational, exact], rational, "The exact quotient.", (a, b) => a.div(b))
    .on([integer, rational], rational, "The exact quotient.", (a, b) => exactly(a).div(b))
    .on([real, numeric], real, "The exact quotient.", realQuotient),
  operator("%", { summary: "The remainder of a division, or the normal form.", example: "7 % 3\n(-7) % 3" })
    .on([integer, integer], integer, "The remainder, which is at least 0.", remainder)
    .on([rational, exact], rational, "The remainder in a field: 0, unless the divisor is 0.", (a, b) =>
      b.numerator === 0n ? a : Rational.zero,
    )
    .on([real, numeric], real, "The remainder in a field: 0, unless the divisor is 0.", (a, b) => (b === 0 ? a : 0)),
  operator("^", { summary: "Powers, and superscripts.", example: "2^100\n2^-3" })
    .on([integer, integer], anything, "The power, which is rational for a negative exponent.", integerPower)
    .on([rational, integer], rational, "The power.", rationalPower)
    .on([real, either(integer, real)], real, "The power in double precision.", (a, b) => realPower(a, toReal(b)))
    .on([exact, real], real, "The power in double precision.", (a, b) => realPower(toReal(a), b))
    .on(
      [finiteNumber, rational],
      anything,
      "The power, in double precision unless the exponent is whole. An odd root of a negative number is real.",
      fractionalPower,
    )
    .on([infinite, finiteNumber], anything, "The limit of the powers.", (a, b) => infinitePower(a, standIn(b)))
    .on([finiteNumber, infinite], anything, "The limit of the powers.", (a, b) => infinitePower(standIn(a), b))
    .on([infinite, infinite], anything, "The limit of the powers.", infinitePower),
  operator("==", { summary: "Mathematical equality. `!=` is its negation.", example: "1/2 == .5\n{1, 2} == {1, 4/2}" })
    .on([finiteNumber, finiteNumber], bool, "Whether two numbers are equal.", (a, b) => compareNumbers(a, b) === 0)
    .on([infinite, infinite], bool, "Whether the signs agree.", (a, b) => a === b)
    .on([infinite, finiteNumber], bool, "False for a finite number.", (a, b) => a === b)
    .on([finiteNumber, infinite], bool, "False for a finite number.", (a, b) => a === b),
  operator("?", {
    summary: "Comparison: gives `<`, `>`, `==` or `incomparable`. The operators `<`, `<=`, `>` and `>=` use it.",
    example: "1 ? 2\n{1, 2} < {1, 3}",
  })
    .on([finiteNumber, finiteNumber], ordering, "Compares two numbers exactly.", compareNumbers)
    .on([infinite, infinite], ordering, "Compares the signs.", (a, b) => Math.sign(a) - Math.sign(b))
    .on([infinite, finiteNumber], ordering, "The infinite number decides.", (a, b) => (a === b ? 0 : a))
    .on([finiteNumber, infinite], ordering, "The infinite number decides.", (a, b) => (a === b ? 0 : -b)),
  operator("<<").on([integer, int], integer, "Shifts the bits to the left.", shifted),
  operator(">>").on([integer, int], integer, "Shifts the bits to the right, rounding towards 0.", (n, bits) =>
    shifted(n, -bits),
  ),
  operator("&", { summary: "Bitwise and.", example: "12 & 10" }).on(
    [integer, integer],
    integer,
    "The bits set in both.",
    (a, b) => a & b,
  ),
  operator("^^", { summary: "Bitwise exclusive or.", example: "12 ^^ 10" }).on(
    [integer, integer],
    integer,
    "The bits set in just one.",
    (a, b) => a ^ b,
  ),
  operator("|").on([integer, integer], integer, "The bits set in either.", (a, b) => a | b),
];
