import { readFileSync } from "node:fs";

/** Scripts with `toString` of their last value in Macaulay2 1.21, or "error". */
export const confirmedValues = readFileSync("test/engine/library/rings/confirmed-values.tsv", "utf8")
  .split(/\r?\n/)
  .filter(Boolean)
  .map((line) => line.split("\t"));
