import { err } from '@keepgoing/core';
import { toError } from '@keepgoing/core/internal';
import { checkNumber, type Item } from '@keepgoing/streams/internal';
import { halve } from '../calls/isolate.ts';
import { settleReply } from '../calls/reply.ts';
import { syncAnswer } from '../policies/retry-policy.ts';
import { type Owner, Request } from './request.ts';

const valueOf = (item: Item): unknown => (item.failure ? item.failure.error : item.value);

/** Puts an item or a batch in the line of its key. An item whose key or cost cannot be had fails at once. */
export function admit(owner: Owner, items: readonly Item[]): void {
  const { run, stage, channels } = owner;
  const { cost: costOf, serviceKey } = stage.settings;
  const { costLimits } = channels.settings;
  if (!costOf && !serviceKey && costLimits.length === 0)
    return new Request(owner, channels.of(undefined), items).enqueue();

  const most = Math.min(...costLimits.map(({ limit }) => limit));
  const costs = new Map<Item, number>();
  let key: unknown;
  for (const item of items) {
    try {
      key = serviceKey && syncAnswer('serviceKey', serviceKey(valueOf(item)));
      const cost = costOf ? syncAnswer('cost', costOf(valueOf(item))) : 1;
      checkNumber(
        'cost',
        cost,
        `a number from 0${most < Infinity ? ` to the costLimit of ${most}` : ''}`,
        (n) => n >= 0 && n <= most,
      );
      costs.set(item, cost);
    } catch (thrown) {
      settleReply(run, stage, item, { kind: 'threw', verdict: err(toError(thrown)) }, 0);
      owner.host.finish(item);
    }
  }
  // A batch that costs too much as a whole is no fault of its items.
  const enqueue = (part: readonly Item[]): void => {
    const request = new Request(owner, channels.of(key), part, costs);
    if (request.cost > most) halve(part).forEach(enqueue);
    else request.enqueue();
  };
  if (costs.size > 0) enqueue([...costs.keys()]);
}
