export { effectiveRequirements } from './default-limits';
