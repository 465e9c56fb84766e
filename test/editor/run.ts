/**
 * `npm run test:editor [suite|window] [PATTERN]`. The suite runs inside VS Code's extension host; the window tests
 * drive the packaged extension from outside, which always takes code-server.
 */
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { createMocha, runMocha } from './support/mocha';
import { PATIENCE_MS } from './support/until';
import { openWindow, ROOT } from './support/window';

const [part, pattern = ''] = process.argv.slice(2);

/** The path of desktop VS Code, or `undefined` where code-server is to stand in. */
async function desktopEditor(): Promise<string | undefined> {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (process.env.ISOFLUX_EDITOR === 'code-server' || !hasDisplay) return undefined;
  return downloadAndUnzipVSCode().catch((error) => {
    console.log(`VS Code could not be downloaded (${error.message}), so code-server stands in.`);
    return undefined;
  });
}

async function runOnDesktop(vscodeExecutablePath: string, suite: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'isoflux-'));
  try {
    const launchArgs = [folder, '--disable-extensions'];
    await runTests({ vscodeExecutablePath, extensionDevelopmentPath: ROOT, extensionTestsPath: suite, launchArgs });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function runInCodeServer(path: string): Promise<void> {
  let onExit!: (code: number) => void;
  const exit = new Promise<number>((resolve) => (onExit = resolve));
  const window = await openWindow({ suite: { path, onExit } });
  const code = await Promise.race([exit, setTimeout(10 * PATIENCE_MS, 'none in time', { ref: false })]);
  await window.close();
  if (code !== 0) throw new Error(`The suite failed (exit status: ${code}).`);
}

async function runSuite(): Promise<void> {
  const outfile = join(ROOT, 'build/editor-suite.js');
  await build({
    entryPoints: [join(__dirname, 'suite/index.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
    // The extension host does not inherit this process's environment.
    define: {
      'process.env.ISOFLUX_PATIENCE_MS': JSON.stringify(String(PATIENCE_MS)),
      'process.env.ISOFLUX_TEST_PATTERN': JSON.stringify(pattern),
    },
  });
  const desktop = await desktopEditor();
  await (desktop ? runOnDesktop(desktop, outfile) : runInCodeServer(outfile));
}

async function runWindowTests(): Promise<void> {
  if (process.platform === 'win32') return console.log('Skipping the window tests: code-server needs Linux or macOS.');
  const mocha = createMocha(pattern);
  const folder = join(__dirname, 'window');
  readdirSync(folder).forEach((name) => mocha.addFile(join(folder, name)));
  await runMocha(mocha);
}

async function main(): Promise<void> {
  if (part !== 'window') await runSuite();
  if (part !== 'suite') await runWindowTests();
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
