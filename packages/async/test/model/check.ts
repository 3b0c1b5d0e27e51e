import { getSuppressed } from '@keepgoing/core';
import { type Failure, PipelineError } from '@keepgoing/streams';
import { express } from '@keepgoing/streams/internal';
import fc from 'fast-check';
import { expect, onTestFinished, vi } from 'vitest';
import { tick } from '../clock.ts';
import { play, SOURCE_ERROR } from './play.ts';
import { indexOf, type Scenario, scenario as anyScenario } from './scenario.ts';
import { type Expected, sequential } from './sequential.ts';

type Log = Awaited<ReturnType<typeof play>>;

const has = ({ stages }: Scenario, ...kinds: string[]) => stages.some(({ kind }) => kinds.includes(kind));
const isOrdered = ({ stages }: Scenario) => stages.every(({ ordered }) => ordered);

const labelOf = (item: Expected) => ('stage' in item ? `${item.stage} ×${item.attempts}` : item.path);
const labelOfSeen = (item: string | Failure) => (typeof item === 'string' ? item : `${item.stage} ×${item.attempts}`);

function matchesTheModel(scenario: Scenario, log: Log) {
  const model = sequential(scenario);
  const valuesFirst = (a: Expected, b: Expected) => Number('stage' in a) - Number('stage' in b);
  const expected = (scenario.collects ? model.items.toSorted(valuesFirst) : model.items).map(labelOf);
  const seen = log.seen.map(labelOfSeen);
  const reason = log.error?.reason;
  const halted = reason === 'aborted' || reason === 'budget' || log.error?.suppressedErrors.length;
  // Failures overtake the values inside an operator, and the order decides what a take lets through.
  const inOrder = isOrdered(scenario) && !has(scenario, 'through');
  if (has(scenario, 'take') && (!inOrder || halted)) return;

  const failures = expected.filter((label) => label.includes('×')).length;
  if (reason === 'budget') expect(failures).toBeGreaterThan(scenario.maxFailures!);
  if (halted || log.left || (reason === 'source' && scenario.maxFailures !== undefined)) {
    const values = seen.filter((label) => !label.includes('×'));
    const kept = expected.filter((label) => values.includes(label));
    expect(inOrder ? values : values.sort()).toEqual(inOrder ? kept : kept.sort());
    if (inOrder && !log.error) expect(seen).toEqual(expected.slice(0, seen.length));
    return;
  }
  expect(inOrder ? seen : seen.sort()).toEqual(inOrder ? expected : expected.sort());
  expect(failures).toBeLessThanOrEqual(scenario.maxFailures ?? Infinity);
  if (!has(scenario, 'through') || !has(scenario, 'take')) {
    expect(log.error?.cause).toBe(scenario.sourceThrows && model.readsToEnd ? SOURCE_ERROR : undefined);
  }
}

function everyItemIsAccountedFor(scenario: Scenario, log: Log) {
  const { read, succeeded, failed, skipped, cancelled } = log.counts!;
  const failures = log.seen.filter((item) => typeof item !== 'string');
  const values = log.seen.filter((item) => typeof item === 'string');
  expect(log.hooked).toHaveLength(failed);
  if (!log.left) expect([values.length, failures]).toEqual([succeeded, log.hooked]);
  // A stop does not wait for the step that a slow source still owes, nor read on in a batch.
  expect(log.pulled - read).toBeLessThanOrEqual(scenario.source === 'slow' || scenario.source === 'batches' ? 1 : 0);
  if (has(scenario, 'flatMap', 'through')) return;
  expect(read).toBe(succeeded + failed + skipped + cancelled);
  if (!log.error || log.left) return;
  const unfinished = log.error.unfinished.filter((input) => typeof input === 'string');
  const indexes = [...values.map(indexOf), ...failures.map(({ index }) => index), ...unfinished.map(indexOf)];
  expect([new Set(indexes).size, log.error.unfinished.length]).toEqual([indexes.length, cancelled]);
  // What completed its last stage has succeeded, so that `unfinished` is safe to run again.
  if (!has(scenario, 'take')) expect(unfinished.filter((path) => log.passed.at(-1)?.has(path))).toEqual([]);
}

function noErrorIsLost(scenario: Scenario, log: Log) {
  if (has(scenario, 'take') || log.left) return;
  const suppressed = log.error?.suppressedErrors ?? [];
  const reported = log.hooked.flatMap(({ error, earlierErrors = [] }) => [error, earlierErrors, getSuppressed(error)]);
  const reachable = new Set([...reported.flat(), ...suppressed, log.error?.cause]);
  expect([...log.openErrors.values()].flat().filter((error) => !reachable.has(error))).toEqual([]);
  const stepWasGivenUp = scenario.source === 'slow' && log.error && log.error.reason !== 'source';
  if (scenario.sourceThrows && log.sourceEnded && !stepWasGivenUp) expect(reachable).toContain(SOURCE_ERROR);
}

async function nothingOutlivesTheRun(scenario: Scenario, log: Log) {
  expect(log.running).toBe(0);
  expect(log.closes).toBeLessThanOrEqual(1);
  if (!log.sourceEnded && log.pulled > 0) expect(log.closes).toBe(1);
  if (scenario.source === 'slow') await tick(2);
  expect(vi.getTimerCount()).toBe(0);
  expect(log.violations).toEqual([]);
}

/** Checks random pipelines, schedules and stops against a sequential model and the library's promises. */
export function checkScenarios(seed: number, numRuns: number) {
  const property = fc.asyncProperty(anyScenario, async (drawn) => {
    // A handler finds its item by the error's message, which a timeout's does not hold.
    const withoutTimeouts = drawn.stages.map((stage) => ({ ...stage, timeout: undefined }));
    const scenario = has(drawn, 'recover', 'mapError') ? { ...drawn, stages: withoutTimeouts } : drawn;
    vi.clearAllTimers();
    express.after = scenario.generatesCode ? 0 : Infinity;
    const log = await play(scenario);
    if (log.error) expect(log.error).toBeInstanceOf(PipelineError);
    matchesTheModel(scenario, log);
    everyItemIsAccountedFor(scenario, log);
    noErrorIsLost(scenario, log);
    await nothingOutlivesTheRun(scenario, log);
  });
  const { after } = express;
  onTestFinished(() => void (express.after = after));
  return fc.assert(property, { seed, numRuns, includeErrorInReport: true });
}
