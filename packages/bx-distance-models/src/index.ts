export { Alignment } from './alignment.ts';
export type {
  ClusterOptions,
  ClustersAtOptions,
  DistanceOptions,
  LinkOptions,
  NearestOptions,
} from './alignment.ts';
export { clusterChanges } from './changes.ts';
export { detectInput } from './detect.ts';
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
export { compute_pairwise_distances } from './pair-list.ts';
export { nameClusters } from './names.ts';
export { Profiles } from './profiles.ts';
export type { Tree } from './trees/tree.ts';
export type {
  AlignOptions,
  AlleleDifference,
  Ambiguity,
  ApeModel,
  ChangedCluster,
  CheckOptions,
  ClusterChanges,
  Difference,
  FileContents,
  MeasureOptions,
  SearchOptions,
  FastaStream,
  FilterOptions,
  Link,
  Metric,
  NamedCluster,
  NewickOptions,
  Placement,
  PreviousCluster,
  ProfileReadOptions,
  Progress,
  ReadOptions,
  Sequence,
  Shard,
  SpanningTreeOptions,
  TreeNode,
  TreeOptions,
  Warning,
  WarningCode,
} from './types.ts';
