import type { ReactElement } from 'react';
import type { Kind, Settings } from '../analysis/settings.ts';
import { FileButton, NumberField, Select } from './controls.tsx';

const METRICS = {
  tn93: 'TN93',
  tn92: 'Tamura 92',
  k2p: 'K2P',
  jc69: 'JC69',
  p: 'p-distance',
  snps: 'SNPs',
};
const AMBIGUITIES = {
  skip: 'Skip',
  resolve: 'Resolve',
  average: 'Average',
  gapmm: 'Average, gaps as N',
};

interface Props {
  settings: Settings;
  change(changes: Partial<Settings>): void;
}

function ModelControls({ settings, change }: Props): ReactElement {
  return (
    <>
      <Select
        label="Distance"
        value={settings.metric}
        choices={METRICS}
        onChange={(metric) => change({ metric })}
      />
      <Select
        label="Ambiguous bases"
        value={settings.ambiguity}
        choices={AMBIGUITIES}
        onChange={(ambiguity) => change({ ambiguity })}
      />
      <NumberField
        label="Resolve up to (%)"
        hint="A pair with a larger share of sites to resolve is averaged instead."
        value={100 * settings.maxAmbiguity}
        max={100}
        step="any"
        disabled={settings.ambiguity !== 'resolve'}
        onChange={(percent) => change({ maxAmbiguity: percent / 100 })}
      />
    </>
  );
}

function SiteControls({ settings, change }: Props): ReactElement {
  return (
    <>
      <Select
        label="Sites compared"
        value={settings.completeDeletion ? 'complete' : 'pairwise'}
        choices={{ pairwise: 'Known in the pair', complete: 'Known in every sample' }}
        onChange={(sites) => change({ completeDeletion: sites === 'complete' })}
      />
      {settings.mask ? (
        <button onClick={() => change({ mask: undefined })}>Remove {settings.mask.name}</button>
      ) : (
        <FileButton label="Mask (BED)…" onOpen={(mask) => change({ mask })} />
      )}
    </>
  );
}

export function SettingsBar({
  settings,
  kind,
  reason,
  change,
}: Props & { kind: Kind; reason: string }): ReactElement {
  const sites = kind === 'alleles' ? 'loci' : 'sites';
  return (
    <section className="settings" aria-label="Settings">
      {kind === 'sequences' && <ModelControls settings={settings} change={change} />}
      <NumberField
        label={`Minimum overlap (${sites})`}
        hint={`A pair with fewer ${sites} to compare has no distance.`}
        value={settings.minOverlap}
        min={1}
        step={1}
        onChange={(minOverlap) => change({ minOverlap })}
      />
      <NumberField
        label="Minimum coverage (%)"
        hint={`A sample is left out if it has data at less than this share of the ${sites}.`}
        value={100 * settings.minCoverage}
        max={100}
        step="any"
        onChange={(percent) => change({ minCoverage: percent / 100 })}
      />
      {kind !== 'alleles' && <SiteControls settings={settings} change={change} />}
      <p>{reason} Check these settings against the guidance for your pathogen.</p>
    </section>
  );
}
