/** A real VS Code window, with the packaged extension installed, driven as a user would drive it. */
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { findChromium } from './chromium';
import { serve } from './code-server';
import { PATIENCE_MS, until } from './until';

export const ROOT = resolve(__dirname, '../../..');

const THEMES = {
  dark: 'Default Dark Modern',
  light: 'Default Light Modern',
  'high-contrast': 'Default High Contrast',
  'high-contrast-light': 'Default High Contrast Light',
};

const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  // A list of suggestions would cover the next line that a test clicks.
  'editor.quickSuggestions': { other: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.editor.enablePreview': false,
  'workbench.reduceMotion': 'on',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

export interface WindowOptions {
  /** The workspace, as text by relative path. The first file is opened. */
  files?: Record<string, string>;
  theme?: keyof typeof THEMES;
  settings?: Record<string, unknown>;
  /** Opens the workspace in Restricted Mode. */
  restricted?: boolean;
  viewport?: { width: number; height: number };
  /** Runs this bundled Mocha suite against the checkout, instead of installing isoflux.vsix. */
  suite?: { path: string; onExit: (code: number) => void };
}

/** Needs isoflux.vsix, which `npm run package` writes. */
export async function openWindow(options: WindowOptions): Promise<EditorWindow> {
  const { files = {}, theme = 'dark', restricted, suite, viewport = { width: 1500, height: 900 } } = options;
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'isoflux-')));
  const folder = join(home, 'antennas');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }

  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const settings = { ...QUIET_SETTINGS, 'workbench.colorTheme': THEMES[theme], ...options.settings };
  const server = await serve({ home, settings, restricted, vsix: suite ? undefined : join(ROOT, 'isoflux.vsix') });
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(PATIENCE_MS);

  const remote = (path: string) => `vscode-remote://${server.host}${path}`;
  const payload = Object.keys(files)
    .slice(0, 1)
    .map((name) => ['openFile', remote(join(folder, name))]);
  if (suite) {
    payload.push(['extensionDevelopmentPath', remote(ROOT)], ['extensionTestsPath', remote(suite.path)]);
    // Mocha's report, failures included, comes as `info`. The rest is VS Code missing native modules that it can spare.
    const print = (type: string, args: unknown[]) => type === 'info' && console.log(...args);
    await page.exposeFunction('codeAutomationLog', print);
    await page.exposeFunction('codeAutomationExit', suite.onExit);
  }
  await page.goto(`http://${server.host}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`);

  return new EditorWindow(page, folder, async () => {
    await browser.close();
    await server.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
}

export class EditorWindow {
  constructor(
    readonly page: Page,
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  /** The page of the preview in sight. */
  get preview() {
    return this.page.frameLocator('iframe.webview:visible').frameLocator('#active-frame');
  }

  get statusBar() {
    return this.page.locator('.statusbar-item', { hasText: 'Isoflux:' });
  }

  tab(title: string) {
    return this.page.locator('.tabs-container .tab').filter({ has: this.page.getByText(title, { exact: true }) });
  }

  /** Waits until the status bar says this of the solver. */
  async status(text: string | RegExp) {
    await this.statusBar.filter({ hasText: text }).waitFor();
  }

  /** Waits until the preview in sight is in this state and holds this text. */
  async previewShows(state: 'current' | 'stale' | 'failed', text: string | RegExp = '') {
    await this.preview.locator(`body[data-state="${state}"]`, { hasText: text }).waitFor();
  }

  /** Runs a command by its title in the palette: `Isoflux: Show Preview`. */
  async command(title: string) {
    await this.page.locator('.command-center-center').click();
    await this.choose(title, `>${title}`);
  }

  async openFile(name: string) {
    await this.page.locator('.command-center-center').click();
    await this.choose(name, join(this.folder, name));
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  /** Picks the item with this label from the open quick pick. */
  async choose(label: string | RegExp, filter = String(label)) {
    await this.page.locator('.quick-input-box input').fill(filter);
    const rows = this.page.locator('.quick-input-list .monaco-list-row');
    await rows.locator('.label-name').getByText(label, { exact: true }).first().click();
  }

  /** Answers the input box that shows this prompt. */
  async answer(prompt: string, text: string) {
    await this.page.locator('.quick-input-widget', { hasText: prompt }).waitFor();
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** Answers the save dialog with a file of the workspace. */
  async saveAs(name: string) {
    const input = this.page.locator('.quick-input-box input:visible');
    await until(async () => assert.ok((await input.inputValue()).startsWith(this.folder)));
    await input.fill(join(this.folder, name));
    await this.page.keyboard.press('Enter');
  }

  /** A line in sight, by some of its text. */
  line(text: string) {
    return this.page.locator('.editor-instance .view-line', { hasText: text });
  }

  /** Types over the line in sight that holds `old`, keeping its indentation. */
  async replaceLine(old: string, text: string) {
    await this.line(old).click({ position: { x: 2, y: 5 } });
    await this.page.keyboard.press('End');
    await this.page.keyboard.press('Shift+Home');
    await this.page.keyboard.insertText(text);
    await this.line(text).waitFor();
  }

  async save() {
    await this.page.keyboard.press('ControlOrMeta+S');
  }

  async closeEditors() {
    await this.command('View: Close All Editors');
    await this.page.locator('.tabs-container .tab').first().waitFor({ state: 'detached' });
  }

  /** As a restart does, this ends the extension and the server, and has VS Code restore the window. */
  async reload() {
    // An address that names a file to open would have VS Code open only that.
    await this.page.evaluate(
      (query) => history.replaceState(null, '', query),
      `?${new URLSearchParams({ folder: this.folder })}`,
    );
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
  }

  async screenshot(path: string) {
    await this.page.screenshot({ path });
  }
}
