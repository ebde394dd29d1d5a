import { dividesMonomial, divisibilityMask } from "../../polynomials/monomials";
import type { Element } from "./element";

/** Room for the quotients of one call. */
let quotients = new Int32Array(0);

/** The one variable by which `other` exceeds `lead`, by one; otherwise -1. */
function soleExcess(other: Int32Array, lead: Int32Array): number {
  let variable = -1;
  for (let v = 0; v < lead.length; v++) {
    if (other[v] <= lead[v]) continue;
    if (variable >= 0 || other[v] > lead[v] + 1) return -1;
    variable = v;
  }
  return variable;
}

function exceedsInAny(other: Int32Array, lead: Int32Array, variables: readonly number[]): boolean {
  for (const v of variables) if (other[v] > lead[v]) return true;
  return false;
}

function isCoprime(a: Int32Array, b: Int32Array): boolean {
  for (let v = 0; v < a.length; v++) if (a[v] > 0 && b[v] > 0) return false;
  return true;
}

/** One of the candidates for each minimal one among their quotients by `lead`. */
function withMinimalQuotients(lead: Int32Array, candidates: readonly Element[]): Element[] {
  const n = lead.length;
  if (quotients.length < candidates.length * n) quotients = new Int32Array(2 * candidates.length * n);
  const keys = new Float64Array(candidates.length);
  for (let k = 0; k < keys.length; k++) {
    const other = candidates[k].lead;
    let degree = 0;
    for (let v = 0; v < n; v++) degree += quotients[k * n + v] = Math.max(0, other[v] - lead[v]);
    keys[k] = Math.min(degree, 2 ** 28) * 2 ** 24 + k;
  }
  const [minimal, masks]: number[][] = [[], []];
  // Sorting by degree puts divisors first.
  for (const key of keys.sort()) {
    const k = key - Math.floor(key / 2 ** 24) * 2 ** 24;
    const mask = divisibilityMask(quotients, k * n, n);
    let m = 0;
    while (
      m < minimal.length &&
      ((masks[m] & ~mask) !== 0 || !dividesMonomial(quotients, minimal[m] * n, quotients, k * n, n))
    )
      m++;
    if (m < minimal.length) continue;
    minimal.push(k);
    masks.push(mask);
  }
  return minimal.map((k) => candidates[k]);
}

/**
 * The older elements with which a new one needs an S-pair: one for each minimal generator of the ideal quotient
 * (older leading monomials) : (the new one). Most generators are variables, and once those are known, the supports
 * alone rule out most of the other candidates.
 */
export function partnersOf(
  element: Element,
  older: readonly Element[],
  skipsCoprime: (older: Element) => boolean,
): Element[] {
  const { lead } = element;
  const [freeLow, freeHigh] = [~element.supportLow, ~element.supportHigh];
  const partners: Element[] = [];
  const variables: number[] = [];
  let [takenLow, takenHigh] = [0, 0];
  for (const other of older) {
    const low = other.supportLow & freeLow;
    const high = other.supportHigh & freeHigh;
    if (((low & (takenLow | (low - 1))) | (high & (takenHigh | (high - 1)))) !== 0) continue;
    const variable = soleExcess(other.lead, lead);
    if (variable < 0 || variables.includes(variable)) continue;
    partners.push(other);
    variables.push(variable);
    if (variable < 32) takenLow |= 1 << variable;
    else if (variable < 64) takenHigh |= 1 << variable;
  }
  const [barredLow, barredHigh] = [takenLow & freeLow, takenHigh & freeHigh];
  const unsettled = variables.filter((v) => v >= 64 || lead[v] > 0);
  // No older leading monomial divides another, so a coprime one rules out no pair but its own.
  const isNeeded = (other: Element): boolean =>
    ((other.supportLow & ~freeLow) | (other.supportHigh & ~freeHigh)) !== 0 ||
    !skipsCoprime(other) ||
    (lead.length > 64 && !isCoprime(other.lead, lead));
  const rest: Element[] = [];
  for (const other of older) {
    if (((other.supportLow & barredLow) | (other.supportHigh & barredHigh)) !== 0) continue;
    if (isNeeded(other) && !exceedsInAny(other.lead, lead, unsettled)) rest.push(other);
  }
  return partners.filter(isNeeded).concat(withMinimalQuotients(lead, rest));
}
