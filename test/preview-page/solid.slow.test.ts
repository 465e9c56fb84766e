import { expect, it } from 'vitest';
import { madeUpReport } from '../figures/made-up-report';
import { describePage, openPanel, type Panel } from './panel';

/** Counts what is asked of the graphics card. */
function watchWebGl() {
  const counts = { createBuffer: 0, deleteBuffer: 0, drawElements: 0 };
  const prototype = WebGL2RenderingContext.prototype as unknown as Record<string, (...values: unknown[]) => unknown>;
  for (const name of Object.keys(counts) as (keyof typeof counts)[]) {
    const original = prototype[name];
    prototype[name] = function (...values) {
      counts[name]++;
      Object.assign(window, { counts, context: this });
      return original.apply(this, values);
    };
  }
}

const afterFrames = (panel: Panel) =>
  panel.page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    const { counts, context } = window as unknown as {
      counts: Record<string, number>;
      context: WebGL2RenderingContext;
    };
    return {
      draws: counts.drawElements,
      buffers: counts.createBuffer - counts.deleteBuffer,
      isLost: context.isContextLost(),
    };
  });

describePage('the 3D view', () => {
  it('draws on demand, keeps its camera, and frees what it no longer shows', async () => {
    const panel = await openPanel({ report: madeUpReport(), width: 400, height: 500, prepare: watchWebGl });
    const picture = async () => (await panel.page.locator('canvas').screenshot()).toString('base64');
    await panel.openTab('3D');
    const first = await afterFrames(panel);
    expect(first.draws).toBeGreaterThan(3);
    await panel.status('stale');
    await panel.status('current');
    expect(await afterFrames(panel)).toEqual(first);

    await panel.page.locator('canvas').focus();
    const home = await picture();
    await panel.page.keyboard.press('ArrowDown');
    await panel.page.keyboard.press('+');
    const turned = await picture();
    expect(turned === home).toBe(false);
    const { position, target } = (await panel.savedState()).camera;

    for (let save = 0; save < 2; save++) {
      await panel.solved(madeUpReport());
      expect((await afterFrames(panel)).buffers).toBe(first.buffers);
    }
    expect((await picture()) === turned).toBe(true);

    await panel.openTab('Export');
    expect(await afterFrames(panel)).toMatchObject({ buffers: 0, isLost: true });
    await panel.openTab('3D');
    await panel.page.locator('canvas').press('-');
    const distance = (from: number[]) => Math.hypot(...from.map((value, axis) => value - target[axis]));
    expect(distance((await panel.savedState()).camera.position) / distance(position)).toBeCloseTo(1.5, 6);
  });

  it('says so where there is no WebGL, and leaves the other views working', async () => {
    const prepare = () => void (HTMLCanvasElement.prototype.getContext = () => null);
    const panel = await openPanel({ report: madeUpReport(), prepare });
    await panel.openTab('3D');
    expect(await panel.text('#panel')).toContain('needs WebGL 2');
    await panel.openTab('Overview');
    expect(await panel.plot('profile').isVisible()).toBe(true);
  });
});
