// Chain complexes and their differentials as values of the language.
import { ChainComplex } from "../../algebra/modules/chain-complex";
import type { Module } from "../../algebra/modules/module";
import type { ModuleMap } from "../../algebra/modules/module-map";
import {
  aligned,
  beside,
  inlineOf,
  kindOf,
  type Net,
  netOf,
  newType,
  registerClass,
  separated,
  stack,
  texOf,
  textOf,
} from "../declare";
import { ringKind } from "../rings/api";
import { mapValue } from "./kinds";

/** The differential of a complex, or a power of it: the map out of place i lands in place i - `steps`. */
export class Differential {
  readonly maps: readonly ModuleMap[];

  constructor(
    readonly complex: ChainComplex,
    readonly steps = 1,
  ) {
    // Computed here, so that printing starts no work.
    this.maps = complex.places.slice(steps).map((place) => this.compose(place));
  }

  at(place: number): ModuleMap {
    return this.maps[place - this.complex.low - this.steps] ?? this.compose(place);
  }

  private compose(place: number): ModuleMap {
    let map = this.complex.differential(place);
    for (let k = 1; k < this.steps; k++) map = this.complex.differential(place - k).after(map);
    return map;
  }
}

export const complexType = newType("ChainComplex");
export const complexKind = kindOf(ChainComplex, complexType);
export const differentialType = newType("ChainComplexMap");
export const differentialKind = kindOf(Differential, differentialType);

function complexNet(complex: ChainComplex, budget: number): Net {
  const terms = complex.modules.map((module) => netOf(module, budget / complex.modules.length));
  const depth = terms.reduce((most, term) => Math.max(most, term.depth), 0);
  const columns = terms.map((term, k) =>
    stack([term, ...new Array<string>(depth - term.depth + 1).fill(" "), `${complex.low + k}`]),
  );
  return separated(columns, " <-- ");
}

const chain = (complex: ChainComplex, form: (module: Module) => string): string =>
  complex.modules.map((module) => (module.generatorCount === 0 ? "0" : form(module))).join(" <-- ");

const differentials = new WeakMap<ChainComplex, Differential>();

function differentialOf(complex: ChainComplex): Differential {
  const differential = differentials.get(complex) ?? new Differential(complex);
  differentials.set(complex, differential);
  return differential;
}

registerClass(ChainComplex, {
  type: complexType,
  text: (complex, budget) => chain(complex, (module) => textOf(module, budget)),
  inline: (complex, budget) => chain(complex, (module) => inlineOf(module, budget)),
  net: complexNet,
  tex: (complex, budget) =>
    complex.modules
      .map((module, k) => `\\underset{${complex.low + k}}{${texOf(module, budget)}}`)
      .join("\\,\\leftarrow\\,"),
  field: (complex, name) =>
    name === "dd" ? differentialOf(complex) : name === "ring" ? ringKind.to(complex.ring) : undefined,
});

function differentialNet({ complex, steps, maps }: Differential, budget: number): Net {
  const share = budget / Math.max(1, maps.length);
  const lines = maps.flatMap((map, k) => {
    const matrix = netOf(map.matrix, share);
    const arrow = stack([`<${"-".repeat(matrix.width + 4)}`, aligned(matrix, matrix.width + 6, "center")]);
    const place = complex.low + k;
    const line = beside([
      `${place} : `,
      netOf(map.target, share),
      " ",
      arrow,
      netOf(map.source, share),
      ` : ${place + steps}`,
    ]);
    return k === 0 ? [line] : ["", line];
  });
  return stack(lines.length === 0 ? ["0"] : lines);
}

registerClass(Differential, {
  type: differentialType,
  text: ({ maps }, budget) => `{${maps.map((map) => textOf(mapValue(map), budget / maps.length)).join(", ")}}`,
  net: differentialNet,
  tex: ({ maps }, budget) => maps.map((map) => texOf(map.matrix, budget / maps.length)).join(",\\ "),
});
