import { err } from '@keepgoing/core';
import type { Item } from '@keepgoing/streams/internal';
import { Attempt } from '../calls/attempt.ts';
import type { Verdict } from '../calls/batch-call.ts';
import { halve } from '../calls/isolate.ts';
import { type Reply, settleReply, STOPPED, verdictAt } from '../calls/reply.ts';
import type { RetryPolicy } from '../policies/retry-policy.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import type { Channel } from '../channel/channel.ts';
import type { Channels } from '../channel/channels.ts';
import { Evidence } from '../channel/evidence.ts';
import type { Call, Line, Ticket } from '../channel/line.ts';
import { fatalError } from '../channel/messages.ts';
import type { ServiceError } from '../channel/service-error.ts';
import { BLAMES, examine, type Finding, weigh } from './weigh.ts';

/** The client that a request belongs to. */
export interface Owner {
  readonly run: AsyncRun;
  readonly stage: AsyncStage;
  readonly channels: Channels;
  readonly host: { finish(item: Item): void };
  lineAt(channel: Channel): Line;
  began(request: Request, isRetry: boolean): void;
  ended(request: Request, call: Call, wasAnswered: boolean): void;
  carryOn(line: Line): void;
}

/** Of an item's earlier errors, the first and the latest are kept. */
const MOST_EARLIER = 9;

/** An item or a batch, from its first call to a service until it is settled. */
export class Request implements Ticket {
  items: readonly Item[];
  evidence: Evidence | undefined = undefined;
  declare line: Line;
  /** Its place among the calls of its client. */
  place = 0;
  readonly attempt: Attempt;
  readonly #owner: Owner;
  readonly #channel: Channel;
  readonly #costs: ReadonlyMap<Item, number> | undefined;
  #call: Call | undefined;
  #calls = 0;
  /** The last reply, for the items that it has left. */
  #failed: Extract<Reply, { verdict: unknown }> | undefined;
  /** Whether it is part of a batch for which an outage's time has been waited already. */
  #isOutOfTime = false;

  constructor(owner: Owner, channel: Channel, items: readonly Item[], costs?: ReadonlyMap<Item, number>) {
    this.items = items;
    this.attempt = new Attempt(owner.run, owner.stage, this);
    this.#owner = owner;
    this.#channel = channel;
    this.#costs = costs;
  }

  get cost(): number {
    const costs = this.#costs;
    return costs ? this.items.reduce((sum, item) => sum + (costs.get(item) as number), 0) : this.items.length;
  }

  enqueue(): void {
    if (this.#isStopped) return this.cancel();
    (this.line = this.#owner.lineAt(this.#channel)).fresh.push(this);
    this.#channel.review();
  }

  start(call: Call): void {
    this.#keepErrors();
    this.#call = call;
    this.#owner.began(this, this.#calls > 0);
    this.attempt.start(this.items, ++this.#calls);
  }

  replied(reply: Reply): void {
    const call = this.#call as Call;
    const isSuccess = reply.kind === 'returned' && !Array.isArray(reply.verdict) && reply.verdict.ok;
    this.#channel.ended(call);
    if (isSuccess || !('verdict' in reply) || reply.kind === 'unfit') {
      this.#end(call, 'verdict' in reply);
      this.#settle(reply);
    } else {
      this.#failed = reply;
      this.#judge(call, reply.verdict);
    }
    this.#owner.carryOn(this.line);
  }

  convict(outOfTime: boolean): void {
    this.#convict(outOfTime);
    this.#owner.carryOn(this.line);
  }

  fail(error: ServiceError): void {
    this.#settle(this.#failed ?? { kind: 'threw', verdict: err(error) });
  }

  cancel(): void {
    this.#keepErrors();
    this.#settle(STOPPED);
  }

  get #isStopped(): boolean {
    return this.#owner.run.isStopped(this.#owner.stage.position - 1);
  }

  get #retry(): RetryPolicy {
    return this.#owner.stage.settings.retry ?? this.#channel.settings.retry;
  }

  #end(call: Call, wasAnswered: boolean): void {
    if (wasAnswered) this.#channel.answered(call);
    this.#owner.ended(this, call, wasAnswered);
  }

