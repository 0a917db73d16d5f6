export { Alignment } from './alignment.ts';
export { DistanceError } from './errors.ts';
export type { DistanceErrorCode } from './errors.ts';
export {
  hamming_distance,
  jc69_distance,
  k2p_distance,
  p_distance,
  snps_distance,
  tn92_distance,
  tn93_distance,
  transitions_count,
  transversions_count,
  ts_tv_ratio,
} from './pair.ts';
export { compute_pairwise_distances } from './pairwise.ts';
export type {
  Ambiguity,
  ClusterOptions,
  DistanceOptions,
  FastaStream,
  Link,
  LinkOptions,
  Metric,
  NearestOptions,
  Progress,
  ReadOptions,
  Sequence,
  Shard,
} from './types.ts';
