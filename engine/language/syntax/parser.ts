import { NotImplementedError } from "../../runtime/errors";
import type { Program } from "./ast";

export function parse(_text: string): Program {
  throw new NotImplementedError("parsing");
}
