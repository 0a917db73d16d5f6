import { clusterChanges, nameClusters } from 'bx-distance-models';
import type { NamedCluster } from 'bx-distance-models';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Analysis } from '../analysis/analyse.ts';
import { useTask } from '../analysis/client.ts';
import { nameOf, unitOf } from '../analysis/settings.ts';
import type { Measured } from '../analysis/tasks.ts';
import type { Cases } from '../cases/join.ts';
import { previousAt } from '../cases/previous.ts';
import { formatCount } from '../format.ts';
import { Changes } from './Changes.tsx';
import { Clusters } from './Clusters.tsx';
import { NumberField } from './controls.tsx';
import type { Named } from './controls.tsx';
import { Figure } from './Figure.tsx';
import { HeatMap } from './HeatMap.tsx';
import { Histogram } from './Histogram.tsx';
import { Investigation } from './Investigation.tsx';
import { Notice, SettingWarnings } from './Notices.tsx';

function Summary({
  measured: { source, settings },
  analysis,
  all,
}: {
  measured: Measured;
  analysis: Analysis;
  all: NamedCluster[] | undefined;
}): ReactElement {
  const sizes = all?.map(({ ids }) => ids.length).filter((size) => size > 1);
  const linked = sizes?.reduce((a, b) => a + b, 0) ?? 0;
  const figures = {
    Samples: formatCount(analysis.count),
    Clusters: sizes && formatCount(sizes.length),
    'In a cluster':
      sizes && `${formatCount(linked)} (${Math.round((100 * linked) / analysis.count)}%)`,
    'Largest cluster': sizes && formatCount(sizes.reduce((a, b) => Math.max(a, b), 0)),
  };
  const { reference } = source;
  return (
    <section className="summary">
      <div>
        <h2>{nameOf(source)}</h2>
        <p>
          {formatCount(analysis.sites)} {settings.metric === 'alleles' ? 'loci' : 'sites'}
          {reference &&
            `, aligned to ${reference === 'longest' ? 'its most complete sequence' : reference.name}`}
        </p>
      </div>
      <dl>
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd data-testid={name}>{value ?? '…'}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

interface Props {
  measured: Measured;
  analysis: Analysis;
  threshold: number;
  onThreshold(threshold: number): void;
  cases: Cases | undefined;
  previous: Named<ArrayBuffer> | undefined;
  onForgetPrevious(): void;
}

export function Results({
  measured,
  analysis,
  threshold,
  onThreshold,
  cases,
  previous,
  onForgetPrevious,
}: Props): ReactElement {
  const { count, histogram, heatMap } = analysis;
  const { last, progress, failure } = useTask(
    'clusters',
    useMemo(() => ({ ...measured, threshold }), [measured, threshold]),
  );
  const { all, changes, error } = useMemo(() => {
    if (!last) return {};
    const { clusters, error } = previous ? previousAt(previous.value, last.input.threshold) : {};
    const all = nameClusters(last.output.clusters, clusters);
    return { all, changes: clusters && clusterChanges(all, clusters), error };
  }, [last, previous]);
  // Store a member instead of the cluster's name, so that the selection follows the cluster when
  // the threshold changes.
  const [member, setMember] = useState<string>();
  const largestCluster = all?.reduce((best, next) =>
    next.ids.length > best.ids.length ? next : best,
  );
  const selected =
    all?.find(({ ids }) => member !== undefined && ids.includes(member)) ??
    (largestCluster && largestCluster.ids.length > 1 ? largestCluster : undefined);

  const unit = unitOf(measured.settings.metric);
  const largest = histogram.binWidth * histogram.counts.length;
  const isCount = unit !== 'substitutions per site';
  const step = isCount ? 1 : Number((histogram.binWidth / 10).toPrecision(1));
  const history = changes !== undefined;
  const stale = progress !== undefined || failure !== undefined;
  return (
    <div className={stale ? 'finding' : ''} aria-busy={progress !== undefined}>
      {failure && <Notice kind="error" text={failure.message} />}
      {last && <SettingWarnings warnings={last.output.warnings} />}
      {previous && all && (
        <Changes
          name={previous.name}
          changes={changes}
          error={error}
          added={all.reduce((sum, { added }) => sum + added.length, 0)}
          onForget={onForgetPrevious}
        />
      )}
      <Summary measured={measured} analysis={analysis} all={all} />
      <div className="panels">
        <HeatMap {...heatMap} total={count} threshold={threshold} largest={largest} />
        <Figure title="Pairwise distances">
          <Histogram {...histogram} total={count} threshold={threshold} />
          <input
            type="range"
            aria-label="Threshold slider"
            max={largest}
            step={step}
            value={threshold}
            onChange={({ target }) => onThreshold(target.valueAsNumber)}
          />
          <div className="threshold">
            <NumberField
              label="Link at or below"
              value={threshold}
              step={isCount ? 1 : 'any'}
              onChange={onThreshold}
            />
            <p>{unit}</p>
            {progress !== undefined && <progress aria-label="Finding clusters" value={progress} />}
          </div>
        </Figure>
        {all && last && (
          <Clusters
            all={all}
            linked={last.input}
            changes={changes}
            selected={selected}
            onSelect={({ ids }) => setMember(ids[0])}
          />
        )}
      </div>
      {all && last && (
        <Investigation
          all={all}
          cluster={selected}
          linked={last.input}
          cases={cases}
          history={history}
        />
      )}
    </div>
  );
}
