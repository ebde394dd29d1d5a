import type { Declaration } from "../declare";
import { components } from "./components";
import { divisors } from "./divisors";

export const factoring: Declaration[] = [...divisors, ...components];
