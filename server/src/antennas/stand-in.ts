/**
 * What a real horn has and a bare pattern lacks: a back lobe, which goes straight to the Earth, and a body, which
 * scatters what the reflector sends back. Each alone explains about half of what a design loses with a horn.
 */
import { cutAt, fieldAt, radiatedPower, sampleCount, sampleHarmonic, withPower } from '../fields/far-field';
import type { FarField } from '../fields/types';
import { orderOfHand } from '../fields/waves';
import type { Point } from '../geometry/curves';
import type { Cavity, DipolesSpec, Hand } from '../model/spec';
import { toRadians, wavelength } from '../model/units';
import { add, type Complex, divide, elementAt, magnitude, multiply, scale } from '../numeric/complex';
import type { Engine } from '../solvers/engine';
import type { Antenna, Illuminator } from './types';
import { cavityOutline } from './illuminators/cavity';
import { dipoles } from './illuminators/dipoles';

/** In wavelengths: dipoles a quarter wave into a guide that carries TE11 alone, and a short flare. */
const HORN = { height: 0.25, guide: 0.77, depth: 0.55, flare: 0.27, widestMouth: 4 };
/** A TE11 aperture of diameter A is 10 dB down where A sin ψ is about this many wavelengths. */
const APERTURE_SINE = 0.9;
/** In wavelengths, the path error A(A − guide)/8L across the mouth, which sets the flare's length L. */
const PATH_ERROR = 0.16;
/** From the feed's axis: its own pattern holds up to the first angle, and the horn's from the second. */
const HANDOVER = [toRadians(90), toRadians(130)];
/** A pattern with less than this share of the horn's power behind it has no back lobe of its own. */
const NO_BACK_LOBE = 0.1;

function cavityOf(mouth: number, flare: number, lambda: number): Cavity {
  const diameter = Math.min(HORN.guide, mouth) * lambda;
  return { diameter, depth: HORN.depth * lambda, mouthDiameter: mouth * lambda, flareLength: flare * lambda };
}

/** A plain horn with about the feed's beamwidth, and no wider than the feed if a guide can be. */
export function hornFor(
  { hand, tenDbAngle, diameter = Infinity }: Illuminator,
  frequency: number,
): DipolesSpec & { cavity: Cavity } {
  const lambda = wavelength(frequency);
  const forBeam = APERTURE_SINE / Math.sin(tenDbAngle ?? Math.PI / 2);
  const mouth = Math.max(HORN.guide, Math.min(forBeam, diameter / lambda, HORN.widestMouth));
  const cavity = cavityOf(mouth, (mouth * (mouth - HORN.guide)) / (8 * PATH_ERROR), lambda);
  return { kind: 'dipoles', hand, height: HORN.height * lambda, cavity };
}

const powerBehind = (field: FarField): number => radiatedPower(field) - radiatedPower(field, HANDOVER[1]);

function hornShare(psi: number): number {
  const t = Math.max(0, Math.min((psi - HANDOVER[0]) / (HANDOVER[1] - HANDOVER[0]), 1));
  return t * t * (3 - 2 * t);
}

/** The two are put in phase on the axis, and the power stays the feed's. */
function withBackLobe(own: FarField, horn: FarField, hand: Hand): FarField {
  const hornCut = cutAt(horn, 0);
  const ratio = divide(fieldAt(cutAt(own, 0), 0)[hand], fieldAt(hornCut, 0)[hand]);
  if (!(magnitude(ratio) > 0)) return own;
  const harmonics = own.harmonics.map((harmonic) =>
    harmonic.order !== -orderOfHand(hand)
      ? harmonic
      : sampleHarmonic(harmonic.order, sampleCount(own), (index) => {
          const [share, behind] = [hornShare(index * own.step), fieldAt(hornCut, index * own.step)];
          const weight = scale(ratio, share / magnitude(ratio));
          const mixed = (each: Hand): Complex =>
            add(scale(elementAt(harmonic[each], index), 1 - share), multiply(behind[each], weight));
          return { rhcp: mixed('rhcp'), lhcp: mixed('lhcp') };
        }),
  );
  return withPower({ ...own, harmonics }, radiatedPower(own));
}

async function standInFeed(feed: Illuminator, frequency: number, engine: Engine): Promise<Illuminator> {
  const band = { low: frequency, centre: frequency, high: frequency };
  const { field: horn } = await (await dipoles.build(hornFor(feed, frequency), band, engine)).solve(frequency);
  if (powerBehind((await feed.solve(frequency)).field) > NO_BACK_LOBE * powerBehind(horn)) return feed;
  const fields = new Map<number, FarField>();
  const fieldFor = async (at: number): Promise<FarField> => {
    const field = fields.get(at) ?? withBackLobe((await feed.solve(at)).field, horn, feed.hand);
    fields.set(at, field);
    return field;
  };
  return {
    ...feed,
    solve: async (at) => ({ field: await fieldFor(at) }),
    pointSource: async (at) => ({ form: 'sampled', ...(await fieldFor(at)) }),
  };
}

/** A search tries many reflectors under one feed. */
const known = new WeakMap<Illuminator, Illuminator>();

/**
 * The same antenna, and the same forward pattern of its feed, with a plain horn's back lobe unless the feed has its
 * own, and a horn's body as wide as its `diameter`, whose mouth is at the phase centre. Only full wave sees the body.
 * Nothing if the feed has a body already, or no size. `frequency` is the centre of the band.
 */
export async function withStandIn(antenna: Antenna, frequency: number, engine: Engine): Promise<Antenna | undefined> {
  const { illuminator: feed, reflector, parts, lift = 0 } = antenna;
  if (!reflector || feed.body || !feed.diameter) return undefined;
  const lambda = wavelength(frequency);
  const illuminator = known.get(feed) ?? (await standInFeed(feed, frequency, engine));
  known.set(feed, illuminator);
  const cavity = cavityOf(feed.diameter / lambda, HORN.flare, lambda);
  const base = reflector.distance + lift + cavity.depth + cavity.flareLength;
  const corners = cavityOutline(cavity).map(([rho, z]): Point => [rho, base + z]);
  const body = { place: 'illuminator.diameter', section: { corners }, mount: 'source' } as const;
  return { ...antenna, illuminator, parts: { ...parts, sheets: [...parts.sheets, body] } };
}
