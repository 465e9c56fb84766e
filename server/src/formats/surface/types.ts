import type { Position } from '../../geometry/pose';
import type { ProfilePoint } from '../../geometry/profile-survey';
import type { Warp } from '../../geometry/warp';

/** What was found in a file of points. Lengths are metres. */
export interface MeasuredSurface {
  form: 'scan' | 'section';
  /** From the vertex at [0, 0] to the rim. */
  points: ProfilePoint[];
  warp: Warp;
  /** In the file's frame. The axis points out of the lit face. */
  vertex: Position;
  axis: Position;
  /** The standard uncertainty of the vertex along the axis. */
  vertexDoubt: number;
  count: number;
  /** The lines of the points that are left out, but for those beyond a stated diameter. */
  strayLines: number[];
  /** The rms distance of the others from the fit, and how much of that is shape which the fit does not follow. */
  scatter: number;
  unresolved: number;
  /** The radii between which there are points all round. */
  measuredFrom: number;
  measuredTo: number;
  /** Of a scan: the widest angle without a point. */
  widestGap?: number;
  notes: string[];
}
