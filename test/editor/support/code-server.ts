/** code-server is VS Code's own workbench and extension host, served to a browser, and it installs from npm. */
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const VERSION = '4.139.1';
/** code-server needs a newer Node than the product does. */
const NODE_VERSION = '24.21.0';

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'isoflux', `code-server-${VERSION}`);
const nodeFolder = join(cache, 'node_modules/node/bin');
const PATH = nodeFolder + delimiter + process.env.PATH;

function install(): void {
  const finished = join(cache, 'installed');
  if (existsSync(finished)) return;
  console.log(`Installing code-server ${VERSION} in ${cache} (700 MB, once).`);
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, 'package.json'), JSON.stringify({ private: true, allowScripts: { node: true } }));
  // `npm run` hands down settings that name this project's folder.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name));
  const npmInstall = (args: string, cwd = cache) =>
    execSync(`npm install --no-audit --no-fund ${args}`, {
      cwd,
      env: { ...Object.fromEntries(inherited), PATH },
      stdio: 'inherit',
    });
  npmInstall(`--save-exact node@${NODE_VERSION}`);
  npmInstall(`--save-exact --ignore-scripts code-server@${VERSION}`);
  npmInstall('--omit=dev --ignore-scripts', join(cache, 'node_modules/code-server/lib/vscode'));
  writeFileSync(finished, '');
}

export interface ServeOptions {
  /** An empty folder for everything that VS Code writes. */
  home: string;
  settings: Record<string, unknown>;
  /** Absent when the window is to run a suite against the checkout. */
  vsix?: string;
  restricted?: boolean;
}

export async function serve({ home, settings, vsix, restricted }: ServeOptions) {
  install();
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(settings));

  const node = join(nodeFolder, 'node');
  const env = {
    PATH,
    HOME: home,
    EXTENSIONS_GALLERY: '{}',
    ...Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, join(home, kind)])),
  };
  const common = [
    join(cache, 'node_modules/code-server/out/node/entry.js'),
    `--user-data-dir=${join(home, 'data')}`,
    `--extensions-dir=${join(home, 'extensions')}`,
    '--disable-telemetry',
    '--disable-update-check',
  ];
  if (vsix) execFileSync(node, [...common, '--install-extension', vsix], { env, stdio: 'pipe' });

  const flags = ['--bind-addr=127.0.0.1:0', '--auth=none', '--disable-proxy'];
  // Should this process be killed outright, the server ends by itself.
  flags.push('--idle-timeout-seconds=600');
  // Without this driver the workbench silently ignores `extensionTestsPath`; with it, it shows no notifications.
  if (!vsix) flags.push('--vscode-option=enable-smoke-test-driver');
  if (!restricted) flags.push('--disable-workspace-trust');
  // In a process group of its own, so that its extension hosts end with it.
  const child = spawn(node, [...common, ...flags], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  const kill = () => void (child.exitCode === null && process.kill(-child.pid!, 'SIGKILL'));
  const interrupt = () => process.exit(130);
  process.once('exit', kill).once('SIGINT', interrupt).once('SIGTERM', interrupt);

  let log = '';
  const host = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      log += chunk;
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    void exited.then(() => reject(new Error(`code-server ended before it listened:\n${log}`)));
  });

  async function stop() {
    process.off('exit', kill).off('SIGINT', interrupt).off('SIGTERM', interrupt);
    kill();
    await exited;
  }
  return { host, stop };
}
