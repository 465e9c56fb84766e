import { expect, it } from 'vitest';
import { readProjectFile } from '../assessment/support';
import { gapsByCut } from '../support/cut-gaps';
import { solutionOf } from './support';

// The references are good to about 0.15 dB; test/reference/README.md gives their origins.
it.each(['struts-30cm', 'struts-60cm', 'shell-on-disc', 'displaced-feed', 'oval-dish'])(
  '%s matches its reference in every cut',
  async (name) => {
    const { field } = await solutionOf([readProjectFile(`test/reference/${name}.isoflux`)]);
    const { compared, rms, most } = gapsByCut(field, name);
    expect(compared).toBeGreaterThan(10);
    expect(rms).toBeLessThan(0.2);
    expect(most).toBeLessThan(0.6);
  },
);
