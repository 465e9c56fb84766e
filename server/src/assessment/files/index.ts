export { compareWithFiles } from './compare';
export { loadFileIlluminator } from './illuminator';
export { loadPoints } from './points';
