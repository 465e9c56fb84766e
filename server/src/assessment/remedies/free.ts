import { significant } from '../../model/wording';
import type { Idea } from './types';

/** Of the range's width. */
const WIDER_BY = 0.5;

/** A value that ended on a bound would have gone further. No range is taken more than halfway to zero. */
export const widerRanges: Idea = ({ spec, report }) => {
  const widened = (report.free ?? []).flatMap(({ name, place, value, unit, bound }) => {
    const dimension = spec.free?.dimensions.find((each) => each.name === name);
    if (!bound || !dimension || dimension[bound] === 0) return [];
    const [low, high] = [dimension.low, dimension.high].map((end) => (end * value) / dimension[bound]);
    const more = WIDER_BY * (high - low);
    const ends = bound === 'high' ? [low, high + more] : [Math.max(low - more, low > 0 ? low / 2 : -Infinity), high];
    return [{ place, range: ends.map((end) => `${significant(end, 4)} ${unit}`.trim()).join(' .. ') }];
  });
  if (widened.length === 0) return [];
  const title = `Search ${widened.map(({ place, range }) => `${place} over ${range}`).join(' and ')}`;
  return [{ title, edits: widened.map(({ place, range }) => ({ set: place, value: `free(${range})` })) }];
};
