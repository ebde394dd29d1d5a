import type { Group } from "../declare";
import { arithmetic } from "./arithmetic";
import { coreTypes } from "./core-types";

export const languageGroups: readonly Group[] = [
  { title: "Types and methods", declarations: [...coreTypes] },
  { title: "Numbers", declarations: [...arithmetic] },
];
