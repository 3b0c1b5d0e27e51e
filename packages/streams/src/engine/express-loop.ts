// Writes the loop of an `ExpressFeed`. One loop for all pipelines would call each callback indirectly and look at
// results of every shape, which takes longer than light callbacks do. In a loop of its own, the engine inlines them.
import { brand } from '@keepgoing/core/internal';
import { type Cursor, END, WAIT } from '../cursors/cursor.ts';
import type { Item } from './item.ts';
import type { Run } from './run.ts';
import type { Stage } from './stage.ts';
import type { Terminal } from './terminal.ts';

/** Takes `first`, and then further values, to the terminal. It ends with a value that has become an item, or has to wait. */
export type Loop = (first: unknown, cursor: Cursor) => Item | undefined;

/** What the text of a loop calls by name. */
type Scope = { feed: object; run: Run; lane: object; terminal: Terminal };
type LoopMaker = (...scope: unknown[]) => Loop;

const MOST_LOOPS = 200;
const MOST_STAGES = 32;

const makers = new Map<string, LoopMaker>();
let written = 0;

/** In a browser, even a try would raise a report of its Content Security Policy. */
let mayWrite = /* @__PURE__ */ (() =>
  Boolean((globalThis as { process?: { versions?: { node?: string } } }).process?.versions?.node) &&
  !('document' in globalThis))();

/** It reads no more of a value than the lane does, since a proxy may throw for any other key. */
const isNotPlain = (name: string): string =>
  `(typeof ${name} === 'object' ? ${name} !== null && (typeof ${name}.then === 'function' || ${name}[brand] === true) : typeof ${name} === 'function')`;

function stageText({ isPlain, keepsValue, kind }: Stage, passed: number, context: string): string {
  const item = `feed.itemAt(${passed}, value, input, index, ${context})`;
  if (!isPlain) return `return ${item};`;
  const rest = !keepsValue
    ? 'value = returned;'
    : kind === 'filter'
      ? 'if (!returned) { run.countSkipped(); break item; }'
      : '';
  return `
    if (run.isStopped(${passed})) return ${item};
    try {
      returned = call${passed}(value, context);
      if (${isNotPlain('returned')}) return feed.returned(${item}, returned);
    } catch (thrown) {
      return feed.threw(${item}, thrown);
    }
    ${rest}`;
}

/** The text depends on the kinds of the stages alone. Its number keeps the engine from sharing what it learns of it. */
function loopText(stages: readonly Stage[], awaits: boolean, collects: boolean): string {
  // A sync context holds only the index and the input, and costs nothing as long as it goes nowhere.
  const context = awaits ? 'context' : 'undefined';
  // A cursor that has said `END` or `WAIT` says it again, to the feed.
  return `'use strict'; // ${written++}
    const { values } = terminal;
    return (input, cursor) => {
      for (;;) {
        const index = feed.count(cursor);
        if (${isNotPlain('input')}) return feed.admit(input, index);
        const context = ${awaits ? 'lane.contextFor(index, input)' : '{ index, input }'};
        let value = input, returned;
        item: {
          ${stages.map((stage, passed) => stageText(stage, passed, context)).join('\n')}
          run.countSucceeded();
          ${collects ? 'values.push(value)' : 'terminal.add?.(value)'};
        }
        if (run.isStopped(0) ${awaits ? '|| !lane.mayPull()' : ''}) return undefined;
        input = cursor.read();
        if (typeof input === 'symbol' && (input === END || input === WAIT)) return undefined;
      }
    };`;
}

/** The loop for these stages, unless code cannot be made here. Pipelines that are written at one place share its code. */
export function loopFor({ feed, run, lane, terminal }: Scope): Loop | undefined {
  const { stages, awaits } = run;
  if (!mayWrite || stages.length > MOST_STAGES) return undefined;
  const collects = terminal.values !== undefined;
  // A callback's own text is only ever a key.
  const textOf = ({ call }: Stage): string =>
    typeof call === 'function' ? Function.prototype.toString.call(call) : '';
  const key = [
    awaits,
    collects,
    ...stages.flatMap((stage) => [stage.kind, stage.isPlain, textOf(stage).slice(0, 300).replaceAll('\0', '')]),
  ].join('\0');
  const scope = { feed, run, lane, terminal, brand, END, WAIT };
  let maker = makers.get(key);
  if (!maker) {
    const names = [...Object.keys(scope), ...stages.map((_, passed) => `call${passed}`)];
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- no text of a user's is in it
      maker = new Function(...names, loopText(stages, awaits, collects)) as LoopMaker;
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      mayWrite = false;
      return undefined;
    }
    if (makers.size >= MOST_LOOPS) makers.clear();
    makers.set(key, maker);
  }
  return maker(...Object.values(scope), ...stages.map(({ call }) => call));
}
