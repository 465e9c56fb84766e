/** The points of a disc, sorted into square cells: neighbours are then at hand, and a million become a few thousand. */
import type { Cloud } from './cloud';

const CELLS_ACROSS = 192;

export class Cells {
  private readonly rows: (number[] | undefined)[] = Array.from({ length: CELLS_ACROSS * CELLS_ACROSS });

  constructor([x, y]: Cloud, radius: number, isTaken: (row: number) => boolean) {
    const step = (value: number): number =>
      Math.min(Math.floor(((value / radius + 1) * CELLS_ACROSS) / 2), CELLS_ACROSS - 1);
    for (let row = 0; row < x.length; row++) {
      if (isTaken(row)) (this.rows[step(y[row]) * CELLS_ACROSS + step(x[row])] ??= []).push(row);
    }
  }

  /** Each cell that holds a point, in lines. */
  forEach(visit: (rows: number[], cell: number) => void): void {
    this.rows.forEach((rows, cell) => rows && visit(rows, cell));
  }

  /** The points of the smallest square about a cell that holds `fewest`. */
  around(cell: number, fewest: number): number[] {
    const [column, line] = [cell % CELLS_ACROSS, Math.floor(cell / CELLS_ACROSS)];
    let found: number[] = [];
    for (let ring = 0; found.length < fewest && ring < CELLS_ACROSS; ring++) {
      for (let j = Math.max(line - ring, 0); j <= Math.min(line + ring, CELLS_ACROSS - 1); j++) {
        for (let i = column - ring; i <= column + ring; i += Math.abs(j - line) === ring ? 1 : 2 * ring) {
          const rows = i >= 0 && i < CELLS_ACROSS ? this.rows[j * CELLS_ACROSS + i] : undefined;
          if (rows) found = found.concat(rows);
        }
      }
    }
    return found;
  }
}
