import type { Table } from 'bx-distance-models/tables';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { useTask } from '../analysis/client.ts';
import { unitOf } from '../analysis/settings.ts';
import type { Settings, Source } from '../analysis/settings.ts';
import type { Survey } from '../analysis/survey.ts';
import { joinCases } from '../cases/join.ts';
import type { Cases } from '../cases/join.ts';
import { countOf, formatCount, listOf } from '../format.ts';
import { FileButton } from './controls.tsx';
import type { Named } from './controls.tsx';
import { FileWarnings, Notice, PoorSamples } from './Notices.tsx';
import { Results } from './Results.tsx';
import { SettingsBar } from './SettingsBar.tsx';

interface Props {
  source: Source;
  survey: Survey;
  table: Named<Table> | undefined;
  previous: Named<ArrayBuffer> | undefined;
  onForgetPrevious(): void;
  open(source: Omit<Source, 'key'>): void;
}

function JoinNotice({
  name,
  cases,
  total,
}: {
  name: string;
  cases: Cases;
  total: number;
}): ReactElement | null {
  const { idColumn, missing, repeated } = cases;
  if (missing.length === total) {
    return (
      <Notice
        kind="warning"
        text={`No column of ${name} has the samples’ ids, such as ${missing[0]}.`}
      />
    );
  }
  if (missing.length === 0 && repeated.length === 0) return null;
  const text = [
    `${name} has ${formatCount(total - missing.length)} of the ${countOf(total, 'sample')} in its column “${idColumn}”.`,
    missing.length > 0 ? `It lacks ${listOf(missing)}.` : '',
    repeated.length > 0
      ? `It has several rows for ${listOf(repeated)}, and the first is used.`
      : '',
  ];
  return <Notice kind={repeated.length > 0 ? 'warning' : 'note'} text={text.join(' ')} />;
}

/** One open file: its settings, its warnings, and its results. */
export function Workbench({
  source,
  survey,
  table,
  previous,
  onForgetPrevious,
  open,
}: Props): ReactElement {
  const [settings, setSettings] = useState(survey.settings);
  const [thresholds, setThresholds] = useState(survey.thresholds);
  const { last, progress, failure } = useTask(
    'analyse',
    useMemo(() => ({ source, settings }), [source, settings]),
  );
  const cases = useMemo(() => table && joinCases(table.value, survey.ids), [table, survey]);
  const change = (changes: Partial<Settings>): void => setSettings({ ...settings, ...changes });
  const unit = unitOf((last?.input.settings ?? settings).metric);
  return (
    <>
      <SettingsBar settings={settings} kind={survey.kind} reason={survey.reason} change={change} />
      <FileWarnings survey={survey} source={source} open={open} />
      <PoorSamples
        survey={survey}
        minCoverage={settings.minCoverage}
        onMinCoverage={(minCoverage) => change({ minCoverage })}
      />
      {table && cases && <JoinNotice name={table.name} cases={cases} total={survey.ids.length} />}
      {failure && (
        <Notice kind="error" text={failure.message}>
          {settings.mask && source.reference === 'longest' && (
            <FileButton
              label="Align to a reference…"
              onOpen={(reference) => open({ ...source, reference })}
            />
          )}
        </Notice>
      )}
      <div className="status">
        {progress !== undefined && <progress aria-label="Comparing samples" value={progress} />}
      </div>
      {last && !failure && (
        <div className={progress === undefined ? '' : 'stale'} inert={progress !== undefined}>
          <Results
            measured={last.input}
            analysis={last.output}
            threshold={thresholds[unit]!}
            onThreshold={(threshold) => setThresholds({ ...thresholds, [unit]: threshold })}
            cases={cases?.columns.size ? cases : undefined}
            previous={previous}
            onForgetPrevious={onForgetPrevious}
          />
        </div>
      )}
    </>
  );
}
