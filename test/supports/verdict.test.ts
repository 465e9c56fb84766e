import { describe, expect, it } from 'vitest';
import { reviewSpec } from '../../server/src/assessment/review';
import { parseSpec } from '../../server/src/language';
import { codesOf, edited, IDEAL, OPTICS, reportOf, requiring, specOf, textOf } from '../assessment/support';
import { HORN, planOf, SMALL_DISH, TUBE } from './support';

const STRUTS = 'support struts { count: 4; diameter: 6 mm }';

describe('the verdict', () => {
  it('takes the worst azimuth, and its error estimate covers the struts', async () => {
    const report = await reportOf(HORN, SMALL_DISH, STRUTS, requiring('gain(60 deg) >= 0 dBi'));
    const [{ thetaDeg, rhcpDbi, spread }] = report.patterns;
    const [at, [verdict]] = [thetaDeg.indexOf(60), report.requirements];
    expect(verdict.value).toBeCloseTo(spread!.minDbi[at], 1);
    expect(verdict.value).toBeLessThan(rhcpDbi[at] - 0.3);
    expect(verdict.uncertainty).toBeGreaterThan(0);
    expect(report.model).toEqual({
      held: ['reflector', 'feed body', '4 struts'],
      leftOut: ['no spacecraft', 'no build errors'],
    });
    expect(report.parts).toHaveLength(4);
  });

  it('by physical optics leaves unchecked what a support could change, and no more', async () => {
    const report = await reportOf(HORN, SMALL_DISH, TUBE, OPTICS, requiring('peak_gain > 0 dBi', 'blockage <= 20 %'));
    expect(report.requirements.map(({ status }) => status)).toEqual(['unchecked', 'met']);
    expect(report.findings).toContainEqual(expect.objectContaining({ code: 'parts-not-modelled', at: 'support[0]' }));
    expect(report.model.leftOut).toContain('no shell');
  });

  it('is about the reflector as it is built', async () => {
    const report = await reportOf(HORN, SMALL_DISH, 'as_built { scale: 1 % }', requiring('diameter <= 243 mm'));
    expect(report.requirements[0]).toMatchObject({ status: 'failed', value: expect.closeTo(242 * 1.01, 6) });
  });

  it.each([HORN, IDEAL])(
    'says that nothing holds the feed, and each fix adds a support that fits: %s',
    async (feed) => {
      const { findings, model } = await reportOf(feed, SMALL_DISH);
      expect(model.leftOut).toContain('no support');
      const { remedies } = findings.find(({ code }) => code === 'no-support')!;
      expect(remedies).toHaveLength(3);
      for (const { edits } of remedies!) {
        const text = edited(textOf(feed, SMALL_DISH), edits);
        expect(codesOf(reviewSpec(parseSpec(text).spec!))).toEqual([]);
        const { sheets, rods } = (await planOf(text)).antenna.parts;
        expect(sheets.length + rods.length).toBe(2);
      }
    },
  );
});

describe('parts that cannot be built or solved', () => {
  const metal = (outline: string) => `metal "deck" { unit: mm; outline: ${outline} }`;

  it.each([
    ['a deck through the reflector', [metal('[[0, -8], [150, -8]]')], 'parts-touch', 'metal[0]'],
    ['a cap through the feed', [metal('[[0, 75], [40, 75]]')], 'parts-touch', 'metal[0]'],
    ['a shroud through the struts', [STRUTS, metal('[[70, 10], [70, 90]]')], 'parts-touch', 'support[0]'],
    ['struts on struts', [STRUTS, STRUTS], 'parts-touch', 'support[1]'],
    ['a shell on a shell', [TUBE, TUBE], 'parts-touch', 'support[1]'],
    ['struts that crowd the axis', ['support struts { count: 12; diameter: 12 mm }'], 'parts-touch', 'support[0]'],
    [
      'a shell through the horn',
      ['support shell { wall: 0.5 mm; permittivity: 3; foot_radius: 15 mm }'],
      'parts-touch',
      'support[0]',
    ],
    [
      'a foot past the rim',
      [STRUTS.replace('}', '; foot_radius: 13 cm }')],
      'support-misses-reflector',
      'support[0].foot_radius',
    ],
    ['gaps that leave no strut', [STRUTS.replace('}', '; gap: 9 cm }')], 'part-has-no-length', 'support[0]'],
    [
      'an outline that crosses itself',
      [metal('[[130, -60], [170, -90], [170, -60], [130, -90]]')],
      'outline-crosses-itself',
      'metal[0].outline',
    ],
    ['a feed shifted into the reflector', ['as_built { shift_z: -60 mm }'], 'parts-touch', 'as_built'],
  ])('%s', async (_, parts, code, at) => {
    await expect(planOf(HORN, SMALL_DISH, ...parts)).rejects.toMatchObject({ finding: { code, at } });
  });

  it('a support on a feed of no size', async () => {
    await expect(planOf('illuminator ideal { beamwidth: 110 deg }', STRUTS)).rejects.toMatchObject({
      finding: { code: 'support-top-undefined', at: 'support[0]' },
    });
  });

  it.each([
    ['support shell { wall: 3 mm; permittivity: 4.3 }', 'wall-too-thick', 'support[0].wall'],
    ['support struts { count: 3; diameter: 4 mm; wall: 1.5 mm; permittivity: 2 }', 'wall-too-thick', 'support[0].wall'],
    [STRUTS.replace('}', '; gap: 0.5 mm }'), 'strut-gap-narrow', 'support[0].gap'],
    ['metal { unit: m; outline: [[0, -1], [40, -1]] }', 'metal-too-large', 'metal[0].outline'],
    ['as_built { shift_x: 2 cm }', 'build-error-too-large', 'as_built.shift_x'],
  ])('%s, while it is typed', (part, code, at) => {
    expect(reviewSpec(specOf(HORN, SMALL_DISH, part))).toMatchObject([{ code, at }]);
  });
});
