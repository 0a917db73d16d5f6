import type { Ambiguity, Metric } from 'bx-distance-models';
import { simulateOutbreak } from 'example-bx-distance-models/outbreak';
import { useState } from 'react';
import type { DragEvent, ReactElement } from 'react';
import { useAnalysis } from '../analysis/client.ts';
import type { Settings } from '../analysis/worker.ts';
import { Calculator } from './Calculator.tsx';
import { Results } from './Results.tsx';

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

const optionsOf = (names: Record<string, string>): ReactElement[] =>
  Object.entries(names).map(([value, name]) => (
    <option key={value} value={value}>
      {name}
    </option>
  ));

export function App(): ReactElement {
  const [settings, setSettings] = useState<Settings>(() => ({
    file: new File([simulateOutbreak(240).fasta], 'Simulated outbreak'),
    metric: 'tn93',
    ambiguity: 'skip',
  }));
  const [dragging, setDragging] = useState(false);
  const { shown, progress, error } = useAnalysis(settings);

  const change = (changes: Partial<Settings>): void => setSettings({ ...settings, ...changes });
  const open = (file: File | undefined): void => file && change({ file });
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') open(event.dataTransfer.files[0]);
  };

  return (
    <main
      className={dragging ? 'dragging' : ''}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <header>
        <div>
          <h1>Outbreak distances</h1>
          <p>Drop an aligned FASTA file anywhere. It never leaves this computer.</p>
        </div>
        <label>
          Distance
          <select
            value={settings.metric}
            onChange={({ target }) => change({ metric: target.value as Metric })}
          >
            {optionsOf(METRICS)}
          </select>
        </label>
        <label>
          Ambiguous bases
          <select
            value={settings.ambiguity}
            onChange={({ target }) => change({ ambiguity: target.value as Ambiguity })}
          >
            {optionsOf(AMBIGUITIES)}
          </select>
        </label>
        <label className="button">
          Open FASTA…
          <input
            type="file"
            onChange={({ target }) => {
              open(target.files?.[0]);
              // So that the same file can be chosen again once it is mended.
              target.value = '';
            }}
          />
        </label>
      </header>
      <div className="status">
        {progress !== undefined && <progress aria-label="Comparing sequences" value={progress} />}
        {error && <p role="alert">{error}</p>}
      </div>
      {shown && <Results {...shown} />}
      <Calculator />
    </main>
  );
}
