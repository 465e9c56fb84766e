import type { JSX } from 'preact';
import { FIGURES } from '../../server/src/figures/catalogue';
import type { Report } from '../../server/src/model/report';
import { post } from './host';
import type { PanelProps } from './panel-props';
import { Button } from './toolkit';

interface Group {
  title: string;
  what?: string;
  /** Labels by extension. */
  formats: Record<string, string>;
  /** Always, if absent. */
  applies?: (report: Report) => boolean;
}

const hasReflector = ({ geometry }: Report): boolean => geometry !== undefined;

const GROUPS: Group[] = [
  { title: 'Design review', formats: { html: 'HTML report' } },
  {
    title: 'Assembly',
    what: 'assembly',
    applies: FIGURES.drawing.applies,
    formats: { step: 'STEP parts', stl: 'STL solids', dxf: 'DXF drawing' },
  },
  {
    title: 'Reflector',
    what: 'reflector',
    applies: hasReflector,
    formats: { step: 'STEP surface', stl: 'STL shell', dxf: 'DXF profile', csv: 'CSV points' },
  },
  {
    title: 'Antenna pattern',
    what: 'pattern',
    formats: { cut: 'GRASP .cut', ffd: 'HFSS .ffd', ant: 'STK .ant', csv: 'CSV' },
  },
  {
    title: 'Illuminator pattern',
    what: 'illuminator',
    applies: hasReflector,
    formats: { cut: 'GRASP .cut', ffd: 'HFSS .ffd', csv: 'CSV' },
  },
  { title: 'Match', what: 'match', applies: FIGURES.vswr.applies, formats: { s1p: 'Touchstone .s1p' } },
];

export function Exports({ report }: PanelProps): JSX.Element {
  return (
    <>
      {GROUPS.filter(({ applies }) => applies?.(report) ?? true).map(({ title, what, formats }) => (
        <section class="wide" role="group" aria-label={title}>
          <h2>{title}</h2>
          <div class="buttons">
            {Object.entries(formats).map(([extension, label]) => (
              <Button appearance="secondary" onClick={() => post({ type: 'export', what, extension })}>
                {label}
              </Button>
            ))}
          </div>
        </section>
      ))}
      <p class="note wide">To save a figure, use the SVG button beside its title.</p>
    </>
  );
}
