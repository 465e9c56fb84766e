/** A figure as it now stands, for a spreadsheet or a slide. */
import { sort, union } from 'd3-array';
import Papa from 'papaparse';
import { h, render, type ComponentProps } from 'preact';
import { titleOf } from '../../../server/src/figures/plot/grid';
import { curvesOf, shownLayers, type Chart, type Plot } from '../../../server/src/figures/plot/types';
import { Sheet } from '../../../server/src/figures/sheet';

type Table = (string | number | undefined)[][];

/** Picture elements to a pixel of the figure, for print. */
const PICTURE_SCALE = 2;

const cell = (value = NaN): number | undefined => (Number.isFinite(value) ? Number(value.toPrecision(9)) : undefined);

/** A column for each curve, blank where it has no sample: nothing is interpolated. */
function curveTable(plot: Plot): Table {
  const curves = curvesOf(plot).reverse();
  const columns = curves.map(({ points }) => new Map(points));
  return [
    [titleOf(plot.x), ...curves.map(({ label }) => titleOf({ ...plot.y, label }))],
    ...sort(union(...columns.map((column) => column.keys()))).map((x) => [
      cell(x),
      ...columns.map((column) => cell(column.get(x))),
    ]),
  ];
}

/** For a drawing, whose lines may double back. */
function lineTable(plot: Plot): Table {
  const rows = shownLayers(plot).flatMap((layer) =>
    layer.kind === 'line' && (layer.label ?? layer.partOf)
      ? layer.points.map((point) => [layer.label ?? layer.partOf, ...point.map(cell)])
      : [],
  );
  return [['Line', titleOf(plot.x), titleOf(plot.y)], ...rows];
}

function tableOf(plot: Plot): Table {
  if (!plot.map) return curvesOf(plot).length > 0 ? curveTable(plot) : lineTable(plot);
  const { value, radii, azimuthDeg, values } = plot.map;
  return [
    [titleOf(plot.x), ...azimuthDeg.map((azimuth) => `${titleOf(value)} at φ = ${azimuth}°`)],
    ...radii.map((radius, ring) => [cell(radius), ...values.map((cut) => cell(cut[ring]))]),
  ];
}

/** With tabs between the columns, and an empty line between the plots. */
export const dataOf = ({ plots }: Chart): string =>
  plots
    .map((plot) => `${Papa.unparse(tableOf(plot), { delimiter: '\t', newline: '\n', escapeFormulae: true })}\n`)
    .join('\n');

/** On white, whatever the theme. */
async function pictureOf(sheet: ComponentProps<typeof Sheet>): Promise<Blob> {
  const holder = document.createElement('div');
  render(h(Sheet, sheet), holder);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(holder.children[0]))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PICTURE_SCALE * image.width, PICTURE_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** VS Code's own clipboard takes only text. */
export const copyPicture = (sheet: ComponentProps<typeof Sheet>): Promise<void> =>
  navigator.clipboard.write([new ClipboardItem({ 'image/png': pictureOf(sheet) })]);
