/** Sizes past which a request is refused at once. Each is far above real use. */
export const limits = {
  /** Of one variable in a monomial. The sum of two still fits a 32-bit integer, so overflow is seen, never wrapped. */
  exponent: 2 ** 30 - 1,
  integerBits: 2 ** 28,
  listLength: 50_000_000,
  /** The most that a `Map` holds. */
  tableEntries: 2 ** 24,
  /** The runtime aborts the process when it splits a string into 2^27 pieces. */
  stringLength: 100_000_000,
  variables: 10_000,
  /** Terms times variables in one polynomial. */
  polynomialWords: 2 ** 29,
  matrixEntries: 50_000_000,
  sourceCharacters: 64 * 2 ** 20,
  nesting: 1000,
  recursion: 5000,
} as const;
