import * as bx from 'bx-distance-models';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { formatDistance } from '../format.ts';
import { Notice } from './Notices.tsx';

const MEASURES = {
  SNPs: bx.snps_distance,
  Transitions: bx.transitions_count,
  Transversions: bx.transversions_count,
  'Ts/Tv': bx.ts_tv_ratio,
  'p-distance': bx.p_distance,
  JC69: bx.jc69_distance,
  K2P: bx.k2p_distance,
  'Tamura 92': bx.tn92_distance,
  TN93: bx.tn93_distance,
};

function measure(texts: string[]): ReactElement {
  // A pasted sequence often has its header and its line breaks.
  const [a = '', b = ''] = texts.map((text) => text.replace(/^\s*>.*/, '').replace(/\s/g, ''));
  let values: [string, number][];
  try {
    values = Object.entries(MEASURES).map(([name, distance]) => [name, distance(a, b)]);
  } catch (error) {
    return <Notice kind="error" text={(error as Error).message} />;
  }
  return (
    <>
      <dl>
        {values.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd data-testid={name} title={String(value)}>
              {formatDistance(value)}
            </dd>
          </div>
        ))}
      </dl>
      {a.length !== b.length && (
        <p>
          The lengths differ, so only the first {Math.min(a.length, b.length)} sites are compared.
        </p>
      )}
    </>
  );
}

export function Calculator(): ReactElement {
  const [texts, setTexts] = useState([
    'CCTCAGATCACTCTTTGGCAACGACCCCTCGTCACAATAAAGATAGGGGGGCAA',
    'CCTCAAATCACTCTTTGGCAGCGACCCCTTGTCTCAATAAAGATAGGRGGGCAA',
  ]);
  const results = useMemo(() => measure(texts), [texts]);
  return (
    <section className="calculator">
      <h2>Compare two sequences</h2>
      <div className="pair">
        {['First sequence', 'Second sequence'].map((name, index) => (
          <label key={name}>
            {name}
            <textarea
              rows={2}
              spellCheck={false}
              value={texts[index]}
              onChange={({ target }) => setTexts(texts.with(index, target.value))}
            />
          </label>
        ))}
      </div>
      {results}
    </section>
  );
}
