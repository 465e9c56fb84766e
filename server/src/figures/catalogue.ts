import type { Report } from '../model/report';
import { axialRatioMap, cutsChart, gainMap, isofluxMap } from './charts/azimuth';
import { peakGainChart } from './charts/band';
import { buildsChart, marginsChart, varyingSpreads } from './charts/builds';
import { knowsPolarization, type Choice } from './charts/common';
import { comparisonChart, methodsChart } from './charts/comparison';
import { assemblyDrawing, illuminatorDrawing } from './charts/drawing';
import { illuminatorChart } from './charts/illuminator';
import { matchChart, smithChart } from './charts/match';
import { passChart } from './charts/pass';
import { patternChart, polarChart } from './charts/pattern';
import { axialRatioChart, ellipseChart } from './charts/polarization';
import { profileChart } from './charts/profile';
import { assemblyOf, feedOf } from './drawing/assembly';
import { surfaceErrorMap } from './charts/surface';
import type { Chart } from './plot/types';

export interface Figure {
  title: string;
  applies: (report: Report) => boolean;
  /** What a spec must have for it to apply, to follow "needs". */
  needs: string;
  /** Only for a report to which it applies. */
  chart: (report: Report, choice: Choice) => Chart;
}

const ALWAYS = { applies: () => true, needs: 'nothing' };
const WITH_BOTH_HANDS = { applies: knowsPolarization, needs: 'a vector method and an illuminator known in both hands' };

const ASYMMETRIC = {
  applies: (report: Report) => report.azimuthCuts !== undefined,
  needs: 'a pattern that varies with azimuth, as with struts or a helix',
};

const WITH_A_BODY = {
  applies: (report: Report) => assemblyOf(report).bodies.length > 0,
  needs: 'an antenna that is described by its dimensions',
};

const WITH_A_PORT = {
  applies: (report: Report) => Boolean(report.illuminator.match?.length),
  needs: 'a helix, a quadrifilar, a horn or choke rings',
};

const TABLE = {
  pattern: { title: 'Pattern', chart: patternChart, ...ALWAYS },
  drawing: { title: 'Drawing', chart: assemblyDrawing, ...WITH_A_BODY },
  profile: { title: 'Profile', chart: profileChart, ...WITH_A_BODY },
  polar: { title: 'Polar pattern', chart: polarChart, ...ALWAYS },
  cuts: { title: 'Cuts', chart: cutsChart, ...ASYMMETRIC },
  'gain-map': { title: 'Gain over the coverage', chart: gainMap, ...ASYMMETRIC },
  'isoflux-map': {
    title: 'Isoflux gain over the coverage',
    chart: isofluxMap,
    applies: (report) => ASYMMETRIC.applies(report) && report.coverage !== undefined,
    needs: `an orbit, and ${ASYMMETRIC.needs}`,
  },
  'axial-ratio-map': {
    title: 'Axial ratio over the coverage',
    chart: axialRatioMap,
    applies: (report) => ASYMMETRIC.applies(report) && knowsPolarization(report),
    needs: `both hands of ${ASYMMETRIC.needs}`,
  },
  builds: {
    title: 'Patterns of the builds',
    chart: buildsChart,
    applies: (report) => report.yield !== undefined,
    needs: 'a tolerances block',
  },
  margins: {
    title: 'Margins of the builds',
    chart: marginsChart,
    applies: (report) => varyingSpreads(report).length > 0,
    needs: 'a tolerances block, and a requirement that it moves',
  },
  'surface-error': {
    title: 'Error of the measured surface',
    chart: surfaceErrorMap,
    applies: (report) => report.surface?.error !== undefined,
    needs: 'a reflector from a file of points that is not symmetric, or that names its design',
  },
  comparison: {
    title: 'Against other patterns',
    chart: comparisonChart,
    applies: (report) => report.comparisons.length > 0,
    needs: 'a compare block',
  },
  methods: {
    title: 'The methods compared',
    chart: methodsChart,
    applies: (report) => report.otherMethods.length > 0 || report.pending === 'figures',
    needs: 'a geometry that a second method has solved',
  },
  'axial-ratio': { title: 'Axial ratio', chart: axialRatioChart, ...WITH_BOTH_HANDS },
  ellipse: { title: 'Polarisation ellipse at the peak', chart: ellipseChart, ...WITH_BOTH_HANDS },
  'peak-gain': {
    title: 'The peak across the band',
    chart: peakGainChart,
    applies: (report) => report.patterns.length > 1,
    needs: 'a bandwidth',
  },
  illuminator: {
    title: 'Illuminator pattern',
    chart: illuminatorChart,
    applies: (report) => report.geometry !== undefined,
    needs: 'a reflector',
  },
  'illuminator-drawing': {
    title: 'Illuminator drawing',
    chart: illuminatorDrawing,
    applies: (report) => feedOf(report) !== undefined,
    needs: 'a reflector, and an illuminator with a body',
  },
  vswr: { title: 'Match across the band', chart: matchChart, ...WITH_A_PORT },
  smith: { title: 'Smith chart', chart: smithChart, ...WITH_A_PORT },
  pass: {
    title: 'Overhead pass',
    chart: passChart,
    applies: (report) => report.pass !== undefined,
    needs: 'an orbit and a link block',
  },
} satisfies Record<string, Figure>;

export type FigureName = keyof typeof TABLE;

/** Every figure, in the order of the review page. The names are those of `isoflux export --what`. */
export const FIGURES: Record<FigureName, Figure> = TABLE;

export const isFigureName = (name: string): name is FigureName => Object.hasOwn(FIGURES, name);

export const figuresOf = (report: Report): FigureName[] =>
  (Object.keys(FIGURES) as FigureName[]).filter((name) => FIGURES[name].applies(report));
