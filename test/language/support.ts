import { expect } from 'vitest';
import { applyEdits, parseSpec } from '../../server/src/language';

export const PAPER = `// X-band payload downlink
name: "X-band LEO downlink"
frequency: 8 GHz
bandwidth: 200 MHz

requirements {
  polarization: rhcp
  peak_angle: 60 deg ± 5 deg
  peak_gain > 5 dBi
  nadir_delta <= 15 dB
  axial_ratio <= 3 dB
  blockage <= 10 %
}

illuminator ideal {
  polarization: lhcp
  beamwidth: 110 deg
  diameter: 44 mm
}

reflector shaped {
  distance: 15 cm
  target_peak: 60 deg
}
`;

/** What a fragment lacks to be a whole spec, to stand before it. */
function filling(fragment) {
  const parts = ['frequency: 8 GHz', 'illuminator ideal { beamwidth: 110 deg }', 'reflector flat { distance: 15 cm }'];
  const written = ['frequ|band\\b', 'illum|feed\\b|antenna\\b', 'refle|antenna\\b'];
  const absent = parts.filter((_, at) => !new RegExp(`(^|;)\\s*(${written[at]})`, 'im').test(fragment));
  return absent.map((part) => `${part}\n`).join('');
}

export const whole = (fragment) => filling(fragment) + fragment;
export const diagnosticsOf = (fragment) => parseSpec(whole(fragment)).diagnostics;
export const codesOf = (fragment) => diagnosticsOf(fragment).map(({ code }) => code);

export function specOf(fragment) {
  const { spec, diagnostics } = parseSpec(whole(fragment));
  expect(diagnostics).toEqual([]);
  return spec!;
}

/** A spec without the wording of its requirements. */
export const meaningOf = (spec) =>
  spec && { ...spec, requirements: spec.requirements.map((requirement) => ({ ...requirement, text: '' })) };

/** The diagnostics must be exactly those marked by `^^^ code` on the line under them. */
export function check(marked) {
  const expected: string[] = [];
  const lines: string[] = [];
  for (const line of marked.split('\n')) {
    const mark = /^(\s*)(\^+) ([a-z-]+)$/.exec(line);
    if (mark) expected.push(`${lines.length}:${mark[1].length}+${mark[2].length} ${mark[3]}`);
    else lines.push(line);
  }
  const fragment = lines.join('\n');
  const { diagnostics, spec } = parseSpec(whole(fragment));
  const found = diagnostics.map(({ span, code }) => {
    const before = fragment.slice(0, Math.max(0, span.start - filling(fragment).length)).split('\n');
    return `${before.length}:${before.at(-1)!.length}+${span.end - span.start} ${code}`;
  });
  expect(found).toEqual(expected);
  expect(spec === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
}

/** The fragment after the first fix of its first diagnostic, or the fix with this title. It must then be clean. */
export function fixed(fragment, title?) {
  const [{ fixes = [] }] = diagnosticsOf(fragment);
  const fix = fixes.find((offered) => title === undefined || offered.title.includes(title));
  const text = applyEdits(whole(fragment), fix!.edits);
  expect(parseSpec(text).diagnostics).toEqual([]);
  return text.slice(filling(fragment).length);
}

/** `|` marks the cursor. */
export function atCursor(marked) {
  const text = marked.replace('|', '');
  return { text, tree: parseSpec(text).tree, offset: marked.indexOf('|') };
}
