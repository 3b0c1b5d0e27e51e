import type { Caller } from './calls/caller.ts';
import { openGate, type Service } from './policies/stage-options.ts';
import { type ServiceOptions, serviceSettings } from './service-state/options.ts';
import { ServiceState } from './service-state/service-state.ts';
import { ServiceGate } from './service/service-gate.ts';

/**
 * Stands for an API or a database. The stages and calls that share it find the pace that it allows, wait when they
 * are told to, sit out an outage, and fail only the items that are at fault. It needs no closing.
 *
 * @example
 * const api = defineService({ name: 'api' });
 * const { values, failures } = await mapConcurrent(ids, load, { service: api, timeout: 10_000 });
 */
export function defineService(options: ServiceOptions = {}): Service {
  const state = new ServiceState(serviceSettings(options));
  const service = { name: state.settings.name, [openGate]: (caller: Caller) => new ServiceGate(state, caller) };
  return service;
}
