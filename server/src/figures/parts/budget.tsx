import type { JSX } from 'preact';
import type { LinkBudget } from '../../model/link-budget';
import { BUDGET_COLUMNS, budgetRows } from './budget-rows';

export function Budget({ budget }: { budget: LinkBudget }): JSX.Element {
  return (
    <table class="budget">
      <thead>
        <tr>
          <th>Item</th>
          {BUDGET_COLUMNS.map((title) => (
            <th class="number">{title}</th>
          ))}
          <th>Unit</th>
        </tr>
      </thead>
      <tbody>
        {budgetRows(budget).map(({ label, unit, role, cells }) => (
          <tr class={`budget-${role}`}>
            <td>{label}</td>
            {cells.map((cell) => (
              <td class="number">{cell}</td>
            ))}
            <td>{unit}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
