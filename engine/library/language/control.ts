import { availableParallelism } from "node:os";
import { processorSeconds } from "../../language/interpreter/control";
import { runSource } from "../../language/interpreter/run";
import { Departure } from "../../language/interpreter/signals";
import { session } from "../../language/session";
import { context } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint, currentCancelFlag, setAlarm } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import {
  anything,
  argumentsOf,
  assignGlobal,
  builtin,
  call,
  declareSymbol,
  int,
  natural,
  nothing,
  real,
  restricted,
  string,
  Sym,
  textOf,
  truth,
  variable,
  type Declaration,
  type Value,
} from "../declare";
import { numeric } from "./numbers";

const LONGEST_MESSAGE = 10_000;

function raise(message: Value): never {
  const parts = argumentsOf(message).map((part) =>
    part instanceof Sym ? `'${part.name}'` : textOf(part, LONGEST_MESSAGE),
  );
  throw new UserError(parts.join("").slice(0, LONGEST_MESSAGE) || "unspecified error");
}

function sleep(seconds: number): number {
  const end = performance.now() + 1000 * seconds;
  for (let left = 1000 * seconds; left > 0; left = end - performance.now()) {
    Atomics.wait(currentCancelFlag(), 0, 0, Math.min(left, 10));
    checkpoint();
  }
  return 0;
}

function benchmark(code: string): number {
  const body = runSource({ name: "(string)", text: `() -> (${code}\n)` });
  const start = processorSeconds();
  let runs = 0;
  for (let batch = 1; runs === 0 || processorSeconds() - start < 1; batch = runs) {
    for (let i = 0; i < batch; i++, runs++) call(body);
  }
  return (processorSeconds() - start) / runs;
}

function clearAll(): void {
  const active = session();
  for (const symbol of active.globals.values()) {
    if (symbol.isProtected || active.builtins.initialValue(symbol.name) !== undefined) continue;
    const fresh = active.builtins.symbol(symbol.name)?.value ?? symbol;
    if (symbol.writtenAt > 0) assignGlobal(symbol, fresh);
    symbol.value = fresh;
  }
  active.topLevel.clear();
}

function depart(kind: "exit" | "restart", code = 0): never {
  throw new Departure(kind, code);
}

const seconds = restricted(numeric, "a number of seconds that is not negative", (x) => x >= 0);

export const control: Declaration[] = [
  builtin("error", {
    summary: "Stops with an error message.",
    example: 'try error("bad value: ", 3) else "caught"',
  }).on([anything], nothing, "The arguments are joined to form the message.", raise),
  builtin("assert", { summary: "Stops with an error unless a condition is true.", example: "assert(1 + 1 == 2)" }).on(
    [anything],
    nothing,
    "Anything but true or false is an error too.",
    (condition) => {
      if (!truth(condition, "the assertion")) throw new UserError("assertion failed");
    },
  ),
  builtin("alarm", {
    summary: "Sets a time after which the computation stops with an error, which `try` can catch.",
    example: "try (alarm 60; 2^100) else null\nalarm 0",
  }).on([seconds], int, "In seconds; 0 cancels the alarm. Gives the seconds that the last one had left.", (delay) =>
    Math.min(Number.MAX_SAFE_INTEGER, Math.ceil(setAlarm(delay))),
  ),
  builtin("sleep", { summary: "Waits.", example: "sleep 0" }).on([seconds], int, "For so many seconds.", sleep),
  builtin("cpuTime", { summary: "The processor time used so far.", example: "cpuTime()" }).on(
    [],
    real,
    "In seconds.",
    () => processorSeconds(),
  ),
  builtin("currentTime", { summary: "The time of day.", example: "currentTime()" }).on(
    [],
    int,
    "In seconds since the start of 1970.",
    () => Math.floor(Date.now() / 1000),
  ),
  builtin("clearAll", {
    summary: "Takes the values from all your variables.",
    example: "x = 1\nclearAll\nx",
    command: true,
  }).on([], nothing, "Installed methods stay.", clearAll),
  builtin("restart", {
    summary: "Starts again with an empty workspace.",
    example: "startOver = () -> restart()",
    command: true,
  }).on([], nothing, "Variables and installed methods are lost.", () => depart("restart")),
  builtin("exit", { summary: "Ends the script.", example: "if 1 > 2 then exit 1", aliases: ["quit"], command: true })
    .on([], nothing, "With the exit code 0.", () => depart("exit"))
    .on([restricted(natural, "an exit code below 256", (n) => n < 256)], nothing, "With this exit code.", (code) =>
      depart("exit", code),
    ),
  variable(
    "allowableThreads",
    () => BigInt(context().threads),
    "The most threads that a computation may use. Assign to it to change that.",
  ),
  variable("maxAllowableThreads", () => BigInt(availableParallelism()), "The number of processors of this machine."),
  variable(
    "recursionLimit",
    () => BigInt(limits.recursion),
    "The most nested calls. A greater value raises the limit, and a smaller one leaves it.",
  ),
  variable("debugLevel", () => 0n, "A number for your own scripts to consult. No builtin reads it."),
  declareSymbol("incomparable", "What `?` gives for two values of which neither is the greater."),
  declareSymbol("end", "As a statement, it ends the script: the rest of the file is not run."),
  builtin("benchmark", {
    summary: "The processor time that some code takes.",
    example: 'timeOfPower = () -> benchmark "3^1000"',
  }).on([string], real, "The mean in seconds, over runs that take about a second together.", benchmark),
];
