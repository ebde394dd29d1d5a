import { checkpoint } from "../runtime/interruption";

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Punctuation comes before digits, and digits before letters of either case. */
function rank(code: number): number {
  const lower = code | 32;
  if (lower >= 97 && lower <= 122) return 0x20000 + lower;
  return isDigit(code) ? 0x10000 + code : code;
}

function digitsFrom(text: string, start: number): number {
  let end = start;
  while (isDigit(text.charCodeAt(end))) end++;
  return end - start;
}

/** Macaulay2's order of strings and names: a longer run of digits is the greater, and case only breaks ties. */
export function compareText(first: string, second: string): number {
  for (let i = 0; i < first.length && i < second.length; i++) {
    if (i % 1024 === 1023) checkpoint();
    const [a, b] = [first.charCodeAt(i), second.charCodeAt(i)];
    const startsNumbers = isDigit(a) && isDigit(b) && !isDigit(first.charCodeAt(i - 1));
    const order = (startsNumbers && digitsFrom(first, i) - digitsFrom(second, i)) || rank(a) - rank(b);
    if (order !== 0) return order;
  }
  return first.length - second.length || (first < second ? -1 : first > second ? 1 : 0);
}
