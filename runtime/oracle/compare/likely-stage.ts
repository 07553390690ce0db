import type { BlockFacts } from "../../trace/block-facts.js";
import type { Culprit } from "./coding-tools.js";
import { footprintsOf, type ErrorMap, type Footprint } from "./footprints.js";
import type { Replay } from "./replay.js";

export interface Verdict {
  stage: Culprit;
  /** "exact" where we can reproduce the other output bit for bit. */
  certainty: "exact" | "likely" | "guess";
  evidence: string;
  /** The process that is most to blame, within the stage. */
  process?: string;
}

/** Fewer wrong samples than this fit any story. */
const FEWEST_TELLING_SAMPLES = 4;
/** A mean error, at 8 bits, that no slip in rounding or filtering gives. */
const GROSS_ERROR = 8;
const FEWEST_LOST_BLOCKS = 4;
const MOST = 0.8;

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** A symbol decoder that has lost its place ruins all the rest of its tile. */
function lostPlace(errors: ErrorMap, blocks: BlockFacts[]): Verdict | undefined {
  const gross = GROSS_ERROR << (errors.pair.ours.bitDepth - 8);
  const tallies = blocks.map((block) => errors.inBlock(block));
  const first = tallies.findIndex(({ samples, error }) => error > (gross * samples) / 4);
  if (first < 0) return undefined;
  const rest = tallies.filter((_, index) => index >= first && blocks[index].tile === blocks[first].tile);
  const [samples, error] = [rest.reduce((sum, t) => sum + t.samples, 0), rest.reduce((sum, t) => sum + t.error, 0)];
  const ruined = rest.filter((tally) => tally.wrong > tally.samples / 2).length;
  if (ruined < Math.max(FEWEST_LOST_BLOCKS, MOST * rest.length) || error < gross * samples) return undefined;
  const { x, y, tile } = blocks[first];
  const evidence = `from the block at ${x},${y} on, tile ${tile} is grossly wrong, as after a misread symbol`;
  return { stage: "parsing", certainty: "likely", evidence };
}

/** The log-likelihood of `wrong` among `samples`, at the rate that fits them best. */
function fit(wrong: number, samples: number): number {
  const term = (count: number): number => (count > 0 ? count * Math.log(count / samples) : 0);
  return term(wrong) + term(samples - wrong);
}

/** Blames the stage or tool whose footprint best separates the wrong samples from the right ones. */
export function likelyStage(errors: ErrorMap, replay: Replay): Verdict {
  const { ours } = errors.pair;
  const all = errors.inBlock({ x: 0, y: 0, width: ours.width + 1, height: ours.height + 1 });
  if (all.wrong < FEWEST_TELLING_SAMPLES) {
    const evidence =
      "so few samples differ that no stage stands out; the last one, or the writing of the file, comes first";
    return { stage: "unknown", certainty: "guess", evidence };
  }
  const lost = lostPlace(errors, replay.blocks);
  if (lost) return lost;

  // Filters carry an error a little way out of a footprint, but most of it stays inside.
  const plausible = footprintsOf(errors, replay).filter(
    ({ wrong, samples }) => wrong > all.wrong / 2 && wrong * all.samples >= all.wrong * samples,
  );
  const score = ({ wrong, samples }: Footprint): number =>
    fit(wrong, samples) + fit(all.wrong - wrong, all.samples - samples);
  const best = plausible.reduce<Footprint | undefined>((a, b) => (a && score(a) >= score(b) ? a : b), undefined);
  if (!best) return { stage: "unknown", certainty: "guess", evidence: "the wrong samples follow no stage or tool" };
  const [covered, extent] = [best.wrong / all.wrong, best.samples / all.samples];
  return {
    stage: best.stage,
    certainty: covered >= MOST && extent <= covered / 2 ? "likely" : "guess",
    evidence: `${percent(covered)} of the wrong samples lie in ${best.where}, which cover ${percent(extent)} of the frame`,
    process: best.process,
  };
}
