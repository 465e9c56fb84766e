import { defineConfig } from 'vitest/config';
import { bindImports } from './test/support/bind-imports.mjs';

/** Folders whose tests use the bundled product. dist/ is built once, and only when one of them is to run. */
const NEED_DIST = 'test/{api,cli,runtime,lsp,preview-page,promises,samples}';
const patience = { testTimeout: 180_000, hookTimeout: 180_000 };

/** `npm test` runs the projects named `quick`, and `npm run test:slow` the others. A file named by hand always runs. */
function projectsFor(pace, files, others) {
  const exclude = ['test/editor/**', ...others];
  const built = { include: [`${NEED_DIST}/**/${files}`], exclude, globalSetup: 'test/support/build-dist.mjs' };
  // These share their modules, loaded and warmed up once. A test that mocks one belongs with the others.
  const source = { include: [`test/**/${files}`], exclude: [...exclude, `${NEED_DIST}/**`], isolate: false };
  return [
    { plugins: [bindImports], test: { ...patience, ...source, name: `${pace}:source` } },
    { plugins: [bindImports], test: { ...patience, ...built, name: `${pace}:built` } },
  ];
}

export default defineConfig({
  test: {
    globalSetup: 'scripts/build-kernels.mjs',
    // The default leaves a core idle, which on two is half of them.
    maxWorkers: '100%',
    projects: [
      ...projectsFor('quick', '*.test.ts', ['**/*.slow.test.ts']),
      ...projectsFor('slow', '*.slow.test.ts', []),
    ],
  },
});
