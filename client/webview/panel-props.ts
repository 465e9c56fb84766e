import type { Choice } from '../../server/src/figures/charts/common';
import type { Report } from '../../server/src/model/report';
import type { View } from './host';

/** What every tab is drawn from. */
export interface PanelProps {
  report: Report;
  choice: Choice;
  view: View;
  change: (changed: Partial<View>) => void;
  /** Of one column, in pixels. */
  width: number;
  /** Of the panel in sight. */
  height: number;
  columns: number;
}
