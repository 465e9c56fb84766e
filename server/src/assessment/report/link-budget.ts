import { fieldAt } from '../../fields/far-field';
import { quantityOf } from '../../metrics/judge';
import { linkCaseOf, linkMargins, type LinkCase } from '../../metrics/link';
import { acceptedShare } from '../../metrics/match';
import { Unknown, type Quantity, type Subject } from '../../metrics/types';
import { atmosphereLossDb } from '../../mission/atmosphere';
import { BOLTZMANN_DB, pathLossDb, receivedGain } from '../../mission/link';
import { angleAtElevation, slantRange } from '../../mission/orbit';
import type { BudgetMoment, LinkBudget } from '../../model/link-budget';
import { oppositeHand } from '../../model/spec';
import { toDecibels, toDegrees } from '../../model/units';
import { squaredMagnitude } from '../../numeric/complex';

/** The metric says where the link is weakest; the items are then added up afresh, as a reviewer would. */
function itemise(subject: Subject, { orbit, link }: LinkCase, margins: Quantity): BudgetMoment | undefined {
  const [reading, accepted] = [margins.extreme(subject, 'low'), acceptedShare(subject)];
  if (reading instanceof Unknown || accepted instanceof Unknown || !Number.isFinite(reading.value)) return undefined;
  const { pattern, spec } = subject;
  const { frequency = spec.frequency, azimuth = 0, angle = 0, elevation = 0 } = reading;
  const theta = Math.max(0, angleAtElevation(orbit, elevation));
  const range = slantRange(orbit, theta);
  const hands = fieldAt(pattern.cut(frequency, azimuth, angle), angle);
  const [wanted, other] = [pattern.hand, oppositeHand(pattern.hand)].map((hand) => squaredMagnitude(hands[hand]));

  const transmitterDbw = toDecibels(link.power);
  const mismatchDb = 0 - toDecibels(accepted(frequency));
  const gainDbi = toDecibels(orbit.pointingError ? pattern.gain(frequency, azimuth, theta) : wanted);
  const pointingLossDb = gainDbi - toDecibels(wanted);
  const eirpDbw = transmitterDbw - link.lossesDb - mismatchDb + gainDbi - pointingLossDb;
  const onTheWay = {
    pathLossDb: pathLossDb(range, frequency),
    atmosphereDb: atmosphereLossDb(link, elevation),
    polarizationLossDb: toDecibels(wanted) - toDecibels(receivedGain(link.stationAxialRatioDb ?? 0)(wanted, other)),
  };
  const receivedDbw = Object.values(onTheWay).reduce((level, loss) => level - loss, eirpDbw);
  const cOverN0DbHz = receivedDbw + link.stationGOverTDb - BOLTZMANN_DB;
  const dataRateDbHz = toDecibels(link.dataRate);
  const ebN0Db = cOverN0DbHz - dataRateDbHz;
  return {
    frequencyHz: frequency,
    elevationDeg: toDegrees(elevation),
    nadirAngleDeg: toDegrees(theta),
    offAxisDeg: toDegrees(angle),
    rangeKm: range / 1000,
    transmitterDbw,
    lossesDb: link.lossesDb,
    mismatchDb,
    gainDbi,
    pointingLossDb,
    eirpDbw,
    ...onTheWay,
    stationGOverTDb: link.stationGOverTDb,
    boltzmannDb: BOLTZMANN_DB,
    cOverN0DbHz,
    dataRateDbHz,
    ebN0Db,
    requiredEbN0Db: link.requiredEbN0Db,
    marginDb: ebN0Db - link.requiredEbN0Db,
  };
}

/** For an antenna whose `link_margin` can be judged. */
export function describeLinkBudget(subject: Subject): LinkBudget | undefined {
  const [link, overCoverage] = [linkCaseOf(subject.spec), quantityOf(subject, 'link_margin', {})];
  if (link instanceof Unknown || overCoverage instanceof Unknown) return undefined;
  const [weakest, overhead] = [overCoverage, linkMargins(link, 0)].map((margins) => itemise(subject, link, margins));
  return weakest && overhead && { weakest, overhead };
}
