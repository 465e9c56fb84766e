/** A feed with a closed form, and its pattern as each program would save it. */
import { add, complex, magnitude, multiply, phase, polar, scale, timesJ } from '../../server/src/numeric/complex';

const RAD = Math.PI / 180;
export const bytes = (text) => new TextEncoder().encode(text);
export const range = (first, last, step) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, index) => first + index * step);

/** cos^8(θ/2) in both planes has the directivity 2 / ∫ cos^16(θ/2) sin θ dθ = 9. */
export const DIRECTIVITY_DBI = 10 * Math.log10(9);
export const shape = (theta) => 3 * Math.cos((theta * RAD) / 2) ** 8;

/** The x and y of the field on the axis, with exp(+jωt): in a left-hand wave, y leads x. */
export const POLARIZATIONS = {
  lhcp: [complex(Math.SQRT1_2), complex(0, Math.SQRT1_2)],
  rhcp: [complex(Math.SQRT1_2), complex(0, -Math.SQRT1_2)],
  linear: [complex(1), complex(0)],
  /** Left-handed, with an axial ratio of 0.8 / 0.6, or 2.5 dB. */
  elliptical: [complex(0.8), complex(0, 0.6)],
};

/** (θ, φ) in degrees → the field in every basis; squared, it is gain. The source sits `offset` wavelengths up z. */
export function feed(polarization = 'lhcp', { offset = 0, taper = shape } = {}) {
  return (theta, phi) => {
    const common = polar(taper(theta, phi), 2 * Math.PI * offset * Math.cos(theta * RAD));
    const [x, y] = POLARIZATIONS[polarization].map((part) => multiply(part, common));
    const [cos, sin] = [Math.cos(phi * RAD), Math.sin(phi * RAD)];
    const [eTheta, ePhi] = [add(scale(x, cos), scale(y, sin)), add(scale(x, -sin), scale(y, cos))];
    const hands = (a, b) => [1, -1].map((sign) => scale(add(a, timesJ(b, sign)), Math.SQRT1_2));
    return { ludwig: [x, y], spherical: [eTheta, ePhi], circular: hands(eTheta, ePhi), ludwigCircular: hands(x, y) };
  };
}

export const GRID = { thetas: range(0, 180, 5), phis: range(0, 330, 30) };
export const SIGNED_GRID = { thetas: range(-180, 175, 5), phis: range(-90, 90, 30) };
const directions = ({ thetas, phis }) => phis.flatMap((phi) => thetas.map((theta) => [theta, phi]));
const parts = (pair, factor = 1) => pair.flatMap(({ re, im }) => [re, im].map((v) => (v * factor).toExponential(7)));
const gain = (pair) => pair.reduce((sum, value) => sum + magnitude(value) ** 2, 0);
export const decibels = (power) => (10 * Math.log10(Math.max(power, 1e-20))).toFixed(4);
const phaseDeg = (value) => (phase(value) / RAD).toFixed(3);
/** r·E in peak volts for a gain of 1. */
const volts = (watts) => Math.sqrt((376.73 * watts) / (2 * Math.PI));
const text = (lines) => `${lines.flat(3).join('\n')}\n`;

export function cutFile(source, { thetas, phis } = GRID, { icomp = 1, title = 'Field data in cuts', extra = '' } = {}) {
  const basis = ['spherical', 'ludwigCircular', 'ludwig'][icomp - 1];
  return text(
    phis.map((phi) => [
      title,
      `${thetas[0]} ${thetas[1] - thetas[0]} ${thetas.length} ${phi} ${icomp} 1 ${extra ? 3 : 2}`,
      thetas.map((theta) => parts(source(theta, phi)[basis]).join(' ') + extra),
    ]),
  );
}

/** As GRASP has it: on the axis, the components of φ = 0 at every φ. */
export function conicalCutFile(source, { thetas, phis } = GRID) {
  const row = (theta, phi) => parts(source(theta, theta === 0 ? 0 : phi).spherical).join(' ');
  return text(thetas.map((theta) => ['', `0 30 ${phis.length} ${theta} 1 2 2`, phis.map((phi) => row(theta, phi))]));
}

/** `sources` maps each frequency to its feed. */
export function ffsFile(sources, { thetas } = GRID, acceptedAndFed = ['0.4', '0.4']) {
  const grid = { thetas, phis: range(0, 360, 30) };
  const entries = Object.entries(sources);
  return text([
    ['// CST Farfield Source File', '', '// Version:', '3.0', '// Data Type', 'Farfield'],
    ['// #Frequencies', entries.length, '// Position', '0 0 0', '// zAxis', '0 0 1', '// xAxis', '1 0 0'],
    '// Radiated/Accepted/Stimulated Power , Frequency',
    entries.map(([frequency]) => ['0.4', ...acceptedAndFed, frequency, '']),
    entries.map(([, source]) => [
      ['// >> Total #phi samples, total #theta samples', `${grid.phis.length} ${thetas.length}`, ''],
      '// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):',
      directions(grid).map(([theta, phi]) =>
        [phi, theta, ...parts(source(theta, phi).spherical, volts(0.4))].join(' '),
      ),
    ]),
  ]);
}

export function ffdFile(source, { thetas, phis } = GRID, keywords = ['Frequencies 1', 'Frequency 8e9']) {
  return text([
    [thetas, phis].map((angles) => `${angles[0]} ${angles.at(-1)} ${angles.length}`),
    keywords,
    thetas.map((theta) => phis.map((phi) => parts(source(theta, phi).spherical, volts(1)).join(' '))),
  ]);
}

