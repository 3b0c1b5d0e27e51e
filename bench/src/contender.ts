// Runs one contender of one suite in this process, and prints its figures as JSON.
import { parseArgs } from 'node:util';
import { loadSuite, pick } from './catalog.ts';
import { runOtherPipelines } from './other-pipelines.ts';
import type { Effort, Setup, Trial } from './suite.ts';

const EFFORT: Effort = { ms: 100, runs: 3 };
const TINY_EFFORT: Effort = { ms: 0, runs: 1 };

async function rehearse(trial: Trial): Promise<void> {
  await trial.check(await trial.run());
}

async function main(): Promise<void> {
  const { values: flags, positionals } = parseArgs({
    options: { tiny: { type: 'boolean' }, case: { type: 'string' }, ms: { type: 'string' } },
    allowPositionals: true,
  });
  const suite = await loadSuite(positionals[0]);
  const prepare = pick('contender', suite.contenders, positionals[1]);
  const cases = flags.case === undefined ? suite.cases : { [flags.case]: pick('case', suite.cases, flags.case) };
  const effort = flags.tiny ? TINY_EFFORT : { ...EFFORT, ...suite.effort, ...(flags.ms && { ms: Number(flags.ms) }) };
  if (!(effort.ms >= 0)) throw new RangeError(`--ms must be a number from 0; received ${String(flags.ms)}`);

  const releases: (() => unknown)[] = [];
  const setup: Setup = {
    size: (full) => (flags.tiny ? Math.min(full, 200) : full),
    defer: (release) => releases.unshift(release),
  };
  try {
    await runOtherPipelines();
    const trials = new Map<string, Trial>();
    for (const [name, given] of Object.entries(cases)) trials.set(name, await prepare(given, setup));
    // Otherwise the first case alone would run on code that has seen no other.
    if (trials.size > 1) for (const trial of trials.values()) await rehearse(trial);
    const figures: Record<string, number> = {};
    for (const [name, trial] of trials) figures[name] = await suite.meter.read(trial, effort);
    console.log(JSON.stringify(figures));
  } finally {
    for (const release of releases) await release();
  }
}

void main();
