import { conclude, type ExpressFeed, listStages, SourceFeed, type Terminal } from '@keepgoing/streams/internal';
import type { AsyncRunOptions } from './policies/run-options.ts';
import type { AsyncStage, AsyncStageOptions } from './policies/stage-options.ts';
import { AsyncRun } from './run/async-run.ts';
import type { Consumer } from './run/consumer.ts';
import type { Source } from './sources/source.ts';
import { AsyncLane, type Station } from './stations/async-lane.ts';
import { CallPool } from './stations/call-pool.ts';
import { Pool } from './stations/pool.ts';

/** The parts that only a pipeline can need. They come with its plan, so that a bundle of `mapConcurrent` has none. */
export interface Parts {
  readonly stations: Partial<Record<AsyncStage['kind'], new (run: AsyncRun, stage: AsyncStage) => Station>>;
  readonly Express: typeof ExpressFeed;
}

/** A pipeline, as data. */
export interface AsyncPlan {
  readonly source: Source;
  readonly last: AsyncStage | undefined;
  readonly parts?: Parts | undefined;
  /** What its stages have for the options that they do not set. */
  readonly defaults?: AsyncStageOptions | undefined;
}

/** A run that is laid out, and begins with `run.start()`. */
export interface Launch {
  readonly run: AsyncRun;
  /** Settles as the terminal does. */
  readonly done: Promise<unknown>;
  /** Tells the run that its consumer wants items again. */
  readonly resume: () => void;
  /** Every item with a lower index has been skipped or wholly handed to the consumer, unharmed by a stop. */
  readonly watermark: () => number;
}

function stationFor(run: AsyncRun, stage: AsyncStage, parts?: Parts): Station | undefined {
  const { readsAhead, guarded, service } = stage.settings;
  const Own = parts?.stations[stage.kind] ?? (readsAhead || service ? (guarded ? CallPool : Pool) : undefined);
  return Own && new Own(run, stage);
}

/**
 * Lays a run out: the source, a lane, then a station and another lane for each stage that holds items.
 * Without a `consumer`, the terminal collects the values.
 */
export function launch(plan: AsyncPlan, terminal: Terminal, options: AsyncRunOptions, consumer?: Consumer): Launch {
  const { source, parts } = plan;
  const stages = listStages(plan.last);
  const run = new AsyncRun(source.collection, stages, terminal, options, consumer);
  run.plan = plan;
  const stations = stages.map((stage) => stationFor(run, stage, parts)).filter((station) => station !== undefined);
  const Source = parts && !consumer && stations.length === 0 ? parts.Express : SourceFeed;
  const sourceFeed: SourceFeed = new Source(run, () => source.open(run, lanes[0] as AsyncLane));
  sourceFeed.nextIndex = source.firstIndex ?? 0;
  const lanes = [undefined, ...stations].map((before, i) => new AsyncLane(run, sourceFeed, before, stations.at(i)));

  const readOn = (lastChance: boolean): boolean => {
    if (run.sourceEndSeen || run.isStopped(0) || !sourceFeed.hasGrown(lastChance)) return false;
    sourceFeed.ended = false;
    for (const station of stations) station.reopen?.();
    run.scheduler.wakeAll();
    return true;
  };
  // V8 puts a function that is written straight into a property in the old generation, which would keep the whole run.
  run.readOn = readOn;

  return {
    run,
    done: run.ended.then(() => {
      if (stages.some((stage) => !stage.settings.ordered)) run.tally.failures.sort((a, b) => a.index - b.index);
      sourceFeed.refuseGrowth();
      return conclude(run);
    }),
    resume: () => (lanes[stations.length] as AsyncLane).resume(),
    watermark() {
      const waiting = [...lanes, ...stations].flatMap((part) => part.waitingItems());
      const items = waiting.concat(run.works.flatMap((work) => work.unsettled()));
      const next = Math.min(run.firstHarmed, sourceFeed.nextIndex, run.passing < 0 ? Infinity : run.passing);
      return items.reduce((lowest, item) => Math.min(lowest, item.index), next);
    },
  };
}
