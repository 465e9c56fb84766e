import { join } from 'node:path';
import { type EditorWindow, openWindow, ROOT, type WindowOptions } from './window';

/** Opens one window for the tests of a `describe`. A test that fails leaves a screenshot in build/. */
export function useWindow(options: WindowOptions, ready: (window: EditorWindow) => unknown): void {
  let window: EditorWindow | undefined;
  before(async () => {
    window = await openWindow(options);
    await ready(window);
  });
  afterEach(async function () {
    const { state, title } = this.currentTest!;
    if (state === 'failed') await window!.screenshot(join(ROOT, `build/failed-${title.replace(/\W+/g, '-')}.png`));
    await window!.closeEditors();
  });
  after(() => window?.close());
}
