import { abs, gcd, lcm, modInverse, modPow } from "../../fields/integer-math";
import { factorInteger, isPrimeNumber } from "../../fields/primes";
import { Rational } from "../../fields/rational";
import { genericNamed, noOptions } from "../../language/dispatch";
import { noMethod } from "../../language/messages";
import { checkIntegerBits, log2, multiply, power, productOver, quotient, remainder } from "../../language/integers";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import {
  anything,
  binary,
  bool,
  builtin,
  either,
  equal,
  integer,
  kindOf,
  List,
  listOf,
  natural,
  operator,
  rational,
  real,
  sequenceOf,
  tuple,
  types,
  type Declaration,
  type Value,
} from "../declare";
import { floorOf } from "./arithmetic";
import { exact, exactly, finiteNumber, toReal } from "./numbers";

function factorial(n: number): bigint {
  checkIntegerBits(n * Math.log2(n / Math.E));
  return productOver(2, n + 1, BigInt);
}

function binomial(n: bigint, k: bigint): bigint {
  if (k < 0n) return 0n;
  if (n < 0n) return (k % 2n === 0n ? 1n : -1n) * binomial(k - n - 1n, k);
  if (k > n) return 0n;
  const count = Number(k < n - k ? k : n - k);
  checkIntegerBits(count * log2(n + 1n));
  return quotient(
    productOver(0, count, (i) => n - BigInt(i)),
    factorial(count),
  );
}

function rationalBinomial({ numerator, denominator }: Rational, k: bigint): Rational {
  if (k < 0n) return Rational.zero;
  const count = Number(k);
  checkIntegerBits(count * log2(abs(numerator) + k * denominator));
  const falling = productOver(0, count, (i) => numerator - BigInt(i) * denominator);
  return Rational.of(falling, multiply(power(denominator, k), factorial(count)));
}

const isPrime = (n: bigint): boolean => n > 1n && isPrimeNumber(n, random());

function nextPrime(start: bigint): bigint {
  let n = start < 2n ? 2n : start;
  for (; !isPrime(n); n++) checkpoint();
  return n;
}

function factored(n: bigint): List {
  if (n < 0n) return new List(types.Minus, [factored(-n)]);
  const powers = n === 0n ? [[0n, 1] as const] : factorInteger(n, random());
  return new List(
    types.Product,
    powers.map(([prime, exponent]) => new List(types.Power, [prime, BigInt(exponent)])),
  );
}

function bezout(a: bigint, b: bigint): bigint[] {
  let [r, s, t, nextR, nextS, nextT] = [a, 1n, 0n, b, 0n, 1n];
  while (nextR !== 0n) {
    checkpoint();
    const q = r / nextR;
    [r, s, t, nextR, nextS, nextT] = [nextR, nextS, nextT, r - q * nextR, s - q * nextS, t - q * nextT];
  }
  return r < 0n ? [-r, -s, -t] : [r, s, t];
}

function powerMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const size = abs(modulus);
  if (size === 0n) throw new UserError("division by zero");
  if (size === 1n) return 0n;
  if (exponent >= 0n) return modPow(base, exponent, size);
  if (gcd(base, size) !== 1n) throw new UserError("the base has no inverse for this modulus");
  return modPow(modInverse(base, size), -exponent, size);
}

/** Folds the two-argument methods of a builtin, which other files extend. */
function folded(name: string, empty: bigint): (items: readonly Value[]) => Value {
  const generic = genericNamed(name);
  const pair = (...args: Value[]): Value => {
    checkpoint();
    const method = generic.select(args);
    if (!method) throw noMethod(name, generic, args);
    return method.invoke(args, noOptions);
  };
  return (items) =>
    items.length < 2 ? pair(items[0] ?? empty, items[0] ?? empty) : items.reduce((a, b) => pair(a, b));
}

const someFraction = (...args: Value[]): boolean => args.some((x) => x instanceof Rational);
const several = either(listOf(anything), sequenceOf(anything));
const expression = kindOf(List, types.Expression);

