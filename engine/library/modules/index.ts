import type { Declaration } from "../declare";
import { freeModules } from "./free-modules";

export const modules: Declaration[] = [...freeModules];
