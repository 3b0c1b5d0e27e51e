import { type Item, needsCall } from '@keepgoing/streams/internal';
import { replay } from '../calls/remember.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import { Batcher } from '../stations/batcher.ts';
import { Window } from '../stations/window.ts';
import type { Channels } from '../channel/channels.ts';
import { Client } from './client.ts';

/** How many items, or batches, may be read past a full window to be probes. */
const PROBES = 1000;

const mostHeld = ({ settings }: AsyncStage): number => settings.window + PROBES * settings.size;

function isFull(client: Client, held: number): boolean {
  if (held < client.stage.settings.window) return false;
  return held >= mostHeld(client.stage) || !client.needsFresh();
}

/** A stage that calls a service for each item. An item that waits holds no place of its `concurrency`. */
export class ServicePool extends Window {
  readonly #client: Client;

  constructor(run: AsyncRun, stage: AsyncStage, channels: Channels) {
    super(run, stage);
    this.#client = new Client(run, stage, channels, {
      finish: (item) => this.finish(item),
      wake: () => run.scheduler.resume(this.inlet),
      isExhausted: () => this.inputEnded || this.held >= mostHeld(stage),
    });
  }

  override end(): void {
    if (this.inputEnded) return;
    super.end();
    this.#client.exhausted();
  }

  protected override isFull(): boolean {
    return isFull(this.#client, this.held);
  }

  protected canStart(): boolean {
    return this.#client.wantsMore();
  }

  protected start(item: Item): void {
    const { run, stage } = this;
    if (item.passed >= stage.position || !needsCall(run, stage, item) || replay(run, stage, item)) this.finish(item);
    else this.#client.submit([item]);
    if (this.held >= mostHeld(stage)) this.#client.exhausted();
  }
}

/** A `mapBatch` stage that calls a service. */
export class ServiceBatcher extends Batcher {
  readonly #client: Client;

  constructor(run: AsyncRun, stage: AsyncStage, channels: Channels) {
    super(run, stage);
    this.#client = new Client(run, stage, channels, {
      finish: (item) => this.finish(item),
      wake: () => this.carryOn(),
      isExhausted: () => (this.inputEnded && !this.isGathering) || this.held >= mostHeld(stage),
    });
  }

  override end(): void {
    const isNews = !this.inputEnded;
    super.end();
    if (isNews) this.#client.exhausted();
  }

  protected override isFull(): boolean {
    return isFull(this.#client, this.held);
  }

  protected override start(item: Item): void {
    super.start(item);
    if (this.held >= mostHeld(this.stage)) this.#client.exhausted();
  }

  protected override mayCall(): boolean {
    return this.#client.wantsMore() || this.run.isStopped(this.stage.position - 1);
  }

  protected override callBatch(batch: Item[]): void {
    this.#client.submit(batch);
  }
}
