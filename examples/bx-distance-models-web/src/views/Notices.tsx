// Errors and warnings about a file, each with the controls that fix it.
import type { Warning } from 'bx-distance-models';
import type { ReactElement, ReactNode } from 'react';
import { nameOf } from '../analysis/settings.ts';
import type { Source } from '../analysis/settings.ts';
import type { Survey } from '../analysis/survey.ts';
import type { Failure } from '../failure.ts';
import { countOf, formatShare, listOf } from '../format.ts';
import { FileButton } from './controls.tsx';

interface Reopen {
  source: Source;
  open(source: Omit<Source, 'key'>): void;
}

const MAX_POOR_SAMPLES = 200;

export function Notice({
  kind,
  text,
  children,
}: {
  kind: 'error' | 'warning' | 'note';
  text: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className={`notice ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      <span>{text}</span>
      {children}
    </div>
  );
}

function AlignButtons({ source, open }: Reopen): ReactElement {
  return (
    <>
      <FileButton
        label="Align to a reference…"
        onOpen={(reference) => open({ ...source, reference })}
      />
      <button onClick={() => open({ ...source, reference: 'longest' })}>
        Align to its most complete sequence
      </button>
    </>
  );
}

export function OpenFailure({
  failure: { code, message, lettersCanBeN },
  source,
  open,
}: Reopen & { failure: Failure }): ReactElement {
  const reading = { ...source.reading, otherLettersAsN: true };
  return (
    <Notice kind="error" text={`${nameOf(source)} was not opened. ${message}`}>
      {(code === 'UNEQUAL_LENGTHS' || code === 'INVALID_REFERENCE') && (
        <AlignButtons source={source} open={open} />
      )}
      {lettersCanBeN && !source.reading?.otherLettersAsN && (
        <button onClick={() => open({ ...source, reading })}>Read other letters as N</button>
      )}
    </Notice>
  );
}

export function FileWarnings({ survey, source, open }: Reopen & { survey: Survey }): ReactNode {
  const readDots = (dots: 'first' | 'gap'): void =>
    open({ ...source, reading: { ...source.reading, dots } });
  return survey.warnings.map(({ code, ids, message }) => {
    const samples = `${countOf(ids.length, 'sample')}: ${listOf(ids)}.`;
    switch (code) {
      case 'UNALIGNED':
        return (
          <Notice
            key={code}
            kind="warning"
            text={`The sequences look unaligned, which would make their distances meaningless. This affects ${samples}`}
          >
            <AlignButtons source={source} open={open} />
          </Notice>
        );
      case 'MATCHING_DOTS':
        return (
          <Notice
            key={code}
            kind="warning"
            text={`Dots were read as gaps, but seem to mean “same as the first sequence” in ${samples}`}
          >
            <button onClick={() => readDots('first')}>Same as the first</button>
            <button onClick={() => readDots('gap')}>They are gaps</button>
          </Notice>
        );
      case 'NOT_PLACED':
        return (
          <Notice
            key={code}
            kind="warning"
            text={`Left out ${countOf(ids.length, 'sample')} that could not be aligned to the reference: ${listOf(ids, MAX_POOR_SAMPLES)}.`}
          />
        );
      case 'PROTEIN':
      case 'DIFFERENT_LOCI':
      case 'UNUSED_BASES':
        return <Notice key={code} kind="warning" text={message} />;
      default:
        return null;
    }
  });
}

/**
 * The warnings that depend on the settings. These remedies name the page's controls instead of the
 * library's options.
 */
const SETTING_REMEDIES: Partial<Record<Warning['code'], string>> = {
  AVERAGED_N: 'Write unsequenced stretches as gaps, or set “Ambiguous bases” to Skip.',
  HIGH_THRESHOLD: 'If you meant a percentage, divide it by 100.',
  MASK_CHROMOSOME: 'If they are different chromosomes, remove the mask.',
  EMPTY_MASK: 'Check the file.',
};

export function SettingWarnings({ warnings }: { warnings: Warning[] }): ReactNode {
  return warnings.map(
    ({ code, problem }) =>
      SETTING_REMEDIES[code] && (
        <Notice key={code} kind="warning" text={`${problem} ${SETTING_REMEDIES[code]}`} />
      ),
  );
}

interface PoorProps {
  survey: Survey;
  minCoverage: number;
  onMinCoverage(minCoverage: number): void;
}

/** The samples that the library warns of, and any others that the coverage filter leaves out. */
export function PoorSamples({
  survey,
  minCoverage,
  onMinCoverage,
}: PoorProps): ReactElement | null {
  const warned = new Set(survey.warnings.find(({ code }) => code === 'LOW_COVERAGE')?.ids);
  const poor = survey.ids
    .map((id, index) => ({ id, coverage: survey.coverage[index]! }))
    .filter(({ id, coverage }) => warned.has(id) || coverage < minCoverage)
    .sort((a, b) => a.coverage - b.coverage);
  if (poor.length === 0) return null;
  const kept = poor.filter(({ coverage }) => coverage >= minCoverage);
  const nextPercent = Math.min(1, (Math.floor(100 * poor.at(-1)!.coverage) + 1) / 100);
  const text =
    kept.length > 0
      ? `Low coverage in ${countOf(kept.length, 'sample')}. A sample with little data is close to everything, and can join unrelated clusters.`
      : `Left out ${countOf(poor.length, 'sample')} with a coverage below ${formatShare(minCoverage)}.`;
  return (
    <Notice kind={kept.length > 0 ? 'warning' : 'note'} text={text}>
      {kept.length > 0 && (
        <button onClick={() => onMinCoverage(nextPercent)}>Leave them out</button>
      )}
      <ul aria-label="Poor samples">
        {poor.slice(0, MAX_POOR_SAMPLES).map(({ id, coverage }) => (
          <li key={id} className={coverage < minCoverage ? 'left-out' : ''}>
            {id} <b>{formatShare(coverage)}</b>
          </li>
        ))}
        {poor.length > MAX_POOR_SAMPLES && <li>and {poor.length - MAX_POOR_SAMPLES} more</li>}
      </ul>
    </Notice>
  );
}
