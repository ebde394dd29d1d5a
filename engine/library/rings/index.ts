import type { Declaration } from "../declare";
import { arithmetic } from "./builtins/arithmetic";
import { calculus } from "./builtins/calculus";
import { changingRings } from "./builtins/changing-rings";
import { derivedRings } from "./builtins/derived-rings";
import { fields } from "./builtins/fields";
import { randomElements } from "./builtins/random";
import { ringConstruction } from "./builtins/ring-construction";
import { ringMaps } from "./builtins/ring-maps";
import { ringProperties } from "./builtins/ring-properties";
import { ringStructure } from "./builtins/ring-structure";
import { terms } from "./builtins/terms";
import { varieties } from "./builtins/varieties";

export const rings: Declaration[] = [
  ringConstruction,
  fields,
  ringProperties,
  ringStructure,
  derivedRings,
  arithmetic,
  terms,
  calculus,
  randomElements,
  ringMaps,
  changingRings,
  varieties,
].flat();
