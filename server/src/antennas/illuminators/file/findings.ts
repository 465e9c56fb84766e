/** What the user should know about a pattern file that serves as the illuminator. */
import { radiatedPower } from '../../../fields/far-field';
import type { FarField } from '../../../fields/types';
import { isSameFrequency } from '../../../formats/frequency';
import type { Finding, Severity } from '../../../model/finding';
import { oppositeHand, type Hand, type PatternFileSpec } from '../../../model/spec';
import { toDecibels } from '../../../model/units';
import { degrees, showFrequency, trimmed } from '../../../model/wording';
import { shareOf, type Feed } from './feed';
import { radiatedShare } from './level';

export interface FeedInUse {
  spec: PatternFileSpec;
  band: { low: number; centre: number; high: number };
  /** The file's patterns that reach over the band, and of them the nearest to its centre. */
  feeds: (Feed & { frequency: number })[];
  nearest: Feed;
  isFrequencyStated: boolean;
  /** What became of them, at the centre. */
  hand: Hand;
  field: FarField;
}

const ASYMMETRIC_SHARE = 0.05;
const LEAST_LOSS_DB = 0.05;
const NOTABLE_LOSS_DB = 0.3;
const OFF_AXIS = { thetaDeg: 10, aboveAxisDb: 1 };
const WIDEST_FREQUENCY_GAP = 0.1;

const percent = (share: number): string => `${trimmed(100 * share, 1)} %`;
export const finding = (code: string, message: string, severity: Severity = 'warning'): Finding => ({
  code,
  severity,
  message,
  at: 'illuminator.path',
});

function asymmetry({ feeds, field }: FeedInUse): Finding | undefined {
  const share = Math.max(...feeds.map((feed) => 1 - shareOf(feed, (order) => Math.abs(order) === 1)));
  if (share < ASYMMETRIC_SHARE) return undefined;
  const lost = Math.max(
    ...feeds.map((feed) => 1 - shareOf(feed, (order) => field.harmonics.some((kept) => kept.order === order))),
  );
  return finding(
    'file-asymmetric',
    `${percent(share)} of the feed's power is not in a beam that is symmetric about its axis, and ${percent(lost)} ` +
      "is left out of the model and counted as lost. Check that the file's origin and z axis lie on the feed's axis.",
  );
}

export function linearity({ spec, nearest }: Pick<FeedInUse, 'spec' | 'nearest'>): Finding | undefined {
  if (nearest.polarization !== 'linear' || spec.excitation === 'quadrature') return undefined;
  const message =
    `The feed is linearly polarised (axial ratio ${trimmed(nearest.axialRatioDb ?? 0, 0)} dB), so half of its power is in ` +
    'the wrong hand. If two ports or a polariser will drive it, write `excitation: quadrature`.';
  const remedies = [
    { title: 'Drive it in quadrature', edits: [{ set: 'illuminator.excitation', value: 'quadrature' }] },
  ];
  return { ...finding('file-linear', message), remedies };
}

function wrongHand({ spec, nearest, hand }: FeedInUse): Finding | undefined {
  if (hand === spec.hand || nearest.polarization === 'linear') return undefined;
  const [own, meant, reflected] = [hand, spec.hand, oppositeHand(hand)].map((name) => name.toUpperCase());
  const figure = nearest.axialRatioDb === undefined ? '' : ` (axial ratio ${trimmed(nearest.axialRatioDb, 1)} dB)`;
  return finding(
    'file-wrong-hand',
    `The feed in the file is ${own}${figure}, not ${meant}, so the antenna is ${reflected}. ` +
      `Export the feed's other hand, or write \`polarization: ${hand}\` if this one is meant.`,
  );
}

function missingPhase({ spec, nearest }: FeedInUse): Finding | undefined {
  if (nearest.hasField) return undefined;
  const hand =
    nearest.polarization === 'unknown'
      ? ` Nor does it tell the hand, which is taken to be ${spec.hand.toUpperCase()}.`
      : '';
  const lack = nearest.hasPhase
    ? 'The file has the phase of one polarisation only.'
    : 'The file has no phase, so the feed is taken to have a perfect phase centre.';
  return finding(
    'file-no-phase',
    `${lack}${hand} Export both polarisations with phase to have the axial ratio judged.`,
  );
}

function pointing({ spec, nearest: { peak }, field }: FeedInUse): Finding | undefined {
  const behind = 1 - radiatedPower(field, Math.PI / 2) / radiatedPower(field);
  const isOffAxis = peak.thetaDeg > OFF_AXIS.thetaDeg && peak.aboveAxisDb > OFF_AXIS.aboveAxisDb;
  if (!isOffAxis && behind < 0.45) return undefined;
  const cause = isOffAxis
    ? `The feed peaks ${trimmed(peak.thetaDeg, 1)}° off its z axis, ${trimmed(peak.aboveAxisDb, 1)} dB above its level on the axis.`
    : `${percent(behind)} of the feed's power goes backward.`;
  const isBackward = peak.thetaDeg > 90 && behind > 0.55;
  const cure = isBackward ? 'turn the pattern round with `beam_along`' : 'export the pattern with z along the beam';
  const value = spec.hints.beamAlong === 'minus_z' ? 'plus_z' : 'minus_z';
  const remedies = isBackward
    ? [{ title: 'Turn the beam round', edits: [{ set: 'illuminator.beam_along', value }] }]
    : undefined;
  return { ...finding('file-off-axis', `${cause} The z axis is aimed at the reflector: ${cure}.`), remedies };
}

