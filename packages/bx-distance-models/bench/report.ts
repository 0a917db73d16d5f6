export interface Row extends Record<string, string> {
  job: string;
  ours: string;
  'compared with': string;
  ratio: string;
}

const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

export function row(job: string, ours: string, other = '', ratio = ''): Row {
  return { job, ours, 'compared with': other, ratio };
}

export function speedRow(job: string, ours: number, name: string, theirs: number): Row {
  return row(job, ms(ours), `${name}, ${ms(theirs)}`, `${(theirs / ours).toFixed(1)}x as fast`);
}

export function costRow(job: string, ours: number, name: string, base: number, unit = ms): Row {
  return row(job, unit(ours), `${name}, ${unit(base)}`, `${(ours / base).toFixed(1)}x the time`);
}

export const perPair = (nanoseconds: number): string => `${nanoseconds.toFixed(2)} ns a pair`;
