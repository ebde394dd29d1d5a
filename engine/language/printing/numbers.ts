import { abs, bitLength } from "../../fields/integer-math";
import { bitsOf, decimalText, multiply, power, quotient } from "../integers";
import { activeSession } from "../session";

const SHORT = 1n << 20_000n;

/** A lower bound on 10^exponent, good to nearly `bits` bits, as a mantissa and a binary exponent. */
function roughPowerOfTen(exponent: number, bits: number): [bigint, number] {
  let [mantissa, shift] = [1n, 0];
  for (const bit of exponent.toString(2)) {
    mantissa = multiply(mantissa, bit === "1" ? 10n * mantissa : mantissa);
    const excess = Math.max(0, bitLength(mantissa) - bits);
    [mantissa, shift] = [mantissa >> BigInt(excess), 2 * shift + excess];
  }
  return [mantissa, shift];
}

/** More than `count` leading digits of n > 0 (or all), and how many follow them. */
function leadingDigits(n: bigint, count: number): [string, number] {
  const guard = 30;
  const dropped = n < SHORT ? 0 : Math.floor((bitsOf(n) - 1) * Math.log10(2)) - count - guard - 2;
  if (dropped < 4 * count + 1000) return [decimalText(n), 0];
  const [mantissa, shift] = roughPowerOfTen(dropped, 4 * (count + guard) + 128);
  const estimate = decimalText(quotient(n >> BigInt(shift), mantissa));
  // The estimate is off by one at most, which reaches the kept digits only through a run of zeros or nines.
  if (!/^(0+|9+)$/.test(estimate.slice(-guard, -1))) return [estimate.slice(0, -guard), dropped + guard];
  return [decimalText(quotient(n, power(10n, BigInt(dropped)))), dropped];
}

/** The decimal form, which may stop after `budget` characters. */
export function integerText(n: bigint, budget = Infinity): string {
  if (budget === Infinity) return decimalText(n);
  return (n < 0n ? "-" : "") + leadingDigits(abs(n), Math.max(0, budget))[0];
}

export function inlineInteger(n: bigint, budget: number): string {
  const [digits, following] = leadingDigits(abs(n), budget);
  const sign = n < 0n ? "-" : "";
  if (sign.length + digits.length <= budget) return sign + digits;
  const count = `… (${digits.length + following} digits)`;
  return sign + digits.slice(0, Math.max(1, budget - count.length - sign.length)) + count;
}

/** The significant digits of x > 0, and the exponent e for which x is 0.digits times 10^e. */
function decimal(x: number, precision: number): [string, number] {
  const [mantissa, exponent] = x.toExponential(precision - 1).split("e");
  return [mantissa.replace(".", "").replace(/0+$/, ""), Number(exponent) + 1];
}

function printingPrecision(): number {
  const setting = activeSession()?.globals.get("printingPrecision")?.value;
  if (typeof setting !== "bigint") return 6;
  return setting <= 0n || setting > 15n ? 15 : Number(setting);
}

export interface RealLayout {
  /** The most digits after the point, or a negative number for no bound. */
  readonly accuracy: number;
  /** Scientific notation starts where plain notation would need more zeros than these. */
  readonly leadingZeros: number;
  readonly trailingZeros: number;
  readonly separator: string;
}

export function printingLayout(): RealLayout {
  const setting = activeSession()?.globals.get("printingAccuracy")?.value;
  return {
    accuracy: typeof setting === "bigint" ? Number(setting) : -1,
    leadingZeros: 5,
    trailingZeros: 5,
    separator: "e",
  };
}

export function realText(x: number, precision = printingPrecision(), layout = printingLayout()): string {
  if (Number.isNaN(x)) return "NotANumber";
  if (x < 0 || Object.is(x, -0)) {
    const size = realText(-x, precision, layout);
    return size === "0" && x < 0 ? size : `-${size}`;
  }
  if (x === 0 || x === Infinity) return x === 0 ? "0" : "infinity";
  const allowed = layout.accuracy < 0 ? precision : Math.min(precision, decimal(x, 17)[1] + layout.accuracy);
  if (allowed <= 0)
    return x < 0.5 * 10 ** -layout.accuracy
      ? "0"
      : realText(Number(`1e-${layout.accuracy}`), 1, { ...layout, accuracy: -1 });
  const [digits, point] = decimal(x, allowed);
  if (point < -layout.leadingZeros || point > digits.length + layout.trailingZeros) {
    return `${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}${layout.separator}${point - 1}`;
  }
  if (point <= 0) return `.${"0".repeat(-point)}${digits}`;
  return point >= digits.length ? digits.padEnd(point, "0") : `${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** Enough digits to parse back to the same number. */
export function realExternal(x: number): string {
  if (!Number.isFinite(x))
    return Number.isNaN(x)
      ? "(numeric infinity - numeric infinity)"
      : `(numeric ${x < 0 ? "(-infinity)" : "infinity"})`;
  if (x < 0 || Object.is(x, -0)) return `-${realExternal(-x)}`;
  if (x === 0) return ".0p53";
  const [digits, point] = decimal(x, 17);
  return `.${digits}p53${point === 0 ? "" : `e${point}`}`;
}
