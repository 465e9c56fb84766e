/** Tables as measuring ranges write them. The expected values are those of the closed forms that fill them. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inspectPatternFile } from '../../server/src/formats/inspect';
import { readPatternFile } from '../../server/src/formats/read-pattern';
import { magnitude, phase } from '../../server/src/numeric/complex';
import { bytes, decibels, DIRECTIVITY_DBI, feed, range, shape } from './feed';
import { illuminatorFrom, refusal } from './support';

const text = (...lines) => `${lines.flat(3).join('\n')}\n`;
const read = (content, hints = {}) => readPatternFile(bytes(content), hints);
const inspect = (content, hints = {}) => inspectPatternFile(bytes(content), hints);
const row = (...cells) => cells.flat().join();
const grid = (thetas, phis) => phis.flatMap((phi) => thetas.map((theta) => [theta, phi]));
const SPHERE = grid(range(0, 180, 10), range(0, 330, 30));
const levelAndPhase = (value) => [decibels(magnitude(value) ** 2), ((phase(value) * 180) / Math.PI).toFixed(3)];
/** A conical beam, with a floor behind it. */
const cone = (theta) =>
  Number(Math.max(8 - ((Math.abs(theta) - 55) / (Math.abs(theta) < 55 ? 20 : 6)) ** 2, -30).toFixed(3));

/** Each direction's level in dB, of the total or of a hand. */
function levelsByDirection({ theta, phi, power, hands }, hand = undefined) {
  const levels = hand ? hands[hand] : power;
  return Object.fromEntries([...theta].map((angle, i) => [`${angle} ${phi[i] % 360}`, 10 * Math.log10(levels[i])]));
}

function expectLevels(pattern, directions, levelAt, hand = undefined) {
  const expected = directions.map(([theta, phi]) => [`${theta} ${phi}`, expect.closeTo(levelAt(theta, phi), 2)]);
  expect(levelsByDirection(pattern, hand)).toEqual(Object.fromEntries(expected));
}

describe('a pattern is as it was, whatever', () => {
  const levelOf = {
    rhcp: (theta, phi) => cone(theta) + Math.sin((theta * Math.PI) / 180) * Math.cos((phi * Math.PI) / 180),
    lhcp: (theta) => cone(theta + 9) - 17,
  };
  const UNITS = [
    ['Gain (dBi)', (dbi) => dbi],
    ['Gain (dBd)', (dbi) => dbi - 2.15],
    ['Gain (linear)', (dbi) => 10 ** (dbi / 10)],
    ['Attenuation (dB)', (dbi) => -dbi],
    ['Power (mW)', (dbi) => 1000 * 10 ** (dbi / 10)],
    ['Field (mV)', (dbi) => 1000 * 10 ** (dbi / 20)],
  ];
  const saving = fc.record({
    step: fc.constantFrom(2, 2.5, 3, 5, 7.5),
    phis: fc.constantFrom([0], [90], [0, 90], [0, 45, 90, 135], range(0, 150, 30)),
    jitter: fc.constantFrom(0, 0.02, 0.1, 0.25),
    unit: fc.constantFrom(...UNITS),
    inRadians: fc.boolean(),
    layout: fc.constantFrom('shuffled', 'backward', 'blocks', 'labelled blocks', 'interleaved'),
    noise: fc.noShrink(fc.integer({ min: 1, max: 2 ** 30 })),
  });

  test('the jitter, the order of rows, the blocks and the units', () => {
    fc.assert(
      fc.property(saving, ({ step, phis, jitter, unit: [heading, convert], inRadians, layout, noise }) => {
        const random = () => (noise = (noise * 48271) % 2147483647) / 2147483647;
        const reading = (angle) => angle + jitter * (2 * random() - 1);
        const angle = (degrees) => (inRadians ? ((degrees * Math.PI) / 180).toFixed(5) : degrees.toFixed(2));
        const directions = grid(range(-90, 90, step), phis);
        const cells = (hand) =>
          directions.map(([theta, phi]) => [
            angle(reading(theta)),
            angle((reading(phi) + 360) % 360),
            convert(levelOf[hand](theta, phi)),
          ]);
        const header = row(
          ['Theta', 'Phi'].map((name) => `${name} (${inRadians ? 'rad' : 'deg'})`),
          heading,
        );
        const [right, left] = ['RHCP', 'LHCP'].map((hand) => cells(hand.toLowerCase()).map((one) => row(one, hand)));
        const rows = {
          shuffled: [...right, ...left]
            .map((line) => [random(), line])
            .sort(([a], [b]) => a - b)
            .map(([, line]) => line),
          backward: [...right, ...left].reverse(),
          blocks: [right, '', `${header},Pol`, left],
          interleaved: right.map((line, i) => [line, left[i]]),
        }[layout];
        const content = rows
          ? text(`${header},Pol`, rows)
          : text(['rhcp', 'lhcp'].map((hand) => [`Polarization: ${hand}`, header, cells(hand).map((one) => row(one))]));
        const { patterns } = read(content);
        expect(patterns).toHaveLength(1);
        for (const hand of ['rhcp', 'lhcp']) expectLevels(patterns[0], directions, levelOf[hand], hand);
      }),
      { seed: 15, numRuns: 60 },
    );
  });
});

