import type { Structure } from './structure';

const cornersOf = ({ sheets }: Structure): number[] =>
  sheets.map(({ section, wall }) => ('corners' in section ? section.corners.length : 1) * (wall ? -1 : 1));

const countsOf = ({ rods }: Structure): number[] => rods.map(({ count, wall }) => count * (wall ? -1 : 1));

const areEqual = (a: number[], b: number[]): boolean => a.length === b.length && a.every((one, i) => one === b[i]);

/** Whether they differ in dimensions alone, so that one mesh can be stretched over both. */
export const haveSameParts = (a: Structure, b: Structure): boolean =>
  a === b ||
  (a.source.drive === b.source.drive && areEqual(cornersOf(a), cornersOf(b)) && areEqual(countsOf(a), countsOf(b)));
