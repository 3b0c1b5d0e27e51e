import { addSuppressed, attempt } from '@keepgoing/core';
import { makeDisposable } from '@keepgoing/core/internal';
import type { Cursor } from '../cursors/cursor.ts';
import { openCursor } from '../cursors/open-cursor.ts';
import { ExpressFeed } from '../engine/express.ts';
import { type Feed, SourceFeed } from '../engine/feed.ts';
import { addStage, listStages, type Stage } from '../engine/stage.ts';
import { collectItem, conclude, type LazyTerminal, type Terminal } from '../engine/terminal.ts';
import { checkOptions } from '../options/checks.ts';
import { RUN_CHECKS, type RunOptions } from '../options/run-options.ts';
import { SyncLane, SyncRun } from './sync-run.ts';
import { SyncThrough } from './sync-through.ts';

/** A pipeline, as data. */
export interface SyncPlan {
  readonly source: Iterable<unknown>;
  readonly last: Stage | undefined;
}

function prepare(plan: SyncPlan, terminal: Terminal, options: unknown = {}): [SyncRun, SyncLane, SourceFeed] {
  checkOptions(options, RUN_CHECKS);
  const { source, last } = plan;
  const stages = listStages(terminal.stage ? addStage(last, ...terminal.stage, undefined, undefined) : last);
  const run = new SyncRun(source, stages, options as RunOptions, terminal.values !== undefined);
  run.plan = plan;
  const open = (): Cursor => openCursor(run, source);
  const throughs = stages.filter((stage) => stage.kind === 'through');
  const express = 'present' in terminal || throughs.length > 0 ? undefined : new ExpressFeed(run, open, terminal);
  const sourceFeed = express ?? new SourceFeed(run, open);
  let feed: Feed = sourceFeed;
  for (const stage of throughs) feed = new SyncThrough(run, stage, new SyncLane(run, feed, stage.position - 1));
  const lane = new SyncLane(run, feed, stages.length);
  if (express) express.lane = lane;
  return [run, lane, sourceFeed];
}

/** Takes the rest of the items, and ends the run. */
function finish(run: SyncRun, lane: SyncLane, source: SourceFeed, terminal: Terminal): unknown {
  for (let item; (item = lane.take());) {
    if (run.arrive(item)) collectItem(terminal, item);
  }
  source.refuseGrowth();
  run.reportProgress(0);
  return conclude(run, terminal);
}

export function runSync(plan: SyncPlan, terminal: Terminal, options: unknown): unknown {
  return finish(...prepare(plan, terminal, options), terminal);
}

export function iterateSync(plan: SyncPlan, terminal: LazyTerminal, options: unknown): Generator {
  const [run, lane, source] = prepare(plan, terminal, options);
  let hasLeft = false;
  const leave = (): void => {
    if (hasLeft) return;
    hasLeft = true;
    if (!lane.ended) run.leave();
    finish(run, lane, source, terminal);
  };
  function* items(): Generator {
    try {
      yield;
      for (let item; (item = lane.take());) {
        if (run.arrive(item) && !(item.failure && terminal.strict)) yield terminal.present(item);
      }
    } catch (thrown) {
      // Thrown in by the consumer, so it comes before the run's own error.
      const left = attempt(leave);
      throw left.ok ? thrown : addSuppressed(thrown, left.error);
    } finally {
      leave();
    }
  }
  const generator = items();
  // A generator that has not started skips its `finally`, and `return()` would leave the source open.
  generator.next();
  return makeDisposable(generator, 'dispose', () => void generator.return(undefined));
}