describe('angles that were meant so are kept', () => {
  test.each([
    ['finer steps near the axis', [0, 0.25, 0.5, 0.75, ...range(5, 90, 5)]],
    ['one extra angle', [...range(0, 45, 5), 45.2, ...range(50, 90, 5)]],
    ['uneven ones', [0, 3.1, 4.4, 9.9, 17.3, 20.2, 31.7, 38.5, 52.6, 55.1, 71.9]],
    ['a narrow beam', range(0, 40, 1).map((index) => index / 100)],
  ])('%s', (_, angles) => {
    const { patterns, notes } = read(
      text(
        'theta (deg),gain (dBi)',
        angles.map((theta) => row(theta, cone(theta))),
      ),
    );
    expect([...patterns[0].theta]).toEqual(angles);
    expect(notes).toEqual([]);
  });
});

describe('two linear probes give the hand', () => {
  const source = feed('elliptical');
  const rows = (basis, pick) =>
    SPHERE.map(([theta, phi]) => row(theta, phi, pick(source(theta, phi)[basis].map(levelAndPhase))));
  const blocks = (names, basis = 'spherical') =>
    names.map((name, probe) => rows(basis, (pair) => pair[probe]).map((line) => `${name},${line}`));
  const VH = 'Theta,Phi,V-pol Amp (dB),V-pol Phase (deg),H-pol Amp (dB),H-pol Phase (deg)';

  test.each([
    [
      'V along θ',
      text(
        VH,
        rows('spherical', (pair) => pair.flat()),
      ),
    ],
    [
      'H along θ',
      text(
        VH,
        rows('spherical', (pair) => pair.reverse().flat()),
      ),
    ],
    [
      "H and V as Ludwig's x and y",
      text(
        VH,
        rows('ludwig', (pair) => pair.reverse().flat()),
      ),
    ],
    ['a block for each probe angle', text('Pol. Axis,Step Axis,Scan Axis,Magnitude,Phase', blocks([0, 90]))],
    ['a probe that turns with φ', text('Probe angle,Theta,Phi,Amp dB,Phase deg', blocks([0, 90], 'ludwig'))],
    ['a word for each', text('Component,Theta,Phi,Amp dB,Phase deg', blocks(['E-theta', 'E-phi']))],
    ['named in the spec', text(blocks([0, 90])), { columns: ['polarization', 'theta', 'phi', 'level', 'phase'] }],
    [
      'columns named in the spec',
      text(rows('spherical', (pair) => pair.flat())),
      { columns: ['theta', 'phi', 'e_theta', 'e_theta_phase', 'e_phi', 'e_phi_phase'] },
    ],
  ])('%s', (_, content, hints = {}) => {
    expect(inspect(content, hints).patterns).toMatchObject([
      {
        polarization: 'lhcp',
        samples: SPHERE.length,
        peak_dbi: expect.closeTo(DIRECTIVITY_DBI, 2),
        axial_ratio_db: expect.closeTo(2.5, 1),
        theta_range_deg: [0, 180],
      },
    ]);
  });

  test('with a note where one cut cannot show which is which', () => {
    expect(read(text(VH, rows('spherical', (pair) => pair.flat()).slice(0, 19))).notes).toEqual([
      expect.stringContaining('other hand'),
    ]);
  });
});

