import type { JSX } from 'preact';
import { post } from './host';
import { Button } from './toolkit';

const GROUPS: { title: string; what?: string; formats: Record<string, string> }[] = [
  { title: 'Design review', formats: { html: 'HTML report' } },
  {
    title: 'Reflector',
    what: 'reflector',
    formats: { step: 'STEP surface', stl: 'STL shell', dxf: 'DXF profile', csv: 'CSV points' },
  },
  {
    title: 'Antenna pattern',
    what: 'pattern',
    formats: { cut: 'GRASP .cut', ffd: 'HFSS .ffd', ant: 'STK .ant', csv: 'CSV' },
  },
  { title: 'Illuminator pattern', what: 'illuminator', formats: { cut: 'GRASP .cut', ffd: 'HFSS .ffd', csv: 'CSV' } },
];

export function Exports(): JSX.Element {
  return (
    <>
      {GROUPS.map(({ title, what, formats }) => (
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
