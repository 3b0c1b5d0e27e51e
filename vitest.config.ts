import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,examples,test}/**/*.test.ts'],
    // Some tests start processes; none asserts on the clock, so the limit only ends a hang.
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ['packages/**/*.test-d.ts'], tsconfig: 'tsconfig.type-tests.json' },
  },
});
