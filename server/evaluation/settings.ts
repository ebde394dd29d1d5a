import type { Settings } from "../protocol";

export const defaultSettings: Settings = { seed: 0, timeLimit: 0, memoryLimit: 0, threads: 0, inlineLength: 80 };

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

const validators: Record<keyof Settings, (value: number) => boolean> = {
  seed: Number.isSafeInteger,
  timeLimit: (value) => value >= 0,
  memoryLimit: isCount,
  threads: isCount,
  inlineLength: isCount,
};

/** A setting that is missing or invalid takes its default, and an invalid one is reported. */
export function readSettings(given: unknown, complain: (message: string) => void): Settings {
  const settings = { ...defaultSettings };
  for (const name of Object.keys(validators) as (keyof Settings)[]) {
    const value = (given as Partial<Record<string, unknown>> | null | undefined)?.[name];
    if (value === undefined || value === null) continue;
    if (typeof value === "number" && validators[name](value)) settings[name] = value;
    else complain(`The setting m2ts.${name} cannot be ${JSON.stringify(value)}, so its default applies.`);
  }
  return settings;
}
