import fc from 'fast-check';
import { test } from 'vitest';
import * as formats from './format-properties.ts';
import * as properties from './properties.ts';

// FUZZ_SECONDS=200 gives each property that long, on a fresh seed.
const seconds = Number(process.env.FUZZ_SECONDS);
const runs = seconds ? { numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 } : { seed: 6, numRuns: 5000 };

test.each(Object.entries({ ...properties, ...formats }))('%s', (_, property) => fc.assert(property, runs));
