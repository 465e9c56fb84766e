import { defineConfig } from 'vitest/config';

/** Tests of the bundled product. dist/ is built once, and only when one of them is to run. */
const NEED_DIST = ['test/{cli,runtime,lsp,preview-page,package}/**/*.test.ts'];
const patience = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    globalSetup: 'scripts/build-kernels.mjs',
    projects: [
      {
        test: {
          ...patience,
          name: 'source',
          include: ['test/**/*.test.ts'],
          exclude: ['test/editor/**', ...NEED_DIST],
        },
      },
      { test: { ...patience, name: 'built', include: NEED_DIST, globalSetup: 'test/support/build-dist.mjs' } },
    ],
  },
});
