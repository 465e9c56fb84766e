import type { Point } from '../../geometry/curves';
import { heightAt, radiusOf } from '../../geometry/profile';
import type { Structure } from '../../geometry/structure';
import { SpecError, type SpecPath } from '../../model/finding';
import type { Span, SupportSpec } from '../../model/parts';
import type { Illuminator, Reflector } from '../types';
import type { SupportKind } from './kind';
import { shell } from './shell';
import { struts } from './struts';

const KINDS: { [Kind in SupportSpec['kind']]: SupportKind<SupportSpec & { kind: Kind }> } = { shell, struts };

/** About the phase centre: the outermost point of the illuminator's back, or the edge of its `diameter`. */
export function baseRim({ outline, diameter }: Illuminator): Point | undefined {
  if (outline.length === 0) return diameter === undefined ? undefined : [diameter / 2, 0];
  return outline.reduce((rim, point) =>
    point[1] > rim[1] || (point[1] === rim[1] && point[0] > rim[0]) ? point : rim,
  );
}

function endsOf(
  span: Span,
  illuminator: Illuminator,
  { profile, distance }: Reflector,
  place: SpecPath,
): [Point, Point] {
  const rim = baseRim(illuminator);
  const topRadius = span.topRadius ?? rim?.[0];
  if (topRadius === undefined) {
    const message =
      'The illuminator has no size, so nothing says where this support begins. ' +
      `Give the support a "top_radius", or the illuminator a "${illuminator.diameterField}".`;
    throw new SpecError('support-top-undefined', place, message);
  }
  // A search may try a smaller reflector than the one that it ends on; `checkParts` refuses a foot beyond that.
  const footRadius = Math.min(span.footRadius ?? Infinity, radiusOf(profile));
  return [
    [topRadius, distance + (span.topOffset ?? rim?.[1] ?? 0)],
    [footRadius, heightAt(profile, footRadius)],
  ];
}

export function supportParts(
  supports: SupportSpec[],
  illuminator: Illuminator,
  reflector: Reflector,
): Pick<Structure, 'sheets' | 'rods'> {
  const parts = supports.map((support, index) => {
    const place = `support[${index}]`;
    const kind = KINDS[support.kind] as SupportKind<SupportSpec>;
    return kind(support, endsOf(support, illuminator, reflector, place), place);
  });
  return { sheets: parts.flatMap(({ sheets = [] }) => sheets), rods: parts.flatMap(({ rods = [] }) => rods) };
}
