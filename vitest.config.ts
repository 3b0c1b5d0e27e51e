import { configDefaults, defineConfig } from 'vitest/config';

const folders = '{packages,examples,bench/src,test}';

// No test asserts on the clock, so the time limits only end a hang.
export default defineConfig({
  test: {
    globalSetup: 'packages/workers/test/find-redis.ts',
    projects: [
      {
        test: {
          name: 'quick',
          include: [`${folders}/**/*.test.ts`],
          exclude: [...configDefaults.exclude, '**/*.slow.test.ts'],
          testTimeout: 60_000,
          typecheck: { enabled: true, include: ['packages/**/*.test-d.ts'], tsconfig: 'tsconfig.type-tests.json' },
        },
      },
      {
        // Millions of items, killed processes, and installs from the tarball.
        test: { name: 'slow', include: [`${folders}/**/*.slow.test.ts`], testTimeout: 900_000, hookTimeout: 900_000 },
      },
    ],
  },
});
