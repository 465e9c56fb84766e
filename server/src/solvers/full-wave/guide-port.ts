// The TE11 port of a round guide: three probes across it, of which one drives and two listen.
// A probe is a flat band of current without charge, ρJρ = f(ρ) and Jφ = jf′(ρ), where f is a triangle. Having no
// charge, it couples to no TM mode; to TE1n it couples as ∫ f J₁(kₙρ) ρ dρ, and it lies where that is zero for TE12.
import { type Point, separation } from '../../geometry/curves';
import { CUT_OFFS } from '../../geometry/guide';
import { facing, type SourceWith } from '../../geometry/structure';
import { besselJ } from '../../numeric/bessel';
import {
  add,
  complex,
  type Complex,
  type ComplexArray,
  elementAt,
  multiply,
  polar,
  scale,
  subtract,
  timesJ,
} from '../../numeric/complex';
import { integrate, panelRule } from '../../numeric/quadrature';
import { findRoot } from '../../numeric/search';
import type { Mesh, Segment } from './mesh';

type GuideSource = SourceWith<'guide'>;

/** In radii of the guide, as are all the lengths of the layout. */
const HALF_WIDTH = 0.1;
/**
 * The listeners' distances from the mouth, and the driver's from the closed end, in a guide two radii long. They grow
 * with its length, but stay short of half a guide wavelength, at which the driver or the pair would be blind.
 */
const LAYOUT = { near: 0.45, far: 0.85, driver: 0.3 };
const WIDEST_SPREAD = 1.8;
/** A probe's triangle, and its inner and outer pulse: T′ − P is zero on both segments. */
const PROBE_CURRENT = [1, 1, -1];

/** ∫ f J₁(pρ) ρ dρ in a guide of unit radius, for a triangle that peaks at `centre`. */
function coupling(cutOff: number, centre: number): number {
  const triangle = (rho: number): number => 1 - Math.abs(rho - centre) / HALF_WIDTH;
  const rule = panelRule([centre - HALF_WIDTH, centre, centre + HALF_WIDTH], 4);
  return integrate((rho) => triangle(rho) * besselJ(1, cutOff * rho) * rho, rule);
}

const CENTRE = findRoot((centre) => coupling(CUT_OFFS.TE12, centre), 0.6, 0.8, 1e-9);

/** Behind the mouth. */
function probeDepths({ guide: { radius, length } }: GuideSource): typeof LAYOUT {
  const unit = Math.min(length / 2, WIDEST_SPREAD * radius);
  return { near: LAYOUT.near * unit, far: LAYOUT.far * unit, driver: length - LAYOUT.driver * unit };
}

/** The middle of the band that drives the guide, toward which the mesh of the walls is refined. */
export const driverPoint = (source: GuideSource): Point => [
  CENTRE * source.guide.radius,
  source.z - facing(source) * probeDepths(source).driver,
];

export interface GuidePort {
  /** The sheets' mesh, and after its unknowns the probes'. */
  mesh: Mesh;
  /** The probes' unknowns for a unit current in the driver. */
  driving: Complex[];
  /**
   * The TE11 waves at the mouth, whose squares are power, given the electric field as all the unknowns test it.
   * Only the probes' entries are read.
   */
  waves(voltages: ComplexArray): { forward: Complex; backward: Complex };
  /** Of TE11, in ohms over those of free space. */
  waveImpedance: number;
}

/** It lies on no sheet, so it has no curve of the structure. */
function probeSegments(radius: number, z: number, first: number): Segment[] {
  const [inner, centre, outer] = [-1, 0, 1].map((side): Point => [(CENTRE + side * HALF_WIDTH) * radius, z]);
  const shared = { length: separation(inner, centre), curve: -1, arc: 0 };
  return [
    { ...shared, start: inner, end: centre, unknowns: [-1, first, first + 1] },
    { ...shared, start: centre, end: outer, unknowns: [first, -1, first + 2] },
  ];
}

/**
 * What a probe reads, as V/jk, in a wave of unit power. The wave E = ẑ × ∇[A J₁(pρ/a) exp(jφ)] carries
 * A² (p² − 1) J₁²(p)/4Z, and gives V = 2πp²A ∫ f J₁ ρ dρ.
 */
function readingOfUnitWave(k: number, waveImpedance: number): number {
  const p = CUT_OFFS.TE11;
  const amplitude = (2 * Math.sqrt(waveImpedance / (p * p - 1))) / besselJ(1, p);
  return (2 * Math.PI * p * p * amplitude * coupling(p, CENTRE)) / k;
}

export function guidePort(sheets: Mesh, source: GuideSource, k: number): GuidePort {
  const { radius } = source.guide;
  const depths = probeDepths(source);
  const firstUnknown = (probe: number): number => sheets.unknowns + PROBE_CURRENT.length * probe;
  const probes = [depths.driver, depths.near, depths.far];
  const segments = probes.flatMap((depth, probe) =>
    probeSegments(radius, source.z - facing(source) * depth, firstUnknown(probe)),
  );
  const beta = Math.sqrt(k * k - (CUT_OFFS.TE11 / radius) ** 2);
  const perReading = 1 / (2 * Math.sin(beta * (depths.far - depths.near)) * readingOfUnitWave(k, k / beta));

  // At a depth s, V = forward · exp(jβs) + backward · exp(−jβs).
  const waves: GuidePort['waves'] = (voltages) => {
    const [near, far] = [1, 2].map((probe) =>
      PROBE_CURRENT.reduce(
        (sum, share, i) => add(sum, scale(elementAt(voltages, firstUnknown(probe) + i), share)),
        complex(0),
      ),
    );
    const travelling = (sign: number): Complex => {
      const delayed = (reading: Complex, depth: number): Complex => multiply(reading, polar(1, -sign * beta * depth));
      return timesJ(subtract(delayed(near, depths.far), delayed(far, depths.near)), sign * perReading);
    };
    return { forward: travelling(1), backward: travelling(-1) };
  };
  return {
    mesh: { ...sheets, segments: [...sheets.segments, ...segments], unknowns: firstUnknown(probes.length) },
    driving: probes.flatMap((_, probe) => PROBE_CURRENT.map((share) => complex(probe === 0 ? share : 0))),
    waves,
    waveImpedance: k / beta,
  };
}
