// Runs unchanged in Node, Bun, Deno and browsers. What it prints does not depend on the speed of the machine.
/* global AbortController, AbortSignal, console, ReadableStream, setTimeout */
import { err, from, fromAsync, mapAll } from 'keepgoing';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const untilAborted = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

function* count(onClose) {
  try {
    for (let number = 0; ; number++) yield number;
  } finally {
    onClose?.();
  }
}

async function concurrency() {
  let running = 0;
  let most = 0;
  async function double(number) {
    most = Math.max(most, ++running);
    await sleep(20 - 2 * number);
    running--;
    return number * 2;
  }
  const values = await mapAll(from(count()).take(8).values(), double, { concurrency: 4 });
  return `concurrency: ${most} at once, values ${values}`;
}

async function timeout() {
  const signals = [];
  function hangOnOne(number, { signal }) {
    if (number !== 1) return number;
    signals.push(signal);
    return untilAborted(signal);
  }
  const options = { concurrency: 2, timeout: 20, retry: { retries: 1, delay: 1 } };
  const { values, failures } = await fromAsync([0, 1, 2]).map(hangOnOne, options).partition();
  const failed = failures.map(({ error, index, attempts }) => `${error.name} at ${index} after ${attempts} attempts`);
  return `timeout: ${failed}, ${signals.filter(({ aborted }) => aborted).length} signals aborted, values ${values}`;
}

async function abort() {
  const controller = new AbortController();
  let source = 'open';
  function hangFromTwo(number, { signal }) {
    if (number === 3) setTimeout(() => controller.abort('enough'));
    return number < 2 ? number : untilAborted(signal);
  }
  const { name, reason, cause, values, unfinished } = await fromAsync(count(() => (source = 'closed')))
    .map(hangFromTwo, { concurrency: 2 })
    .toArray({ signal: controller.signal })
    .catch((error) => error);
  return `abort: ${name}, ${reason}, cause ${cause}, values ${values}, unfinished ${unfinished}, source ${source}`;
}

async function aggregate() {
  async function parse(text) {
    if (text === null) throw null;
    return text ? JSON.parse(text) : err('empty');
  }
  const error = await mapAll(['1', '{', null, '', '5'], parse).catch((thrown) => thrown);
  const kind = error instanceof AggregateError ? 'AggregateError' : error;
  const errors = error.errors.map((inner) => inner.name ?? inner);
  return `aggregate: ${kind} of ${errors} at ${error.failures.map(({ index }) => index)}, values ${error.values}`;
}

async function webStream() {
  let next = 0;
  let state = 'open';
  const stream = new ReadableStream({
    pull: (controller) => controller.enqueue(next++),
    cancel: () => void (state = 'cancelled'),
  });
  const values = await fromAsync(stream).take(3).toArray();
  return `web stream: values ${values}, ${state}`;
}

/** Its source never ends and nothing in it waits, so it stops only if the scheduler lets a timer fire. */
async function busyRun() {
  const { cause } = await fromAsync(count())
    .map((number) => number + 1)
    .drain({ signal: AbortSignal.timeout(20) })
    .catch((error) => error);
  return `busy run: stopped by ${cause.name}`;
}

for (const scene of [concurrency, timeout, abort, aggregate, webStream, busyRun]) console.log(await scene());
