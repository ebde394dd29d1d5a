import { operatorForm } from "../../language/messages";
import { types, type Type } from "../../language/values/type";
import type { Declaration, Group, Signature, ValueDeclaration } from "./declarations";
import type { OptionSpecs } from "./options";

export interface CatalogSignature extends Signature {
  readonly options: OptionSpecs;
  readonly probabilistic?: "always" | "sometimes";
  /** The title of the group that declares this signature. */
  readonly group: string;
}

/** All that the groups declare about one name. */
export interface Entry {
  readonly kind: Declaration["kind"];
  readonly name: string;
  readonly aliases: readonly string[];
  readonly summary: string;
  readonly details?: string;
  readonly examples: readonly string[];
  readonly literature: readonly string[];
  readonly group: string;
  /** Set if only packages declare the name. */
  readonly package?: string;
  /** Whether a script may take the name for a variable of its own. */
  readonly shadowable: boolean;
  readonly signatures: readonly CatalogSignature[];
  /** Those of all signatures. */
  readonly options: OptionSpecs;
  /** Whether some signature is. It can be certified if `options` has `Certify`. */
  readonly probabilistic: boolean;
  readonly command?: boolean;
  readonly type?: Type;
  readonly value?: ValueDeclaration["value"];
}

interface Part {
  readonly declaration: Declaration;
  readonly group: Group;
}

function merge(parts: readonly Part[]): Entry {
  // A symbol that shares its name with a type or a function yields to it.
  const strong = parts.filter(({ declaration }) => declaration.kind !== "symbol");
  const ranked = strong.length > 0 ? strong : parts;
  const head = ranked.find(({ declaration }) => declaration.about.summary !== undefined) ?? ranked[0];
  const abouts = [head, ...ranked.filter((part) => part !== head)].map(({ declaration }) => declaration.about);
  const signatures = parts.flatMap(({ declaration, group }): CatalogSignature[] => {
    if (!("signatures" in declaration)) return [];
    const { options = {}, probabilistic } = declaration.about;
    return declaration.signatures.map((signature) => ({ ...signature, options, probabilistic, group: group.title }));
  });
  const { declaration } = head;
  return {
    kind: declaration.kind,
    name: declaration.name,
    aliases: [...new Set(abouts.flatMap((about) => about.aliases ?? []))],
    summary: declaration.about.summary ?? signatures[0]?.doc ?? "",
    details: abouts.flatMap((about) => about.details ?? []).join("\n\n") || undefined,
    examples: abouts.flatMap((about) => about.example ?? []),
    literature: [...new Set(abouts.flatMap((about) => about.literature ?? []))],
    group: head.group.title,
    package: parts.every(({ group }) => group.package) ? head.group.package : undefined,
    shadowable: parts.every(({ group }) => group.package !== undefined || group.shadowable),
    signatures,
    options: Object.fromEntries(signatures.toReversed().flatMap((signature) => Object.entries(signature.options))),
    probabilistic: signatures.some((signature) => signature.probabilistic),
    ...("signatures" in declaration
      ? { command: declaration.about.command }
      : { type: declaration.type, value: declaration.value }),
  };
}

/** The symbols that a declaration brings with it: the names of its options, and the choices among their values. */
function impliedSymbols(declaration: Declaration): ValueDeclaration[] {
  if (!("signatures" in declaration)) return [];
  const owner = declaration.kind === "function" ? `\`${declaration.name}\`` : "an operator";
  const implied = (name: string, summary: string): ValueDeclaration => ({ kind: "symbol", name, about: { summary } });
  const ofOptions = Object.entries(declaration.about.options ?? {}).flatMap(([name, spec]) => [
    implied(name, `An option of ${owner}. ${spec.doc}`),
    ...(spec.aliases ?? []).map((alias) => implied(alias, `Another name for the option \`${name}\`.`)),
    ...(spec.kind.symbols ?? []).map((value) => implied(value, `A value of the option \`${name}\` of ${owner}.`)),
  ]);
  const ofParameters = declaration.signatures.flatMap(({ parameters }) => parameters.flatMap((p) => p.symbols ?? []));
  return [...ofOptions, ...ofParameters.map((name) => implied(name, `An argument of ${owner}.`))];
}

/** The declarations, merged by name. Reading it evaluates nothing, and needs no workspace. */
export class Catalog {
  private readonly parts = new Map<string, Part[]>();
  private readonly aliases = new Map<string, string>();
  private readonly merged = new Map<string, Entry>();

  constructor(readonly groups: readonly Group[]) {
    const all = groups.flatMap((group) => group.declarations.map((declaration) => ({ declaration, group })));
    for (const { declaration } of all) {
      for (const alias of declaration.about.aliases ?? []) this.aliases.set(alias, declaration.name);
    }
    for (const part of all) this.add(part);
    for (const { declaration, group } of all) {
      for (const implied of impliedSymbols(declaration)) this.add({ declaration: implied, group });
    }
  }

  /** By name or alias. Operators go by their own text. */
  find(nameOrAlias: string): Entry | undefined {
    const name = this.aliases.get(nameOrAlias) ?? nameOrAlias;
    let entry = this.merged.get(name);
    const parts = this.parts.get(name);
    if (!entry && parts) this.merged.set(name, (entry = merge(parts)));
    return entry;
  }

  /** Every name and alias, operators included. */
  names(): string[] {
    return [...this.parts.keys(), ...this.aliases.keys()];
  }

  entries(): Entry[] {
    return [...this.parts.keys()].flatMap((name) => this.find(name) ?? []);
  }

  private add(part: Part): void {
    const name = this.aliases.get(part.declaration.name) ?? part.declaration.name;
    const known = this.parts.get(name);
    if (known) known.push(part);
    else this.parts.set(name, [part]);
  }
}

/** As in `dim(Ideal)` or `Matrix * Matrix`. */
export function signatureText(entry: Entry, signature: Signature): string {
  const names = signature.parameters.map((kind) => kind.name);
  if (entry.kind !== "operator") return `${entry.name}(${names.join(", ")})`;
  return operatorForm(
    entry.name,
    names.map((name) => (name.includes(" ") && !name.startsWith("(") ? `(${name})` : name)),
  );
}

/** Whether a call with `count` arguments, options aside, could reach `signature`. */
export function acceptsCount({ parameters }: Signature, count: number): boolean {
  if (parameters.length === count) return true;
  return parameters.length === 1 && parameters[0].types.some((type) => types.Sequence.inherits(type));
}
