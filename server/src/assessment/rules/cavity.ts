import { fault, type SpecRule } from './types';

/** With no depth and no flare, a narrower mouth would lie in the base plate itself. */
export const cavityFolds: SpecRule = ({ illuminator }) => {
  const cavity = 'cavity' in illuminator ? illuminator.cavity : undefined;
  if (!cavity || cavity.depth + cavity.flareLength > 0 || cavity.mouthDiameter >= cavity.diameter) return [];
  const message =
    'The mouth is narrower than the base plate and level with it, so the metal folds back onto itself. ' +
    'Give the cavity a "cavity_depth" or a "flare_length".';
  return [fault('cavity-folds-back', 'illuminator.mouth_diameter', message)];
};
