import { Fn } from "./function";
import { types, type Value } from "./type";

/** A function that TypeScript code makes for a script. Several arguments arrive as one sequence. */
export class NativeFunction extends Fn {
  constructor(private readonly body: (argument: Value) => Value) {
    super(types.FunctionClosure);
  }

  apply(argument: Value): Value {
    return this.body(argument);
  }
}
