// One loop for all pipelines would call each callback indirectly and look at results of every shape, which takes longer
// than light callbacks do. So a long run gets a loop that is written for it, in which the engine inlines them.
import { brand } from '@keepgoing/core/internal';
import { type Cursor, END, WAIT } from '../cursors/cursor.ts';
import { admit } from './admit.ts';
import { SourceFeed } from './feed.ts';
import { Item } from './item.ts';
import type { Lane } from './lane.ts';
import type { Run } from './run.ts';
import { settleThrown } from './settle.ts';
import type { Stage } from './stage.ts';

/** How many items a run takes through its lane before a loop of its own is worth the making. Tests set it to 0. */
export const express = { after: 64 };

/**
 * The source of a run that is one lane and a terminal that only collects. Its loop takes plain values all the way, in
 * local variables, since an `Item` costs more than light callbacks do. A value becomes an item, and goes on in the lane,
 * as soon as anything else happens to it: a Result, a promise, a throw, a stop, or a stage that does more than call.
 * The loop calls the public methods by name.
 */
export class ExpressFeed extends SourceFeed {
  declare outlet: Lane;
  #countdown = express.after;
  #loop: Loop | undefined;

  protected override readsOn(): boolean {
    return this.outlet.mayPull();
  }

  protected override wrap(input: unknown, cursor: Cursor): Item | undefined {
    if (this.#countdown >= 0 && this.#countdown-- === 0) this.#loop = loopFor(this, this.run);
    return this.#loop ? this.#loop(input, cursor) : super.wrap(input, cursor);
  }

  admit(input: unknown, index: number): Item {
    return admit(this.run, this.itemAt(0, input, input, index, undefined));
  }

  itemAt(passed: number, value: unknown, input: unknown, index: number, context: Item['context']): Item {
    const item = new Item(value, input, index, passed, this.cursor?.origin);
    item.context = context;
    return item;
  }

  returned(item: Item, returned: unknown): Item | undefined {
    return this.outlet.settle(this.run.stages[item.passed] as Stage, item, returned) ? item : undefined;
  }

  threw(item: Item, thrown: unknown): Item {
    settleThrown(this.run, this.run.stages[item.passed], item, thrown);
    return item;
  }
}

/** Takes `first`, and then further values, to the terminal. It ends with a value that has become an item, or has to wait. */
type Loop = (first: unknown, cursor: Cursor) => Item | undefined;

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
function loopFor(feed: ExpressFeed, run: Run): Loop | undefined {
  const { stages, awaits, terminal } = run;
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
  const scope = { feed, run, lane: feed.outlet, terminal, brand, END, WAIT };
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