function bandCover({ band, feeds, isFrequencyStated }: FeedInUse): Finding | undefined {
  const [first, last] = [feeds[0].frequency, feeds[feeds.length - 1].frequency];
  if (!isFrequencyStated) {
    const message = `The file states no frequency. Its pattern is taken to be at ${showFrequency(band.centre)}, and to hold over the band; \`frequency\` gives another.`;
    return finding('file-band', message, band.high > band.low ? 'warning' : 'info');
  }
  const span = (low: number, high: number): string => [...new Set([low, high].map(showFrequency))].join(' to ');
  const reaches = (edge: number): boolean =>
    (first <= edge && edge <= last) || isSameFrequency(first, edge) || isSameFrequency(last, edge);
  if (!reaches(band.low) || !reaches(band.high)) {
    const message = `The band is ${span(band.low, band.high)}, and the file's nearest patterns cover only ${span(first, last)}. Beyond that, the nearest one is used unchanged.`;
    return finding('file-band', message);
  }
  const gap = Math.min(...feeds.map(({ frequency }) => Math.abs(frequency / band.centre - 1)));
  if (gap <= WIDEST_FREQUENCY_GAP) return undefined;
  return finding(
    'file-band',
    `The nearest pattern in the file is ${percent(gap)} from ${showFrequency(band.centre)}. Export one inside the band.`,
  );
}

function polarCover({ spec, nearest }: FeedInUse): Finding | undefined {
  if (nearest.spansSphere) return undefined;
  const level =
    radiatedShare(nearest, spec) < 1
      ? `The file's own gain is kept, by which that region holds ${percent(nearest.statedPower ?? 1)} of the power.`
      : 'All of the power is put inside that angle, which overstates the gain by what the feed radiates beyond it.';
  const last = degrees(nearest.theta[nearest.theta.length - 1]);
  return finding('file-coverage', `The pattern ends ${last} from the axis, and is taken to be zero beyond. ${level}`);
}

function azimuthCover({ nearest: { cover, hasField } }: FeedInUse): Finding | undefined {
  if (cover === 'full' || (cover === 'plane' && !hasField)) return undefined;
  const held = {
    plane: 'one plane',
    sector: 'a sector of azimuth',
    'symmetric-part': 'a half or a quarter of the azimuths',
  }[cover];
  const message = `The file has only ${held}. The rest is filled in as for a feed that is a body of revolution.`;
  return finding('file-coverage', message, cover === 'symmetric-part' ? 'info' : 'warning');
}

/** Of the frequency whose gain is furthest from the power fed. */
function statedLevel({ spec, feeds }: FeedInUse): Finding | undefined {
  const levels = feeds.map(({ statedPower = 1, spansSphere }) => (spansSphere || statedPower > 1 ? statedPower : 1));
  const power = levels.reduce((worst, level) =>
    Math.abs(toDecibels(level)) > Math.abs(toDecibels(worst)) ? level : worst,
  );
  const lossDb = -toDecibels(power);
  if (Math.abs(lossDb) < (lossDb > 0 ? LEAST_LOSS_DB : NOTABLE_LOSS_DB)) return undefined;
  const stated = `The gain in the file adds up to ${percent(power)} of the power fed.`;
  if (lossDb < 0)
    return finding(
      'file-level',
      `${stated} No feed radiates more than it is given, so the pattern is scaled down to 100 %.`,
    );
  const loss = `That loss of ${trimmed(lossDb, 1)} dB`;
  if (spec.loss === 'none') return finding('file-level', `${stated} ${loss} is set aside by \`loss: none\`.`, 'info');
  const message = `${stated} ${loss} is in every gain. If it is only the scale of the export, write \`loss: none\`.`;
  const remedies = [{ title: 'Take the file as lossless', edits: [{ set: 'illuminator.loss', value: 'none' }] }];
  return { ...finding('file-level', message, lossDb < NOTABLE_LOSS_DB ? 'info' : 'warning'), remedies };
}

const CHECKS = [
  linearity,
  wrongHand,
  missingPhase,
  pointing,
  asymmetry,
  bandCover,
  polarCover,
  azimuthCover,
  statedLevel,
];

export const reviewFeed = (use: FeedInUse): Finding[] => CHECKS.flatMap((check) => check(use) ?? []);

/** Why no axial ratio can be judged with this feed, if so. */
export function crossPolarDoubt(feeds: Feed[]): string | undefined {
  if (feeds.some(({ hasField }) => !hasField))
    return "The illuminator's file does not have both polarisations with their phases.";
  if (feeds.some(({ cover }) => cover === 'plane'))
    return "The illuminator's file has one plane only, which does not show its cross-polar field in the others.";
  return undefined;
}
