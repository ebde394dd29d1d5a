import type { Group } from "./declare";
import { languageGroups } from "./language";
import { modules } from "./modules";
import { rings } from "./rings";

/** The chapters of the reference, in order. No declaration depends on that order. */
export const groups: readonly Group[] = [
  ...languageGroups,
  // Algebra
  { title: "Rings and polynomials", declarations: rings },
  { title: "Modules", declarations: modules },

  // Packages
];
