import { makeStation, type Service } from './policies/service-option.ts';
import type { AsyncStage } from './policies/stage-options.ts';
import type { AsyncRun } from './run/async-run.ts';
import { Channels } from './channel/channels.ts';
import { type ServiceOptions, serviceSettings } from './channel/options.ts';
import { ServiceBatcher, ServicePool } from './service/stations.ts';

/**
 * Stands for an API or a database. The stages and calls that share it find the pace that it allows, wait when they
 * are told to, sit out an outage, and fail only the items that are at fault. It needs no closing.
 *
 * @example
 * const api = defineService({ name: 'api' });
 * const { values, failures } = await mapConcurrent(ids, load, { service: api, timeout: 10_000 });
 */
export function defineService(options: ServiceOptions = {}): Service {
  const channels = new Channels(serviceSettings(options));
  const service = {
    name: channels.settings.name,
    [makeStation]: (run: AsyncRun, stage: AsyncStage) =>
      new (stage.kind === 'mapBatch' ? ServiceBatcher : ServicePool)(run, stage, channels),
  };
  return service;
}
