import { setTimeout as pause } from 'node:timers/promises';
import type { Tab } from './editor';

const SIZE = /diameter: [\d.]+( mm)?(?=\n\})/;

/**
 * Retypes the illuminator's diameter, which must be the first to end a block, in one tab after another. Most edits are
 * saved and some are broken; the last in each tab is whole and saved. Returns each tab's final diameter in mm.
 */
export async function editStorm(tabs: Tab[], edits: number, seed: number): Promise<number[]> {
  let state = seed;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const retype = (tab: Tab, size: string): Tab =>
    tab.replace(SIZE.exec(tab.document.getText())?.[0] ?? 'no diameter', `diameter: ${size}`);
  const anySize = (): number => Math.round(3000 + 4000 * random()) / 100;

  for (let edit = 0; edit < edits - tabs.length; edit++) {
    const tab = retype(tabs[Math.floor(random() * tabs.length)], `${anySize()}${random() < 0.2 ? '' : ' mm'}`);
    if (random() < 0.8) tab.save();
    if (random() < 0.5) await pause(10 * random());
  }
  const sizes = tabs.map(anySize);
  await Promise.all(tabs.map((tab, index) => retype(tab, `${sizes[index]} mm`).save().settled()));
  return sizes;
}