export function ffeFile(source, grid = GRID) {
  const names = 'Theta Phi Re(Etheta) Im(Etheta) Re(Ephi) Im(Ephi) Gain(Theta) Gain(Phi) Gain(Total)'.split(' ');
  return text([
    ['##File Type: Far field', '##File Format: 8', '** A comment', '', '#Request Name: FarField1'],
    ['#Frequency:   8.00000000E+009', '#Coordinate System: Spherical', '#Result Type: Gain'],
    [`#No. of Theta Samples: ${grid.thetas.length}`, `#No. of Phi Samples: ${grid.phis.length}`],
    `#  ${names.map((name) => `"${name}"`).join('')}`,
    directions(grid).map(([theta, phi]) => {
      const [a, b] = source(theta, phi).spherical;
      return [theta, phi, ...parts([a, b], 0.37), ...[[a], [b], [a, b]].map(gain).map(decibels)].join('  ');
    }),
  ]);
}

export function necFile(source, grid = GRID) {
  return text([
    ['NUMERICAL ELECTROMAGNETICS CODE', '--- STRUCTURE SPECIFICATION ---', 'FREQUENCY : 8.0000E+03 MHz'],
    ['---------- RADIATION PATTERNS -----------', '', 'THETA PHI VERT. HOR. TOTAL', 'DEGREES DEGREES DB DB DB'],
    directions(grid).map(([theta, phi]) => {
      const pair = source(theta, phi).spherical;
      const fields = pair.flatMap((value) => [(0.2 * magnitude(value)).toExponential(5), phaseDeg(value)]);
      const sense = theta === 180 ? '' : 'LEFT';
      return [
        theta.toFixed(2),
        phi.toFixed(2),
        '-999.99-999.99',
        decibels(gain(pair)),
        '1.0 0.00',
        sense,
        ...fields,
      ].join(' ');
    }),
    ['', '', 'DATA CARD No:   4 EN   0 0 0 0', 'TOTAL RUN TIME: 0 msec'],
  ]);
}

/** `pairAt` gives the two components that `names` stand for. */
export function cstFile(
  pairAt,
  names,
  { grid = GRID, quantity = 'Dir.', unit = 'dBi', angles = ['Theta', 'Phi'] } = {},
) {
  const level = (power) => (unit === 'dBi' ? decibels(power) : (unit ? Math.sqrt(power) : power).toExponential(6));
  const components = names.map((name) => `Abs(${name.padEnd(5)})[${unit}   ]  Phase(${name.padEnd(5)})[deg.]`);
  return text([
    `${angles[0]} [deg.]  ${angles[1]} [deg.]  Abs(${quantity})[${unit}   ]  ${components.join('  ')}  Ax.Ratio[dB    ]`,
    '-'.repeat(150),
    directions(grid).map(([first, second]) => {
      const pair = pairAt(first, second);
      return [
        first,
        second,
        level(gain(pair)),
        ...pair.flatMap((value) => [level(gain([value])), phaseDeg(value)]),
        0,
      ].join('  ');
    }),
  ]);
}

export function hfssFile(source, grid = GRID) {
  const names = ['re(rETheta) [mV]', 'im(rETheta) [mV]', 're(rEPhi) [mV]', 'im(rEPhi) [mV]', 'dB(GainTotal) []'];
  return text([
    ['$length [mm]', 'Freq [GHz]', 'Phi [deg]', 'Theta [deg]', ...names].map((name) => `"${name}"`).join(),
    directions(grid).map(([theta, phi]) => {
      const pair = source(theta, phi).spherical;
      return [12, 8, phi, theta, ...parts(pair, 1000 * volts(1)), decibels(gain(pair))].join();
    }),
  ]);
}

/** As the range's software has it, θ̂ and φ̂ reverse beyond the axis. */
export function nsiFile(source) {
  const block = (component, name) => [
    `Theta(deg)  Phi(deg)    Amp     Phase    ${name} Data starts on next line:`,
    directions({ thetas: range(-180, 180, 5), phis: range(0, 150, 30) }).map(([theta, phi]) => {
      const value = scale(source(theta, phi).spherical[component], theta > 0 ? 1 : -1);
      return [theta, phi, decibels(gain([value]) / 9), phaseDeg(value)].join('  ');
    }),
    '',
  ];
  return text([
    ['Far-field amplitude, Eprincipal: Linear, Tau = 0.000  deg', 'NSI2000 V4.13', 'Probe model: 7.0-10.0 GHz'],
    [
      'Coordinate system: Th-Phi; Polarization: L2 Eth-Eph',
      'Beam    Frequency',
      '----    ---------',
      '1  8.0000  GHz',
      '',
    ],
    block(0, 'P-pol'),
    block(1, 'X-pol'),
  ]);
}

/** The field along the unit vectors of a grid of elevation and azimuth, or of α and ε, which is that with x and y swapped. */
export function ludwig2(source, isAlpha) {
  const swap = ([x, y, z]) => (isAlpha ? [y, x, z] : [x, y, z]);
  return (latitude, longitude) => {
    const [el, az] = [latitude * RAD, longitude * RAD];
    const [x, y, z] = swap([Math.cos(el) * Math.sin(az), Math.sin(el), Math.cos(el) * Math.cos(az)]);
    const [theta, phi] = [Math.acos(z), Math.atan2(y, x)];
    const [eTheta, ePhi] = source(theta / RAD, phi / RAD).spherical;
    const along = ([u, v, w]) =>
      add(
        scale(eTheta, Math.cos(theta) * (u * Math.cos(phi) + v * Math.sin(phi)) - w * Math.sin(theta)),
        scale(ePhi, v * Math.cos(phi) - u * Math.sin(phi)),
      );
    const east = along(swap([Math.cos(az), 0, -Math.sin(az)]));
    const north = along(swap([-Math.sin(el) * Math.sin(az), Math.cos(el), -Math.sin(el) * Math.cos(az)]));
    return isAlpha ? [north, east] : [east, north];
  };
}
