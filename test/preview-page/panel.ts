/** The built page in Chromium, in the extension's own HTML and content security policy, with this file as VS Code. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium, type Browser, type BrowserContext, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, vi } from 'vitest';
import { loadPage } from '../../client/src/preview/page';
import type { FromPreview, SolverStatus, ToPreview } from '../../server/src/model/protocol';
import type { Report } from '../../server/src/model/report';
import { findChromium } from '../editor/support/chromium';
import { THEMES, type Theme } from './themes';

vi.mock('vscode', () => ({ Uri: { joinPath: (...parts: string[]) => parts.join('/') } }));

export const URI = 'file:///antennas/downlink.isoflux';

function chromiumPath() {
  try {
    return findChromium();
  } catch (error) {
    if (process.env.ISOFLUX_REQUIRE_TOOLS === '1') throw error;
    console.warn(`Skipping the preview page's tests. ${(error as Error).message}`);
    return undefined;
  }
}

const server = createServer(({ url = '/' }, response) => {
  const webview = { html: '', asWebviewUri: (path: string) => path };
  loadPage(webview as never, '' as never);
  const isBundle = url.startsWith('/dist/');
  response.setHeader('Content-Type', !isBundle ? 'text/html' : url.endsWith('.css') ? 'text/css' : 'text/javascript');
  response.end(isBundle ? readFileSync(join(__dirname, '../..', url)) : webview.html);
});

let browser: Browser;
/** Shared, which is quicker. Session storage is each page's own. */
let context: BrowserContext;
const panels: Panel[] = [];

/** Every test in it also fails on an error in the page or a breach of the policy. */
export function describePage(name: string, tests: () => void) {
  const executablePath = chromiumPath();
  describe.skipIf(!executablePath)(name, () => {
    beforeAll(async () => {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const offline = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';
      browser = await chromium.launch({
        executablePath,
        args: ['--disable-quic', '--disable-background-networking', offline],
      });
      context = await browser.newContext();
    });
    afterEach(async () => {
      const closing = panels.splice(0);
      await Promise.all(closing.map(({ page }) => page.close()));
      expect(closing.flatMap(({ errors }) => errors)).toEqual([]);
    });
    afterAll(async () => {
      await browser.close();
      server.close();
    });
    tests();
  });
}

interface Options {
  report?: Report;
  width?: number;
  height?: number;
  theme?: Theme;
  /** Runs in the page before its script. */
  prepare?: () => void;
}

export async function openPanel({ report, width = 620, height = 800, theme = 'vscode-dark', prepare }: Options = {}) {
  const panel = new Panel(await context.newPage(), theme);
  await panel.page.setViewportSize({ width, height });
  panels.push(panel);
  await panel.page.addInitScript(() => {
    const posted: unknown[] = [];
    const api = {
      postMessage: (message: unknown) => posted.push(message),
      getState: () => JSON.parse(sessionStorage.getItem('state') ?? 'null') ?? undefined,
      setState: (state: unknown) => sessionStorage.setItem('state', JSON.stringify(state)),
    };
    Object.assign(window, { posted, acquireVsCodeApi: () => api });
  });
  if (prepare) await panel.page.addInitScript(prepare);
  await panel.load();
  if (report) await panel.solved(report);
  return panel;
}

export class Panel {
  readonly errors: string[] = [];
  readonly requests: string[] = [];
  private version = 0;

  constructor(
    readonly page: Page,
    private theme: Theme,
  ) {
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('request', (request) => this.requests.push(new URL(request.url()).pathname));
    page.on('websocket', (socket) => this.requests.push(socket.url()));
  }

  /** Again, it is a reload: only the saved state is left. */
  async load() {
    await this.page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await this.setTheme(this.theme);
    await expect.poll(() => this.posted(), { timeout: 30_000 }).toEqual([{ type: 'ready' }]);
    await this.send({ type: 'document', uri: URI, title: 'downlink.isoflux' });
  }

  async setTheme(theme: Theme) {
    this.theme = theme;
    await this.page.evaluate(
      ([name, variables]) => {
        for (const [variable, value] of variables) document.documentElement.style.setProperty(variable, value);
        document.body.className = document.body.dataset.vscodeThemeKind = name;
      },
      [theme, Object.entries(THEMES[theme])] as const,
    );
  }

  async send(...messages: ToPreview[]) {
    await this.page.evaluate(async (json) => {
      for (const message of JSON.parse(json)) window.postMessage(message, '*');
      await new Promise(
        (done) => (addEventListener('message', ({ data }) => data === 'last' && done(0)), postMessage('last', '*')),
      );
    }, JSON.stringify(messages));
  }

  status(state: SolverStatus['state'], more: Partial<SolverStatus> = {}) {
    return this.send({ type: 'status', status: { uri: URI, state, ...more } });
  }

  result(report: Report, version = ++this.version) {
    return this.send({ type: 'result', solved: { uri: URI, version, report } });
  }

  /** All that a save brings. */
  async solved(report: Report) {
    await this.status('solving');
    await this.result(report);
    await this.status('current');
  }

  posted() {
    return this.page.evaluate(() => (window as unknown as { posted: FromPreview[] }).posted);
  }

  savedState() {
    return this.page.evaluate(() => JSON.parse(sessionStorage.getItem('state')!));
  }

  text(selector: string) {
    return this.page
      .locator(selector)
      .first()
      .innerText()
      .then((text) => text.replace(/\s+/g, ' ').trim());
  }

  openTab(name: string) {
    return this.page.getByRole('tab', { name }).click();
  }

  plot(figure: string) {
    return this.page.locator(`figure[data-figure="${figure}"] .plot > svg`).first();
  }

  /** The numbers along both axes. */
  ticks(figure: string) {
    return this.plot(figure).locator('.grid text').allTextContents();
  }
}
