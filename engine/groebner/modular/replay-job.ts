import { randomPrimeField } from "../../fields/primes";
import { Random } from "../../runtime/random";
import type { ThreadJob } from "../../runtime/threads";
import { fitsLanes, LANES, LaneReplay } from "./lane-replay";
import { type Image, imageOf } from "./lifting";
import { givenResidues, type GivenValues, replay, type TracedStep } from "./trace";

interface Replays {
  readonly given: GivenValues;
  readonly steps: readonly TracedStep[];
  /** The numbers of the elements to report. */
  readonly wanted: readonly number[];
  readonly seed: number;
}

/** One prime is audited after this many others, so the evidence for the leading prime keeps pace with the answer. */
const AUDIT_INTERVAL = 32;

function imageModuloOne({ given, steps, wanted }: Replays, generator: Random, audits: boolean): Image | undefined {
  const field = randomPrimeField(generator);
  const residues = givenResidues(given, field);
  if (!residues || !steps.every((step) => replay(step, field, residues, audits ? generator : undefined)))
    return undefined;
  return imageOf(
    field.p,
    wanted.map((element) => residues[element]),
  );
}

/** Each task follows the whole trace modulo primes of its own. One that strays has no image. */
export const replayJob: ThreadJob<Replays, (Image | undefined)[]> = {
  name: "replay",
  prepare(replays) {
    const { given, steps, wanted, seed } = replays;
    const width = fitsLanes(steps) ? LANES : 1;
    let lanes: LaneReplay | undefined;
    return (task) => {
      const generator = new Random(seed + task);
      const audits = (task + 1) % (AUDIT_INTERVAL / width + 1) === 0;
      if (audits || width === 1) return [imageModuloOne(replays, generator, audits)];
      const fields = Array.from({ length: LANES }, () => randomPrimeField(generator));
      return (lanes ??= new LaneReplay(given, steps)).images(fields, wanted);
    };
  },
};
