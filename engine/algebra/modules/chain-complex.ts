import type { Ring } from "../../polynomials/ring";
import { asCertainAsNow } from "../../runtime/context";
import { Matrix } from "../matrix";
import { Module } from "./module";
import { homology, ModuleMap } from "./module-map";

/** Modules in consecutive places, with a differential from each place to the one below. All others are zero. */
export class ChainComplex {
  private readonly known = new Map<number, ModuleMap>();
  private readonly matrixAt: (place: number) => Matrix;

  /** `matrixAt(i)` is asked once, when the differential out of place i is first needed. */
  constructor(
    readonly ring: Ring,
    readonly low: number,
    readonly modules: readonly Module[],
    matrixAt: (place: number) => Matrix,
  ) {
    this.matrixAt = asCertainAsNow(matrixAt);
  }

  /** The complex with these differentials out of the places 1, 2, ..., whose degrees the caller has made to fit. */
  static ofMatrices(ring: Ring, first: Module, matrices: readonly Matrix[]): ChainComplex {
    const modules = [first, ...matrices.map((matrix) => Module.free(ring, matrix.sourceDegrees))];
    return new ChainComplex(ring, 0, modules, (place) => matrices[place - 1]);
  }

  get high(): number {
    return this.low + this.modules.length - 1;
  }

  get places(): number[] {
    return this.modules.map((_, k) => this.low + k);
  }

  /** The distance between the outermost places that have generators. */
  get length(): number {
    const occupied = this.places.filter((place) => this.at(place).generatorCount > 0);
    return occupied.length === 0 ? 0 : occupied[occupied.length - 1] - occupied[0];
  }

  at(place: number): Module {
    return this.modules[place - this.low] ?? Module.free(this.ring, 0);
  }

  differential(place: number): ModuleMap {
    const known = this.known.get(place);
    if (known) return known;
    const [target, source] = [this.at(place - 1), this.at(place)];
    const isEmpty = target.generatorCount === 0 || source.generatorCount === 0;
    const zero = (): Matrix => Matrix.generate(this.ring, target.degrees, source.degrees, () => this.ring.zero);
    const map = new ModuleMap(target, source, isEmpty ? zero() : this.matrixAt(place));
    this.known.set(place, map);
    return map;
  }

  homology(place: number): Module {
    return homology(this.differential(place), this.differential(place + 1));
  }

  /** The complex whose place i is this one's place i + `steps`; an odd shift changes the differentials' sign. */
  shift(steps: number): ChainComplex {
    return new ChainComplex(this.ring, this.low - steps, this.modules, (place) => {
      const { matrix } = this.differential(place + steps);
      return steps % 2 === 0 ? matrix : matrix.map((entry) => entry.neg());
    });
  }
}
