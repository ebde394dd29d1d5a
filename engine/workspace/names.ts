import { session } from "../language/session";

/** The builtins, and the variables that have a value, in the active workspace. */
export function namesInReach(): string[] {
  const { builtins, globals, topLevel } = session();
  const assigned = [...globals, ...topLevel].filter(([, symbol]) => symbol.writtenAt > 0 && symbol.value !== symbol);
  return [...builtins.names(), ...assigned.map(([name]) => name)];
}
