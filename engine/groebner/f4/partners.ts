import { dividesMonomial, divisibilityMask } from "../../polynomials/monomials";
import { limits } from "../../runtime/limits";
import type { Lead } from "./lead";
import type { LeadIndex } from "./lead-index";

/** Room for the quotients of one call. */
let quotients = new Int32Array(0);

const oldestFirst = (a: Lead, b: Lead): number => a.serial - b.serial;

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

function isCoprime(a: Int32Array, b: Int32Array): boolean {
  for (let v = 0; v < a.length; v++) if (a[v] > 0 && b[v] > 0) return false;
  return true;
}

/** One of the candidates for each minimal one among their quotients by `lead`. */
function withMinimalQuotients<E extends Lead>(lead: Int32Array, candidates: readonly E[]): E[] {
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
 * (older leading monomials) : (the new one). Most generators are variables, and once those are known, the index
 * rules out most of the other candidates.
 */
export function partnersOf<E extends Lead>(element: E, older: LeadIndex<E>, skipsCoprime: (older: E) => boolean): E[] {
  const { lead } = element;
  const bound = new Int32Array(lead.length).fill(limits.exponent);
  const partners: E[] = [];
  for (const other of older.collectNear(element, []).sort(oldestFirst)) {
    const variable = soleExcess(other.lead, lead);
    if (variable < 0 || bound[variable] === lead[variable]) continue;
    partners.push(other);
    bound[variable] = lead[variable];
  }
  // No older leading monomial divides another, so a coprime one rules out no pair but its own.
  const isNeeded = (other: E): boolean =>
    ((other.mask & element.mask) !== 0 && !isCoprime(other.lead, lead)) || !skipsCoprime(other);
  const rest: E[] = [];
  older.find(bound, 0, (other) => {
    if (isNeeded(other)) rest.push(other);
    return false;
  });
  return partners.filter(isNeeded).concat(withMinimalQuotients(lead, rest.sort(oldestFirst)));
}
