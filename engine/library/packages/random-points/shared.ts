import { bool, choice, option } from "../../declare";

export const PAPER =
  "S. Bisui, Z. Jiang, S. Maitra, T. T. Nguyễn and K. Schwede, Finding points on varieties with Macaulay2";

export const replacementKind = choice("Monomial", "Binomial", "Trinomial", "Full");

export const Verbose = option(bool, false, "Whether to print each step.");
