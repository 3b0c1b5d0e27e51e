import { redisVersion } from '../../../bench/src/work/redis-server.ts';

export const advice = 'redis-server is not on PATH; get it with `apt-get install redis-server` or `brew install redis`';

export function hasRedis() {
  return redisVersion() !== undefined;
}

/** Vitest's global setup, so that the line is printed once and not for each file. */
export function setup() {
  if (!hasRedis() && !process.env.KEEPGOING_REQUIRE_REDIS) console.warn(`Queue tests are skipped: ${advice}`);
}
