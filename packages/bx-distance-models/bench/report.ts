import type { Usage } from './command.ts';

export interface Row extends Record<string, string> {
  job: string;
  ours: string;
  'compared with': string;
  ratio: string;
}

const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

function row(job: string, ours: string, other = '', ratio = ''): Row {
  return { job, ours, 'compared with': other, ratio };
}

export function speedRow(job: string, ours: number, name: string, theirs: number): Row {
  return row(job, ms(ours), `${name}, ${ms(theirs)}`, `${(theirs / ours).toFixed(1)}x as fast`);
}

const s = (seconds: number): string => `${seconds.toFixed(seconds < 10 ? 2 : 0)} s`;

const describe = ({ seconds, cpuSeconds, megabytes }: Usage): string =>
  `${s(seconds)} (CPU ${s(cpuSeconds)}), ${megabytes.toFixed(0)} MB`;

export function usageRow(job: string, ours: Usage, name = '', other?: Usage): Row {
  if (!other) return row(job, describe(ours));
  const ratio = other.seconds / ours.seconds;
  const result = ratio >= 1 ? `${ratio.toFixed(2)}x as fast` : `${(1 / ratio).toFixed(2)}x as slow`;
  return row(job, describe(ours), `${name}, ${describe(other)}`, result);
}
