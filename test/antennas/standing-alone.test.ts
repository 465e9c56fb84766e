import { describe, expect, it } from 'vitest';
import { assess } from '../../server/src/assessment/assess';
import { proposeRemedies } from '../../server/src/assessment/remedies';
import { reviewSpec } from '../../server/src/assessment/review';
import { parseSpec, placeFinding } from '../../server/src/language';
import { edited } from '../assessment/support';
import { specOf } from '../formats/support';
import { testEngine } from '../support/engine';
import { codesIn, ORBIT, reportOf, valueOf } from './support';

const GUIDE = 'antenna horn { waveguide_diameter: 25 mm; waveguide_length: 30 mm }';
const at8 = (...parts) => ['frequency: 8 GHz', ...parts].join('\n');

describe('the antenna block', () => {
  it('radiates the required hand, which nothing reverses', () => {
    const handOf = (...parts) => specOf(at8(GUIDE, ...parts)).illuminator.hand;
    expect([handOf(), handOf('requirements { polarization: lhcp }')]).toEqual(['rhcp', 'lhcp']);
  });

  it.each([
    ['illuminator ideal { beamwidth: 90 deg }', 'conflicting-blocks'],
    ['reflector flat { distance: 9 cm }', 'conflicting-blocks'],
    ['support struts { count: 3; diameter: 3 mm }', 'conflicting-blocks'],
    ['as_built { ovality: 1 mm }', 'no-effect'],
    ['tolerances { surface_rms: 0.1 mm }', 'no-effect'],
    ['solver { method: huygens }', 'no-effect'],
  ])('beside %s gets %s', (block, code) => expect(codesIn(at8(GUIDE, block))).toEqual([code]));

  it.each([
    ['waveguide_diameter: 20 mm', 'guide-cut-off'],
    ['waveguide_diameter: 30 mm', 'guide-second-mode'],
    ['polarization: lhcp', 'wrong-hand'],
  ])('has its finding on %s, and a fix that clears it', (field, code) => {
    const fields = field.startsWith('wave') ? field : `waveguide_diameter: 25 mm; ${field}`;
    const text = at8(`antenna horn { ${fields} }`, 'requirements { polarization: rhcp }');
    const parsed = parseSpec(text);
    const [finding] = reviewSpec(parsed.spec);
    const { span } = placeFinding(parsed, finding);
    expect([finding.code, text.slice(span.start, span.end)]).toEqual([code, field]);
    expect(codesIn(edited(text, finding.remedies[0].edits))).toEqual([]);
  });

  it('has its finding on an outline that crosses itself', () => {
    const outline = 'outline: [[30, 10], [30, 0], [15, 10]]';
    const text = at8(`antenna horn { waveguide_diameter: 25 mm; unit: mm; ${outline} }`);
    const parsed = parseSpec(text);
    const { code, span } = placeFinding(parsed, reviewSpec(parsed.spec)[0]);
    expect([code, text.slice(span.start, span.end)]).toEqual(['outline-crosses', outline]);
  });
});

describe('an antenna with no reflector', () => {
  it.each([
    // 2(2n + 1), for a field of cosⁿ ψ that is 10 dB down at 60°.
    ['ideal { beamwidth: 120 deg }', 10 * Math.log10(2 * (2 * (0.5 / Math.log10(2)) + 1))],
    // Crossed short dipoles have the directivity 3/2.
    ['dipoles { polarization: lhcp }', 10 * Math.log10(1.5)],
  ])('%s has its closed form at nadir, and no finding', async (block, gain) => {
    const report = await reportOf(at8(`antenna ${block}`, ORBIT));
    expect([valueOf(report, 'nadir_gain'), report.findings]).toEqual([expect.closeTo(gain, 2), []]);
  });

  it('is solved once on each mesh', async () => {
    const engine = testEngine();
    await assess(specOf(at8(GUIDE)), engine, { forFigures: true });
    expect(engine.jobs).toHaveLength(2);
  });

  it("leaves a reflector's metrics unchecked, and offers no reflector as a remedy", async () => {
    const text = at8(GUIDE, 'requirements { blockage < 9 %; edge_taper > 9 dB; spillover < 9 %; peak_gain > 20 dBi }');
    const report = await reportOf(text);
    expect(report.requirements.map(({ status }) => status)).toEqual(['unchecked', 'unchecked', 'unchecked', 'failed']);
    expect(proposeRemedies(specOf(text), report)).toEqual([]);
  });

  it('is as wide and as deep as all its metal, which is drawn facing nadir', async () => {
    const report = await reportOf(at8(GUIDE, 'metal { unit: mm; outline: [[0, 15], [20, 25]] }'));
    expect(['diameter', 'depth'].map((metric) => valueOf(report, metric))).toEqual([
      expect.closeTo(40),
      expect.closeTo(55),
    ]);
    expect(report.illuminator.outlineMm.map(([, z]) => Math.round(z))).toEqual([-30, -30, 0]);
  });

  it('has a return loss that goes with its VSWR, and an XPD that goes with its axial ratio', async () => {
    const lines = 'vswr < 9; return_loss > 1 dB; axial_ratio(50 deg) < 9 dB; xpd(50 deg) > 1 dB';
    const [vswr, loss, axialRatio, xpd] = (await reportOf(at8(GUIDE, `requirements { ${lines} }`))).requirements.map(
      ({ value }) => value,
    );
    const decibelsOf = (ratio) => 20 * Math.log10((ratio + 1) / (ratio - 1));
    expect([loss, xpd]).toEqual([
      expect.closeTo(decibelsOf(vswr), 6),
      expect.closeTo(decibelsOf(10 ** (axialRatio / 20)), 6),
    ]);
  });

  it('has a negative XPD where the other hand leads', async () => {
    // Crossed dipoles radiate the two hands as (1 ± cos θ)².
    const { requirements } = await reportOf(at8('antenna dipoles {}', 'requirements { xpd(0 deg .. 120 deg) > 0 dB }'));
    expect(requirements[0].value).toBeCloseTo(20 * Math.log10(0.5 / 1.5), 2);
  });

  it('leans toward +x with a tilt, its pattern unchanged', async () => {
    const gains =
      'requirements { gain(35 deg) > 0 dBi; gain(45 deg) > 0 dBi; gain(40 deg) < 9 dBi; gain(40 deg) > 0 dBi }';
    const [upright, tilted] = await Promise.all(
      ['', 'as_built { tilt: 5 deg }'].map((errors) =>
        assess(specOf(at8(GUIDE, gains, errors)), testEngine(), { forFigures: true }),
      ),
    );
    const valuesOf = ({ requirements }) => requirements.map(({ value }) => value);
    expect(valuesOf(tilted).slice(2)).toEqual(
      valuesOf(upright)
        .slice(0, 2)
        .map((gain) => expect.closeTo(gain, 1)),
    );
    const [{ rhcpDbi, thetaDeg }] = tilted.azimuthCuts;
    const at40 = rhcpDbi.map((cut) => cut[thetaDeg.indexOf(40)]);
    expect(at40[0]).toBe(Math.max(...at40));
  });
});
