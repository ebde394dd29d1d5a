import type { Declaration } from "../declare";
import { arithmetic } from "./arithmetic";
import { construction } from "./construction";
import { determinants } from "./determinants";
import { linearSystems } from "./linear-systems";
import { maps } from "./maps";
import { parts } from "./parts";
import { randomMatrices } from "./random";
import { mutableMatrices } from "./mutable";
import { resultants } from "./resultants";

export const matrices: Declaration[] = [
  ...construction,
  ...maps,
  ...randomMatrices,
  ...parts,
  ...arithmetic,
  ...determinants,
  ...linearSystems,
  ...resultants,
  ...mutableMatrices,
];
