import type { Declaration } from "../declare";
import { arithmetic } from "./builtins/arithmetic";
import { ringConstruction } from "./builtins/ring-construction";
import { ringProperties } from "./builtins/ring-properties";

export const rings: Declaration[] = [...ringConstruction, ...ringProperties, ...arithmetic];
