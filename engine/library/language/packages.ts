import { genericNamed } from "../../language/dispatch";
import { session } from "../../language/session";
import { nearestName } from "../../language/spelling";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { catalog } from "../builtins";
import { assignGlobal, Atom, bool, builtin, option, string, types, type Declaration } from "../declare";
import { instanceKind } from "./shared-kinds";

/** The four packages, under the names of their papers too. */
const implemented = "FastMinors FastLinAlg RandomPoints RandomRationalPoints RationalMaps Cremona".split(" ");

/** Scripts load these out of habit, or for functions that are builtins here. */
const tolerated =
  `Divisor Core Classic ConwayPolynomials Elimination IntegralClosure InverseSystems Isomorphism LLLBases
  MinimalPrimes OnlineLookup PrimaryDecomposition ReesAlgebra Saturation SimpleDoc TangentCone Varieties`.split(/\s+/);

const packages = new Map([...implemented, ...tolerated].map((name) => [name, new Atom(types.Package, name)]));

function packageNamed(name: string): Atom {
  const found = packages.get(name);
  if (found) return found;
  const near = nearestName(name, packages.keys());
  if (near !== undefined) throw new UserError(`there is no package ${name}; did you mean ${near}?`);
  throw new NotImplementedError(`the Macaulay2 package ${name.slice(0, 60)}`);
}

const renamed = new Map(Object.entries({ FastLinAlg: "FastMinors", RandomRationalPoints: "RandomPoints" }));

function reload(name: string): void {
  const active = session();
  for (const entry of catalog().entries()) {
    if (entry.package !== name) continue;
    const generic = entry.kind === "function" ? genericNamed(entry.name) : undefined;
    for (const method of generic?.installedMethods() ?? []) generic?.uninstall(method.types);
    if (entry.kind !== "variable") continue;
    const symbol = active.globals.get(entry.name);
    if (symbol && !symbol.isProtected) assignGlobal(symbol, active.builtins.initialValue(entry.name) ?? null);
  }
}

const Reload = option(
  bool,
  false,
  "Whether to start the package afresh: its variables, such as `StrategyCurrent`, get their first values back, and methods that scripts installed on its functions go.",
);

function loader(name: string): Declaration {
  return builtin(name, {
    summary: "Checks that m2ts has a package. Its functions are always available, without this.",
    details: `The packages are ${implemented.join(", ")}. Loading Divisor, or one that Macaulay2 preloads, succeeds too; a function of theirs that m2ts lacks says so when called.`,
    example: `${name} "Cremona"`,
    options: { Reload },
  }).on([string], instanceKind(types.Package), "Any other package is an error.", (wanted, options) => {
    const found = packageNamed(wanted);
    if (options.Reload) reload(renamed.get(wanted) ?? wanted);
    return found;
  });
}

export const packageLoading: Declaration[] = [loader("loadPackage"), loader("needsPackage")];
