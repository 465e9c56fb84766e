/** The reflection on the feed line, as a Touchstone 1.1 file of one port. */
import { lineText, portText } from '../figures/parts/port';
import { ExportError, titleOf, toAscii, type ExportRequest } from './request';

/** The format has one fixed reference. As a network analyser does for a waveguide, the usual one stands for the guide's. */
const NOMINAL_OHM = 50;

export function touchstone(request: ExportRequest): string {
  const { illuminator } = request.report;
  const { match, lineOhm } = illuminator;
  if (!match) {
    throw new ExportError(
      `A "${illuminator.kind}" has no port in the model. A helix, a quadrifilar, a horn and choke rings have one.`,
    );
  }
  // Readers take a comment that opens with a word such as "Gamma" or "Port" for data.
  const comments = [
    `Antenna: ${titleOf(request)}`,
    `Computed by Isoflux ${request.version} for ${portText(illuminator)}`,
    `S11 is against ${lineText(illuminator)}${lineOhm ? ', ahead of any matching section' : '; R is nominal'}`,
  ];
  const rows = match.map(({ frequencyHz, reflection }) =>
    [Number(frequencyHz.toFixed(3)), ...reflection.map((part) => part.toFixed(8))].join(' '),
  );
  const options = `# Hz S RI R ${lineOhm ?? NOMINAL_OHM}`;
  return [...comments.map((comment) => `! ${toAscii(comment)}`), options, ...rows, ''].join('\n');
}
