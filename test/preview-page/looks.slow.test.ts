import { expect, it } from 'vitest';
import { figuresOf, renderFigureFile } from '../../server/src/figures';
import { renderReviewPage } from '../../server/src/figures/review-page';
import { FAILED_GAIN, madeUpReport } from '../figures/made-up-report';
import { describePage, openPanel } from './panel';
import { THEMES, type Theme } from './themes';

const MARKUP = '</pre></title><b id="bold">R&amp;D</b>]]>';
const plain = madeUpReport();
const awkward = madeUpReport({
  name: MARKUP,
  requirements: [...plain.requirements, FAILED_GAIN, { ...FAILED_GAIN, text: MARKUP, message: MARKUP }],
  findings: [{ code: 'odd', severity: 'warning', at: 'name', message: MARKUP }],
  comparisons: [{ ...plain.comparisons[0], label: MARKUP + '_long'.repeat(30) }],
});

/** The lowest WCAG contrast ratio against the page's background, of the colours that these elements draw in. */
function leastContrast(elements: Element[]) {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  const paper = getComputedStyle(document.body).backgroundColor;
  const luminance = (colour: string) => {
    for (context.fillStyle of [paper, colour]) context.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...context.getImageData(0, 0, 1, 1).data].map(
      (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const ratios = [...new Set(elements.map((element) => getComputedStyle(element).color))].map(
    (colour) => luminance(colour) / luminance(paper),
  );
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

describePage('how the page looks', () => {
  it('shows verdict, margins, pattern and profile together beside an editor', async () => {
    const requirements = [...plain.requirements, ...plain.requirements];
    const panel = await openPanel({ report: madeUpReport({ requirements }), width: 700, height: 760 });
    for (const selector of ['.verdict', '.margins', '[data-label=RHCP]', '[data-label=Reflector]']) {
      const { y, height } = (await panel.page.locator(selector).first().boundingBox())!;
      expect(y + height, selector).toBeLessThan(760);
    }
  });

  it('fits 300 pixels in every tab, with text at its full size, and keeps a spec’s text as text', async () => {
    const panel = await openPanel({ report: awkward, width: 300 });
    expect(await panel.text('tr.requirement:nth-last-child(2) .text')).toBe(MARKUP);
    for (const tab of await panel.page.getByRole('tab').all()) {
      await tab.click();
      const spilling = await panel.page
        .locator('body :is(h1, p, td, dd, button, select, canvas, .legend text, .mark text)')
        .evaluateAll((all) =>
          all
            .filter((one) => one.getBoundingClientRect().right > 300 || one.getBoundingClientRect().left < 0)
            .map((one) => one.outerHTML),
        );
      expect(spilling).toEqual([]);
      expect(await panel.page.locator('#bold').count()).toBe(0);
    }
    await panel.openTab('Overview');
    expect((await panel.plot('pattern').getByText('Angle from nadir').boundingBox())!.height).toBeGreaterThan(11);
  });

  it('follows a change of theme, with every ink legible in each', async () => {
    const panel = await openPanel({ report: awkward });
    const inks = panel.page.locator('[class^=ink-]:not(.ink-grid, .ink-paper), .symbol');
    const words = panel.page
      .locator('h1, h2, p, td, th, [role=tab]')
      .filter({ hasNot: panel.page.locator('[role=img]') });
    for (const theme of Object.keys(THEMES) as Theme[]) {
      await panel.setTheme(theme);
      // WCAG asks 3 of graphics and 4.5 of text; 7 is its enhanced level.
      expect(await inks.evaluateAll(leastContrast), theme).toBeGreaterThan(3);
      expect(await words.evaluateAll(leastContrast), theme).toBeGreaterThan(theme === 'vscode-high-contrast' ? 7 : 4.5);
    }
  });

  it('writes SVG files that an XML parser accepts', async () => {
    const { page } = await openPanel();
    await page.goto('about:blank');
    for (const name of figuresOf(awkward)) {
      const title = await page.evaluate(
        (svg) => {
          const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
          return (
            parsed.querySelector('parsererror, title')?.textContent + (parsed.querySelector('parsererror') ? '!' : '')
          );
        },
        renderFigureFile(awkward, name),
      );
      expect(title).toMatch(new RegExp(`^${MARKUP}: [\\w ]+$`));
    }
  });

  it('writes a review page that stands alone, with the spec as it was written', async () => {
    const panel = await openPanel();
    const specText = `\n// ${MARKUP}\nfrequency:  8 GHz\n`;
    await panel.page.goto('about:blank');
    panel.requests.length = 0;
    await panel.page.setContent(
      renderReviewPage({
        report: awkward,
        specText,
        fileName: MARKUP,
        version: '1.2.3',
        date: '2030-01-02',
        digest: 'c0ffee',
      }),
    );
    expect(await panel.page.locator('pre').textContent()).toBe(specText);
    expect(await panel.page.title()).toBe(`${MARKUP}: design review`);
    expect(await panel.page.locator('#bold, script, link, img').count()).toBe(0);
    expect(panel.requests).toEqual([]);
    expect(await panel.page.locator('figure').count()).toBe(figuresOf(awkward).length);
    expect(await panel.page.locator('tr.requirement').count()).toBe(5);
    expect(await panel.text('body')).toMatch(
      /Isoflux 1\.2\.3.*2 of 5 requirements failed.*method of moments.*left out/,
    );
  });
});
