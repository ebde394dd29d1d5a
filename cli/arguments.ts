import { parseArgs } from "node:util";
import { settingsFrom, type WorkspaceSettings } from "../engine/workspace/settings";

export const usage = `usage: m2ts run FILE [options]   run a script (.m2ts or .m2); FILE - is standard input
       m2ts [repl] [options]     type statements one at a time
       m2ts --help | --version

options:
  --seed N            seed every random choice (default 0)
  --quiet             print only what the script prints, not each statement's value
  --json              print one line of JSON: the status, each value and the printed text
  --timeout SECONDS   stop after this long
  --threads N         use at most N threads (default: every core)
  --memory MB         stop a statement that needs more (default: half of the machine's memory)

exit codes: 0 success, 1 script error, 2 usage, 124 time-out, 130 interrupt
`;

export const ExitCode = { ok: 0, error: 1, usage: 2, timeout: 124, cancelled: 130 } as const;

export class UsageError extends Error {}

export interface Arguments {
  readonly words: readonly string[];
  readonly help: boolean;
  readonly version: boolean;
  readonly quiet: boolean;
  readonly json: boolean;
  /** In seconds; zero means none. */
  readonly timeLimit: number;
  readonly settings: WorkspaceSettings;
}

const options = {
  seed: { type: "string" },
  timeout: { type: "string" },
  threads: { type: "string" },
  memory: { type: "string" },
  quiet: { type: "boolean", short: "q" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

type OptionName = keyof typeof options;

export function parseArguments(args: string[]): Arguments {
  // Strict parsing would take the minus sign of `--seed -1` for the start of an option.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = new Map<OptionName, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) throw new UsageError(`unknown option ${token.rawName}`);
    const name = token.name as OptionName;
    const wantsValue = options[name].type === "string";
    if (wantsValue !== (token.value !== undefined)) {
      throw new UsageError(`${token.rawName} ${wantsValue ? "needs a" : "takes no"} value`);
    }
    given.set(name, token.value);
  }

  const checked = (name: OptionName, expected: string, isValid: (value: string) => boolean): string => {
    const value = given.get(name);
    if (value !== undefined && !isValid(value)) throw new UsageError(`--${name} expects ${expected}, not "${value}"`);
    return value ?? "0";
  };
  const count = (name: OptionName): number =>
    Number(checked(name, "a positive whole number", (value) => /^[1-9]\d{0,8}$/.test(value)));
  const seed = BigInt(checked("seed", "a whole number", (value) => /^-?\d+$/.test(value)));
  return {
    words: positionals,
    help: given.has("help"),
    version: given.has("version"),
    quiet: given.has("quiet"),
    json: given.has("json"),
    timeLimit: Number(checked("timeout", "a positive number of seconds", (value) => Number(value) > 0)),
    settings: settingsFrom({ seed, threads: count("threads"), memoryLimit: count("memory") }),
  };
}