export const integerFunctions: Declaration[] = [
  builtin("even", { summary: "Whether an integer is even.", example: "even 4" }).on(
    [integer],
    bool,
    "True if 2 divides it.",
    (n) => (n & 1n) === 0n,
  ),
  builtin("odd", { summary: "Whether an integer is odd.", example: "select({1, 2, 3}, odd)" }).on(
    [integer],
    bool,
    "True unless 2 divides it.",
    (n) => (n & 1n) === 1n,
  ),
  operator("!", { summary: "The factorial, written after its operand.", example: "20!" }).on(
    [natural],
    integer,
    "The product of 1, ..., n.",
    factorial,
  ),
  operator("~", { summary: "Bitwise complement, written after its operand.", example: "5~" }).on(
    [integer],
    integer,
    "The integer -n-1.",
    (n) => ~n,
  ),
  builtin("binomial", { summary: "The binomial coefficient.", example: "binomial(28, 6)" })
    .on([integer, integer], integer, "n choose k, also for negative n. It is 0 for negative k.", binomial)
    .on([rational, integer], rational, "x(x-1)...(x-k+1)/k!.", rationalBinomial)
    .on([real, integer], real, "x(x-1)...(x-k+1)/k!.", (x, k) => toReal(rationalBinomial(exactly(x), k))),
  builtin("gcd", { summary: "The greatest common divisor.", example: "gcd(12, 18)\ngcd {4, 6, 8}" })
    .on([integer, integer], integer, "It is never negative.", gcd)
    .on(
      [exact, exact],
      rational,
      "The largest number of which both are whole multiples.",
      (a, b) => Rational.of(gcd(a.numerator, b.numerator), lcm(a.denominator, b.denominator)),
      someFraction,
    )
    .on([several], anything, "Of all the elements.", folded("gcd", 0n)),
  builtin("lcm", { summary: "The least common multiple.", example: "lcm(4, 6)\nlcm(1..10)" })
    .on([integer, integer], integer, "It is never negative.", lcm)
    .on(
      [exact, exact],
      rational,
      "The least number that is a whole multiple of both.",
      (a, b) => Rational.of(lcm(a.numerator, b.numerator), gcd(a.denominator, b.denominator)),
      someFraction,
    )
    .on([several], anything, "Of all the elements.", folded("lcm", 1n)),
  builtin("gcdCoefficients", { summary: "The gcd with Bézout's coefficients.", example: "gcdCoefficients(4, 6)" }).on(
    [integer, integer],
    listOf(integer),
    "The list {d, r, s} with d = gcd(a, b) = r a + s b.",
    bezout,
  ),
  builtin("quotientRemainder", { summary: "Both results of a division.", example: "quotientRemainder(17, 5)" }).on(
    [integer, integer],
    tuple(integer, integer),
    "The pair (a // b, a % b).",
    (a, b) => [quotient(a, b), remainder(a, b)] as const,
  ),
  builtin("powermod", { summary: "A power, reduced by a modulus.", example: "powermod(2, 10^9, 101)" }).on(
    [integer, integer, integer],
    integer,
    "a^e modulo n. A negative exponent needs a to be invertible.",
    powerMod,
  ),
  builtin("isPrime", {
    summary: "Whether a number, a polynomial or an ideal is prime.",
    example: "isPrime(2^61 - 1)",
    aliases: ["isPseudoprime"],
  }).on([integer], bool, "Miller and Rabin's test. For large numbers its chance of error is below 2^-40.", isPrime),
  builtin("nextPrime", {
    summary: "The least prime that is at least the given number.",
    example: "nextPrime 32000",
  }).on([finiteNumber], integer, "A prime is its own next prime.", (x) => nextPrime(-floorOf(exactly(x).neg()))),
  builtin("factor", {
    summary: "The factorization into primes or irreducible polynomials, as an unevaluated product of powers.",
    example: "factor 360\napply(toList factor 360, toList)",
  })
    .on([integer], expression, "The prime factors in increasing order.", factored)
    .on([rational], expression, "The quotient of the factored numerator and denominator.", (x) => {
      return new List(types.Divide, [factored(x.numerator), factored(x.denominator)]);
    }),
  builtin("numerator", { summary: "The numerator of a fraction.", example: "numerator(6/4)" }).on(
    [exact],
    integer,
    "In lowest terms.",
    (x) => x.numerator,
  ),
  builtin("denominator", { summary: "The denominator of a fraction.", example: "denominator(6/4)" }).on(
    [exact],
    integer,
    "In lowest terms, and positive.",
    (x) => x.denominator,
  ),
  builtin("mod", { summary: "An integer as an element of ZZ/n.", example: "mod(7, 5)" }).on(
    [integer, integer],
    anything,
    "The same as `a_(ZZ/n)`.",
    (a, n) => binary("_", a, binary("/", types.ZZ.value, n)),
  ),
  builtin("zero", { summary: "Whether a value equals 0.", example: "select({0, 1, 0}, zero)" }).on(
    [anything],
    bool,
    "The same as `x == 0`.",
    (x) => equal(x, 0n),
  ),
];
