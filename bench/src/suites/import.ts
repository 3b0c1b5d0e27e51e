import { equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { ownFigure } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import { timeAgainst } from '../targets.ts';

const CASE = 'first import of a process';
const PROCESSES = 15;

/** A module loads once, so each timing takes a new process. Starting it is not counted. */
function importing(name: string, exported: string, { size }: Setup): Trial {
  const script = `
    const start = performance.now();
    const module = await import('${name}');
    const ms = performance.now() - start;
    console.log(JSON.stringify({ figure: ms, kind: typeof module.${exported} }));`;
  const once = (): { figure: number; kind: string } => {
    const args = ['--input-type=module', '--eval', script];
    return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' })) as never;
  };
  const count = size(Infinity) === Infinity ? PROCESSES : 1;
  return trial({
    items: 1,
    run: () => Array.from({ length: count }, once).sort((a, b) => a.figure - b.figure)[count >> 1],
    check: (median) => equal(median?.kind, 'function'),
  });
}

export default defineSuite({
  title: 'Time to import',
  meter: ownFigure('ms'),
  cases: { [CASE]: undefined },
  baseline: { contender: 'p-map', show: 'ratio' },
  contenders: {
    keepgoing: (_, setup) => importing('keepgoing', 'mapConcurrent', setup),
    '`keepgoing/core`': (_, setup) => importing('keepgoing/core', 'safe', setup),
    'p-map': (_, setup) => importing('p-map', 'default', setup),
  },
  targets: [timeAgainst('p-map', CASE, 2)],
});
