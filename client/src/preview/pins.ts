import { EventEmitter, type Disposable } from 'vscode';
import type { LabelledReport, Report } from '../../../server/src/model/report';

/** Results that are kept to set others against. Every preview of a window shows the same ones. */
export class Pins implements Disposable {
  private readonly changes = new EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  all: LabelledReport[] = [];
  /** No number is used twice, so that two pins of one spec can be told apart. */
  private count = 0;

  add(name: string, report: Report): void {
    this.all = [...this.all, { label: `${name} #${++this.count}`, report }];
    this.changes.fire();
  }

  remove(label: string): void {
    this.all = this.all.filter((pin) => pin.label !== label);
    this.changes.fire();
  }

  dispose(): void {
    this.changes.dispose();
  }
}
