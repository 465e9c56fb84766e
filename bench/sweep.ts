// 21 distances of the horn-fed reflector through the built command line, cold, beside a command for each distance.
import { median, range, sum } from 'd3-array';
import { blockOf, command, sample } from './support/specs';

const VARY = ['--vary', 'reflector.distance=14cm..16cm', '--steps', '21'];
const RUNS = 5;

const sweepSeconds = (text: string): string =>
  (median(range(RUNS), () => command('sweep', text, ...VARY).seconds) ?? NaN).toFixed(2);

export function run(): void {
  const onTube = sample('dipole-horn');
  const cases = { 'no support': onTube.replace(blockOf(onTube, 'support'), ''), 'on its tube': onTube };
  const rows = Object.entries(cases).map(([antenna, text]) => {
    const frozen = command('freeze', text).text;
    const oneByOne = sum(
      range(140, 161),
      (millimetres) => command('check', frozen, '--set', `reflector.distance=${millimetres}mm`).seconds,
    );
    return {
      antenna,
      'with the search for the profile, s': sweepSeconds(text),
      'frozen, s': sweepSeconds(frozen),
      '21 runs of check --set, s': oneByOne.toFixed(2),
    };
  });
  console.table(rows);
}
