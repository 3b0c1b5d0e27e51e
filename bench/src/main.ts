// pnpm bench [SUITE...] [--rounds N] [--tiny]
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { loadSuite, SUITES } from './catalog.ts';
import { renderDocuments } from './documents.ts';
import { type Measured, runRounds } from './rounds.ts';
import type { Suite } from './suite.ts';
import { suiteTable, targetTable } from './tables.ts';

const ROUNDS = 9;

async function main(): Promise<void> {
  const { values: flags, positionals: chosen } = parseArgs({
    options: { tiny: { type: 'boolean', default: false }, rounds: { type: 'string' } },
    allowPositionals: true,
  });
  if (flags.rounds !== undefined && !/^[1-9]\d*$/.test(flags.rounds)) {
    throw new RangeError(`--rounds must be a whole number from 1; received ${flags.rounds}`);
  }
  const suites = new Map<string, Suite>();
  for (const name of chosen.length > 0 ? chosen : Object.keys(SUITES)) {
    const suite = await loadSuite(name);
    const obstacle = suite.obstacle?.();
    if (obstacle) console.log(`Left out ${name}: ${obstacle}`);
    else suites.set(name, suite);
  }

  const all = new Map<string, Measured>();
  for (const [name, suite] of suites) {
    const start = performance.now();
    const rounds = Number(flags.rounds ?? (flags.tiny ? 1 : (suite.rounds ?? ROUNDS)));
    const measured = runRounds(name, suite, rounds, flags.tiny);
    all.set(name, measured);
    const took = `${Math.round((performance.now() - start) / 1000)} s`;
    console.log(flags.tiny ? `${name}: correct` : `${name}: ${suite.title} (${took})\n\n${suiteTable(measured)}\n`);
  }
  if (!flags.tiny) console.log(targetTable(all.values()));
  if (chosen.length > 0) return;

  // A run that writes nothing renders them too, so that CI notices a lost marker or a misnamed contender.
  const documents = await renderDocuments(all);
  if (flags.tiny || flags.rounds) return;
  for (const [path, text] of documents) writeFileSync(path, text);
  console.log(`\nWrote ${[...documents.keys()].map((path) => relative('.', path)).join(', ')}`);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error && !error.cause ? error.message : error);
  process.exitCode = 1;
});
