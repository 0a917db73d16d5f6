export { range } from './range.ts';
export { rollout } from './rollout.ts';
export { semver } from './semver.ts';