describe('a matrix', () => {
  const levelAt = (theta, phi) =>
    Number((cone(theta) + Math.sin((theta * Math.PI) / 180) * Math.cos((phi * Math.PI) / 180)).toFixed(3));
  const [thetas, phis] = [range(0, 180, 10), range(0, 330, 30)];
  const byTheta = thetas.map((theta) =>
    row(
      theta,
      phis.map((phi) => levelAt(theta, phi)),
    ),
  );
  const byPhi = (offset = 0) =>
    phis.map((phi) =>
      row(
        phi,
        thetas.map((theta) => levelAt(theta, phi) + offset),
      ),
    );
  const emquest = (name, offset) => [
    `${name},Frequency  (MHz)`,
    row('', 8000, 'Theta Angle  (degree)', thetas),
    row(
      '',
      '',
      'Phi Angle  (degree)',
      thetas.map(() => 'Power  (dBm)'),
    ),
    byPhi(offset).map((line) => `,,${line}`),
  ];

  test.each([
    ['with θ down its side', text(row('theta\\phi', phis), byTheta)],
    ['with θ along its top', text(row('Phi (deg) / Theta (deg)', thetas), byPhi())],
    ['with an empty corner', text('Gain (dBi)', row('', thetas), byPhi())],
    ['with semicolons and decimal commas', text(row('θ\\φ', phis), byTheta).replaceAll(',', ';').replaceAll('.', ',')],
    ['of EMQuest', text('Polarization', emquest('Total', 0))],
    [
      'of EMQuest, one for each probe',
      text('Polarization', emquest('Horizontal', -3.0103), emquest('Vertical', -3.0103)),
    ],
  ])('%s', (_, content) => {
    expectLevels(read(content).patterns[0], SPHERE, levelAt);
  });

  test("reads EMQuest's frequency as it reads any cell", () => {
    const at = (frequency) => text('Polarization', emquest('Total', 0)).replace(',8000,', `,${frequency},`);
    for (const written of ['8000', '"8,000"', '8 000']) expect(read(at(written)).patterns[0].frequency).toBe(8e9);
    expect(refusal(() => read(at('#DIV/0!'))).line).toBe(3);
  });

  test('takes its decimal mark from the rows, whatever points a title or a grouped frequency has', () => {
    const german = text('Polarization', emquest('Total', 0)).replaceAll(',', ';').replaceAll('.', ',');
    for (const content of [german.replace(';8000;', ';8.000;'), `Gemessen am 21.12.2026\n${german}`]) {
      const [pattern] = read(content).patterns;
      expect(pattern.frequency).toBe(8e9);
      expectLevels(pattern, SPHERE, levelAt);
    }
  });

  test('names the line of a damaged cell', () => {
    expect(
      refusal(() => read(text(row('theta\\phi', phis), byTheta.with(4, byTheta[4].replace(/,[^,]*$/, ',#REF!'))))).line,
    ).toBe(6);
  });
});

describe('an elevation', () => {
  const cut = (angles, thetaOf) =>
    text(
      'Elevation (deg),Gain (dBi)',
      angles.map((angle) => row(angle, cone(thetaOf(angle)))),
    );

  test.each([
    ['from pole to pole', range(-90, 90, 5), (angle) => 90 - angle],
    ['above the horizon', range(0, 90, 5), (angle) => 90 - angle],
    ['over the top', range(0, 180, 5), (angle) => 90 - angle],
    ['with the axis straight down', range(-90, 90, 5), (angle) => 90 + angle],
    ['through the axis at 0°', range(-90, 90, 5), (angle) => angle],
  ])('%s', (_, angles, thetaOf) => {
    const { patterns, notes } = read(cut(angles, thetaOf));
    expectLevels(
      patterns[0],
      angles.map((angle) => [thetaOf(angle), 0]),
      cone,
    );
    expect(notes).toEqual([expect.stringContaining('Elevation')]);
  });

  test('with an azimuth', () => {
    const content = text(
      'Azimuth,Elevation,Gain (dBi)',
      SPHERE.map(([theta, phi]) => row(phi, 90 - theta, cone(theta))),
    );
    expectLevels(read(content).patterns[0], SPHERE, cone);
  });

  test('that may start at either end is asked about', () => {
    const content = cut(range(0, 90, 5), (angle) => 10 + angle / 2);
    expect(refusal(() => read(content))).toMatchObject({ field: 'columns' });
    expect(read(content, { columns: ['elevation', 'level'] }).patterns[0].theta[0]).toBe(90);
  });
});

