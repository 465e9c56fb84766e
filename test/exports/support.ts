import { assessWithFields } from '../../server/src/assessment/assess';
import { exportResult } from '../../server/src/exports';
import { specOf } from '../formats/support';
import { testEngine } from '../support/engine';

/** Solves a spec, and gives its report and a function that exports it. */
export async function solved(specText, files = {}) {
  const { report, fields } = await assessWithFields(specOf(specText), testEngine(files));
  const exported = (extension, options = {}) =>
    exportResult({
      extension,
      specText,
      fileName: 'dish.isoflux',
      version: '1.2.3',
      date: '2030-01-02',
      digest: 'c0ffee',
      report,
      fields,
      ...options,
    });
  return { report, exported };
}

export const textOf = (bytes) => new TextDecoder().decode(bytes);