  #judge(call: Call, verdict: Verdict | Verdict[]): void {
    const { run, stage } = this.#owner;
    const verdicts = [verdict].flat();
    let findings: (Finding | undefined)[] | undefined;
    try {
      findings = verdicts.map((one) => (one.ok ? undefined : examine(this.#channel.settings, one.error)));
      this.#end(
        call,
        findings.some((finding) => finding?.isAnswer ?? true),
      );
      const retried = findings.map((finding) => (finding && this.#mayGoAgain(finding) ? finding : undefined));
      const [gravest] = retried
        .filter((finding) => finding !== undefined)
        .sort((a, b) => BLAMES.indexOf(b.blame) - BLAMES.indexOf(a.blame));
      if (Array.isArray(verdict)) this.#settleSome(verdict, retried);
      if (!gravest) this.#convict(false);
      else if (this.#isStopped) this.cancel();
      else this.#goAgain(call, gravest);
    } catch (cause) {
      if (!findings) this.#end(call, false);
      run.hookFailed(`the blame or the retry of ${stage.name}`, cause);
      this.cancel();
    }
  }

  #mayGoAgain({ blame, error }: Finding): boolean {
    const retry = this.#retry;
    // What answers a stop's abort is cancelled as it is settled.
    if (blame !== 'item' || this.#isStopped) return blame !== 'item';
    return (this.evidence?.spent ?? 0) < retry.retries && retry.wants(error, this.#calls) === true;
  }

  #goAgain(call: Call, { blame, error }: Finding): void {
    const { line } = this;
    const channel = this.#channel;
    const evidence = (this.evidence ??= new Evidence());
    if (blame === 'item') evidence.retryOwn(channel.shared.clock.now() + this.#retry.delay(error, this.#calls));
    else if (blame !== 'fatal') {
      const isGuilty = weigh(channel, { call, evidence, retry: this.#retry, isStrict: line.isStrict }, blame, error);
      if (this.#isOutOfTime && blame === 'flaky') channel.health.trouble = undefined;
      if (isGuilty || (this.#isOutOfTime && blame === 'flaky')) return this.#convict(this.#isOutOfTime);
    }
    if (this.#isStopped) return this.cancel();
    line.again.push(this);
    if (blame === 'fatal') line.caller.giveUp(line, fatalError(channel.label, error));
  }

  /** Fails the items; but a batch that failed as a whole is halved, where its stage isolates and it may be sent again. */
  #convict(outOfTime: boolean): void {
    const failed = this.#failed as Reply & { verdict: unknown };
    const mayResend = this.#retry.retries > 0 || this.evidence?.blame !== 'flaky';
    if (!this.#owner.stage.settings.isolate || this.items.length < 2 || Array.isArray(failed.verdict) || !mayResend)
      return this.#settle(failed);
    if (this.#isStopped) return this.cancel();
    for (const half of halve(this.items)) {
      const request = new Request(this.#owner, this.#channel, half, this.#costs);
      request.#isOutOfTime = outOfTime;
      request.enqueue();
    }
  }

  /** Settles the items of a batch that do not go again. */
  #settleSome(verdicts: Verdict[], retried: (Finding | undefined)[]): void {
    const { items } = this;
    const pick = <T>(list: readonly T[], stays: boolean): T[] =>
      list.filter((_, offset) => (retried[offset] !== undefined) === stays);
    this.items = pick(items, true);
    this.#failed = { kind: 'returned', verdict: pick(verdicts, true) };
    this.#settle({ kind: 'returned', verdict: pick(verdicts, false) }, pick(items, false));
  }

  #settle(reply: Reply, items = this.items): void {
    const { run, stage, host } = this.#owner;
    for (let offset = 0; offset < items.length; offset++) settleReply(run, stage, items[offset] as Item, reply, offset);
    for (const item of items) host.finish(item);
  }

  #keepErrors(): void {
    const failed = this.#failed;
    this.#failed = undefined;
    if (!failed) return;
    for (const [offset, item] of this.items.entries()) {
      const verdict = verdictAt(failed.verdict, offset);
      const earlier = (item.earlierErrors ??= []);
      if (!verdict.ok && earlier.push(verdict.error) > MOST_EARLIER) earlier.splice(1, 1);
    }
  }
}
