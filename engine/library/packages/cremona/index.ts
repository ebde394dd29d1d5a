import type { Declaration } from "../../declare";
import { construction } from "./construction";
import { invariants } from "./invariants";
import { inverses } from "./inverses";
import { operations } from "./operations";
import { printing } from "./printing";
import { varieties } from "./varieties";

export const cremona: Declaration[] = [
  ...printing,
  ...construction,
  ...operations,
  ...invariants,
  ...inverses,
  ...varieties,
];