describe('nothing is used or dropped in silence', () => {
  const angles = range(0, 90, 5);
  const rows = angles.map((theta) => row(theta, cone(theta)));
  const HEADER = 'Angle (deg),Gain (dBi)';

  test.each([-999, -9999, -999.9, -99.99, 999, 9.91e37, -200])('the placeholder %d', (value) => {
    const { patterns, notes } = read(text(HEADER, rows.with(8, row(40, value))));
    expectLevels(patterns[0], grid(angles.toSpliced(8, 1), [0]), cone);
    expect(notes[0]).toContain(String(value));
  });

  test.each([
    [
      'a column of discrimination',
      text(
        `${HEADER},Cross-pol discrimination (dB)`,
        rows.map((line, i) => row(line, 30 - (i * i) / 20)),
      ),
      /discrimination/,
    ],
    [
      'a column of words',
      text(
        `${HEADER},Status`,
        rows.map((line, i) => row(line, i === 3 ? 'overload' : 'ok')),
      ),
      /Status/,
    ],
    ['a strange heading', text('Angle (deg),Foo (dB)', rows), /Foo/],
    ['a line between the rows', text(HEADER, rows.toSpliced(5, 0, 'receiver unlocked')), /Line 7, "receiver unlocked"/],
  ])('%s is noted', (_, content, note) => {
    const { patterns, notes } = read(content);
    expectLevels(patterns[0], grid(angles, [0]), cone);
    expect(notes).toEqual([expect.stringMatching(note)]);
  });

  test.each([
    ['a failed formula in the first row', text(HEADER, rows.with(0, '#DIV/0!,0')), { line: 2 }],
    ['a failed formula in the last row', text(HEADER, rows, '#REF!,#REF!'), { line: 21 }],
    ['a word in the first row', text(HEADER, rows.with(0, 'n.m.,0.4')), { line: 2 }],
    ['other decibels', text('Angle (deg),Gain (dBq)', rows), { field: 'level_unit' }],
    ['other angles', text('Angle (gon),Gain (dBi)', rows), { field: 'angle_unit' }],
    [
      'a strange polarisation',
      text(
        `${HEADER},Pol`,
        ['RHCP', 'slant'].map((pol) => rows.map((line) => row(line, pol))),
      ),
      { line: 21 },
    ],
    [
      'two cuts or two polarisations',
      text(
        'Angle,Horizontal (dBi),Vertical (dBi)',
        rows.map((line) => row(line, -3)),
      ),
      { field: 'columns' },
    ],
    [
      'a second sweep at other angles',
      text(
        HEADER,
        [0, 1].map((sweep) =>
          angles.map((theta, i) => row(theta + 2 * Math.sin(i * i + sweep), cone(theta) - 15 * sweep)),
        ),
      ),
      { field: 'columns' },
    ],
  ])('%s is refused', (_, content, expected) => {
    expect(refusal(() => read(content))).toMatchObject(expected);
  });
});

test('units may stand in columns of their own', () => {
  const header =
    'Messwert;Einheit Messwert;Position Drehscheibe;Position Positionierer;Polarisation;Messfrequenz;Einheit';
  const content = text(
    header,
    range(0, 90, 2).map((theta) => `${cone(theta) + 40};dBm;${theta};0.0;PH;8.0;GHz`),
  );
  expect(inspect(content).patterns).toMatchObject([
    { samples: 46, theta_range_deg: [0, 90], frequency_hz: 8e9, calibrated: false },
  ]);
});

test('a column of words may name the cuts', () => {
  const cuts = Object.entries({ E: 0, H: 90 }).map(([plane, phi]) =>
    range(0, 90, 5).map((theta) => row(plane, theta, cone(theta) - phi / 30)),
  );
  const { patterns, notes } = read(text('Plane,Angle (deg),Gain (dBi)', cuts));
  expectLevels(patterns[0], grid(range(0, 90, 5), [0, 90]), (theta, phi) => cone(theta) - phi / 30);
  expect(notes).toEqual([]);
});

test('a sample exactly 10 dB down is the edge of the beam', async () => {
  const rows = range(0, 85, 5).map((theta) => row(theta, (12 - 10 * (theta / 55) ** 2).toFixed(2)));
  const { tenDbAngle } = await illuminatorFrom(text('theta_deg,level_db', rows));
  expect((tenDbAngle * 180) / Math.PI).toBeCloseTo(55, 3);
});

test('a beam along −z is turned round, and keeps its hand', () => {
  // The mirror image in z = 0 of a right-hand beam is a left-hand one, with Eθ reversed.
  const rows = SPHERE.map(([theta, phi]) => {
    const [eTheta, ePhi] = feed('rhcp', { taper: shape })(180 - theta, phi).spherical;
    return row(theta, phi, -eTheta.re, -eTheta.im, ePhi.re, ePhi.im);
  });
  const content = text('theta,phi,re(Etheta),im(Etheta),re(Ephi),im(Ephi)', rows);
  expect(inspect(content).patterns).toMatchObject([{ peak_theta_deg: 180, polarization: 'lhcp' }]);
  expect(inspect(content, { beamAlong: 'minus_z' }).patterns).toMatchObject([
    { peak_theta_deg: 0, polarization: 'lhcp' },
  ]);
});
