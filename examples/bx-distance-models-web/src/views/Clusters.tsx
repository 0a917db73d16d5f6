import { useState } from 'react';
import type { ReactElement } from 'react';
import { fetchLinks } from '../analysis/client.ts';
import type { Cluster } from '../analysis/linkage.ts';
import type { Settings } from '../analysis/worker.ts';
import { csvId, download } from '../csv.ts';
import { formatCount, formatDistance } from '../format.ts';

const MAX_ROWS = 50;
const MAX_MEMBERS = 200;

export function Clusters({
  all,
  settings,
  threshold,
}: {
  all: Cluster[];
  settings: Settings;
  threshold: number;
}): ReactElement {
  const [query, setQuery] = useState('');
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const sought = query.trim().toLowerCase();
  const rows = all
    .map((cluster, index) => ({
      ...cluster,
      number: index + 1,
      members: cluster.ids.filter((id) => id.toLowerCase().includes(sought)),
    }))
    .filter(({ members }) => members.length > (sought ? 0 : 1));

  const saveClusters = (): void => {
    const lines = all.flatMap(({ ids }, index) =>
      ids.map((id) => `${csvId(id)},${index + 1},${ids.length}\n`),
    );
    download('clusters.csv', new Blob(['ID,Cluster,Size\n', lines.join('')], { type: 'text/csv' }));
  };
  const saveLinks = (): void => {
    setBusy(true);
    setError(undefined);
    fetchLinks(settings, threshold)
      .then(
        (links) => download('links.csv', links),
        ({ message }: Error) => setError(message),
      )
      .finally(() => setBusy(false));
  };

  return (
    <section className="clusters">
      <div className="toolbar">
        <h2>Clusters</h2>
        <input
          type="search"
          aria-label="Find a case"
          placeholder="Find a case"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <button onClick={saveClusters}>Download clusters</button>
        <button onClick={saveLinks} disabled={busy}>
          {busy ? 'Finding links…' : 'Download links'}
        </button>
      </div>
      {error && <p role="alert">{error}</p>}
      <div className="scroll">
        <table>
          <thead>
            <tr>
              <th>#</th>
              <th>Cases</th>
              <th title="Below this threshold the cluster splits">Splits below</th>
              <th>Members</th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MAX_ROWS).map(({ number, ids, members, longestLink }) => (
              <tr key={number}>
                <td>{number}</td>
                <td>{formatCount(ids.length)}</td>
                <td>{ids.length > 1 ? formatDistance(longestLink) : 'unlinked'}</td>
                <td>
                  <details>
                    <summary>
                      {members.slice(0, 3).join(', ')}
                      {members.length > 3 && ', …'}
                    </summary>
                    {ids.slice(0, MAX_MEMBERS).join(', ')}
                    {ids.length > MAX_MEMBERS && ', and more in the download'}
                  </details>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length === 0 && (
          <p>{sought ? 'No case has such an id.' : 'No two sequences are this close.'}</p>
        )}
        {rows.length > MAX_ROWS && (
          <p>The download has the other {formatCount(rows.length - MAX_ROWS)}.</p>
        )}
      </div>
    </section>
  );
}
