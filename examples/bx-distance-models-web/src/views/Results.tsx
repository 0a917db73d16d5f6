import { useDeferredValue, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Analysis } from '../analysis/analyse.ts';
import { cut } from '../analysis/linkage.ts';
import type { Settings } from '../analysis/worker.ts';
import { formatCount } from '../format.ts';
import { Clusters } from './Clusters.tsx';
import { HeatMap } from './HeatMap.tsx';
import { Histogram } from './Histogram.tsx';

export function Results({
  settings,
  analysis,
}: {
  settings: Settings;
  analysis: Analysis;
}): ReactElement {
  const { ids, joins, sites, histogram, heatMap, seconds } = analysis;
  const unit = settings.metric === 'snps' ? 'SNPs' : 'substitutions per site';
  const [typed, setTyped] = useState({ SNPs: '12', 'substitutions per site': '0.015' });
  const threshold = Math.max(0, Number(typed[unit]));
  const settled = useDeferredValue(threshold);
  const all = useMemo(() => cut(ids, joins, settled), [ids, joins, settled]);
  const clusters = all.filter((cluster) => cluster.ids.length > 1);
  const linked = ids.length - (all.length - clusters.length);
  const largest = histogram.binWidth * histogram.counts.length;
  const control = {
    min: 0,
    value: typed[unit],
    step: unit === 'SNPs' ? 1 : Number((histogram.binWidth / 10).toPrecision(1)),
    onChange: ({ target }: { target: HTMLInputElement }) =>
      setTyped({ ...typed, [unit]: target.value }),
  };
  const figures = {
    Sequences: formatCount(ids.length),
    Clusters: formatCount(clusters.length),
    'In a cluster': `${formatCount(linked)} (${Math.round((100 * linked) / ids.length)}%)`,
    'Largest cluster': formatCount(clusters[0]?.ids.length ?? 0),
  };

  return (
    <>
      <section className="summary">
        <div>
          <h2>{settings.file.name}</h2>
          <p>
            {formatCount(sites)} sites · {formatCount((ids.length * (ids.length - 1)) / 2)} pairs in{' '}
            {seconds.toFixed(1)} s
          </p>
        </div>
        <dl>
          {Object.entries(figures).map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd data-testid={name}>{value}</dd>
            </div>
          ))}
        </dl>
      </section>
      <div className="panels">
        <HeatMap {...heatMap} total={ids.length} threshold={settled} largest={largest} />
        <section>
          <h2>Pairwise distances</h2>
          <Histogram {...histogram} threshold={threshold} />
          <input type="range" aria-label="Threshold slider" max={largest} {...control} />
          <label className="threshold">
            Link at or below <input type="number" {...control} /> {unit}
          </label>
        </section>
        <Clusters all={all} settings={settings} threshold={settled} />
      </div>
    </>
  );
}
