import {
  conclude,
  type Cursor,
  type ExpressFeed,
  listStages,
  SourceFeed,
  type Terminal,
} from '@keepgoing/streams/internal';
import type { AsyncRunOptions } from './policies/run-options.ts';
import type { AsyncStage, AsyncStageOptions } from './policies/stage-options.ts';
import { AsyncRun } from './run/async-run.ts';
import type { Consumer } from './run/consumer.ts';
import type { Runner } from './run/scheduler.ts';
import type { Source } from './sources/source.ts';
import { AsyncLane } from './stations/async-lane.ts';
import { CallPool } from './stations/gated-window.ts';
import { Pool } from './stations/pool.ts';
import { Sink } from './stations/sink.ts';
import type { Receiver, Station } from './stations/station.ts';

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
 * Lays a run out: the source, a lane, then a station and another lane for each stage that holds items, and the sink.
 * Without a `consumer`, the terminal collects the values.
 */
export function launch(plan: AsyncPlan, terminal: Terminal, options: AsyncRunOptions, consumer?: Consumer): Launch {
  const { source, parts } = plan;
  const stages = listStages(plan.last);
  const run = new AsyncRun(source.collection, stages, options, terminal.values !== undefined, consumer);
  run.plan = plan;
  const lanes: AsyncLane[] = [];
  const stations: [AsyncStage, Station][] = [];
  for (const stage of stages) {
    const station = stationFor(run, stage, parts);
    if (station) stations.push([stage, station]);
  }
  const open = (): Cursor => source.open(run, lanes[0] as Runner);
  const { firstIndex } = source;
  const express =
    consumer || stations.length > 0 ? undefined : parts && new parts.Express(run, open, terminal, firstIndex);
  const sourceFeed = express ?? new SourceFeed(run, open, undefined, firstIndex);

  const readOn = (lastChance: boolean): boolean => {
    if (run.sourceEndSeen || run.isStopped(0) || !sourceFeed.hasGrown(lastChance)) return false;
    sourceFeed.ended = false;
    for (const [, station] of stations) station.reopen?.();
    run.scheduler.wakeAll();
    return true;
  };
  // V8 puts a function that is written straight into a property in the old generation, which would keep the whole run.
  run.readOn = readOn;

  let previous: Station | undefined;
  let start = 0;
  const addLane = (end: number, receiver: Receiver): AsyncLane => {
    const lane = new AsyncLane(run, previous ?? sourceFeed, start, end, receiver);
    if (previous) previous.outlet = lane;
    if (express) express.lane = lane;
    lanes.push(lane);
    return lane;
  };
  for (const [stage, station] of stations) {
    station.inlet = addLane(stage.position - 1, station);
    previous = station;
    start = stage.position;
  }
  const ended = new Promise<void>((resolve) => addLane(stages.length, new Sink(run, terminal, resolve)));

  return {
    run,
    done: ended.then(() => {
      if (stages.some((stage) => !stage.settings.ordered)) run.tally.failures.sort((a, b) => a.index - b.index);
      sourceFeed.refuseGrowth();
      return conclude(run, terminal);
    }),
    resume: () => (lanes[stations.length] as AsyncLane).resume(),
    watermark: () =>
      [...lanes, ...stations.map(([, station]) => station)]
        .flatMap((part) => part.waitingItems())
        .concat(run.works.flatMap((work) => work.unsettled()))
        .reduce(
          (lowest, item) => Math.min(lowest, item.index),
          Math.min(run.stopState.firstHarmed, sourceFeed.nextIndex, run.passing < 0 ? Infinity : run.passing),
        ),
  };
}
