import { describe, expect, it } from 'vitest';
import { reviewSpec } from '../../server/src/assessment/review';
import { parseSpec } from '../../server/src/language';

function findingsOf(feed: string, band = 'frequency: 8.2 GHz; bandwidth: 375 MHz') {
  const { spec, diagnostics } = parseSpec(
    `${band}\nilluminator ${feed}\nreflector flat { distance: 20 cm; diameter: 30 cm }`,
  );
  expect(diagnostics).toEqual([]);
  return reviewSpec(spec);
}
const horn = (fields: string) => `horn { waveguide_diameter: 26 mm; waveguide_length: 50 mm; ${fields} }`;

describe("a horn's guide", () => {
  it.each([
    [20, 'error', 'guide-cut-off', '8.7849 GHz'],
    [22, 'error', 'guide-cut-off', 'only just above'],
    [30, 'warning', 'guide-second-mode', '7.6495 GHz'],
    [45, 'error', 'guide-overmoded', 'TM11'],
  ])('of %s mm gets the %s %s, and a cure that holds', (diameter, severity, code, words) => {
    const [finding, ...rest] = findingsOf(`horn { waveguide_diameter: ${diameter} mm }`);
    expect(rest).toEqual([]);
    expect(finding).toMatchObject({ severity, code, at: 'illuminator.waveguide_diameter' });
    expect(finding.message).toContain(words);
    expect(findingsOf(`horn { waveguide_diameter: ${finding.remedies[0].edits[0].value} }`)).toEqual([]);
  });

  it('is offered no cure over a band that no guide carries in one mode', () => {
    const [finding] = findingsOf('horn { waveguide_diameter: 26 mm }', 'frequency: 8 GHz; bandwidth: 3 GHz');
    expect(finding.message).toContain('No round guide');
    expect(finding.remedies).toBeUndefined();
  });

  it('must be as long as it is wide', () => {
    expect(findingsOf('horn { waveguide_diameter: 26 mm; waveguide_length: 26 mm }')).toEqual([]);
    expect(findingsOf('horn { waveguide_diameter: 26 mm; waveguide_length: 25 mm }')).toMatchObject([
      { code: 'guide-too-short', at: 'illuminator.waveguide_length' },
    ]);
  });
});

describe("a horn's outline", () => {
  it.each([
    ['a cone', '[[22, 15]]'],
    ['one that starts at the mouth', '[[13, 0], [22, 15]]'],
    ['an iris', '[[10, 0]]'],
    ['a closed body', '[[14, 0], [14, -9], [20, -9], [20, -52], [0, -52]]'],
  ])('may be %s', (_name, outline) => {
    expect(findingsOf(horn(`unit: mm; outline: ${outline}`))).toEqual([]);
  });

  it.each([
    ['[[30, 10], [30, 0], [13, 10]]', 'outline-crosses', 'rho = 21.5 mm, z = 5 mm'],
    ['[[20, 0], [20, -20], [13, -20]]', 'outline-crosses', 'rho = 13 mm, z = -20 mm'],
    ['[[13, -10]]', 'outline-crosses', 'rho = 13 mm'],
    ['[[8, -10]]', 'outline-in-guide', 'enters the guide'],
    ['[[20, 10], [0, 20]]', 'outline-meets-axis', 'seals the guide'],
    ['[[20, 0], [20, -60], [0, -60], [20, -70]]', 'outline-meets-axis', 'pinches'],
  ])('%s is refused as %s', (outline, code, words) => {
    const findings = findingsOf(horn(`unit: mm; outline: ${outline}`));
    expect(findings).toMatchObject([{ severity: 'error', code, at: 'illuminator.outline' }]);
    expect(findings[0].message).toContain(words);
  });
});

it("a quadrifilar's arms touch at a pitch at which one helix is clear, and it need not be a wavelength round", () => {
  const fields = (pitch) =>
    `{ turns: 2; helix_diameter: 12 mm; wire_diameter: 1 mm; pitch_angle: ${pitch} deg; cavity_diameter: 4 cm }`;
  expect(findingsOf(`helix ${fields(5)}`)).toEqual([]);
  expect(findingsOf(`quadrifilar ${fields(5)}`)).toMatchObject([{ code: 'helix-turns-touch' }]);
  expect(findingsOf(`quadrifilar ${fields(50)}`, 'frequency: 4 GHz')).toEqual([]);
});
