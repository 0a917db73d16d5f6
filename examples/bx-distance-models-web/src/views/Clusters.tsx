import type { ClusterChanges, NamedCluster } from 'bx-distance-models';
import { clustersToCsv } from 'bx-distance-models/tables';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { ask } from '../analysis/client.ts';
import type { Linked } from '../analysis/tasks.ts';
import { download } from '../download.ts';
import { formatCount, listOf } from '../format.ts';
import { kindsByName } from './Changes.tsx';
import { Notice } from './Notices.tsx';

const MAX_ROWS = 100;

interface Props {
  all: NamedCluster[];
  /** The input and settings that produced these clusters. */
  linked: Linked;
  /** Set if their names come from a previous run. */
  changes: ClusterChanges | undefined;
  selected: NamedCluster | undefined;
  onSelect(cluster: NamedCluster): void;
}

export function Clusters({ all, linked, changes, selected, onSelect }: Props): ReactElement {
  const [query, setQuery] = useState('');
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const history = changes !== undefined;
  const kinds = useMemo(() => changes && kindsByName(changes), [changes]);
  const mergedFrom = new Map(changes?.merged.map((cluster) => [cluster.name, cluster.mergedFrom]));
  const changed = ({ name }: NamedCluster): number => Number(kinds?.has(name) ?? false);
  const sought = query.trim().toLowerCase();
  const rows = all
    .map((cluster) => ({
      cluster,
      members: cluster.ids.filter((id) => id.toLowerCase().includes(sought)),
    }))
    .filter(({ members }) => members.length > (sought ? 0 : 1))
    .sort(
      (a, b) =>
        changed(b.cluster) - changed(a.cluster) || b.cluster.ids.length - a.cluster.ids.length,
    );

  const saveClusters = (): void =>
    download('clusters.csv', new Blob([clustersToCsv(all, { history })], { type: 'text/csv' }));
  const saveLinks = (): void => {
    setBusy(true);
    setError(undefined);
    ask('links', linked, {
      onOutput(links) {
        setBusy(false);
        download('links.csv', links);
      },
      onFailure({ message }) {
        setBusy(false);
        setError(message);
      },
    });
  };

  return (
    <section className="clusters" aria-label="Clusters">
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
      {error && <Notice kind="error" text={error} />}
      <div className="scroll">
        <table>
          <thead>
            <tr>
              <th>Cluster</th>
              <th>Cases</th>
              {history && <th>Added</th>}
              {history && <th>Change</th>}
              <th>Members</th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MAX_ROWS).map(({ cluster, members }) => (
              <tr
                key={cluster.name}
                className={cluster === selected ? 'selected' : ''}
                onClick={() => onSelect(cluster)}
              >
                <td>
                  <button
                    aria-label={`Show cluster ${cluster.name}`}
                    aria-pressed={cluster === selected}
                  >
                    {cluster.name}
                  </button>
                </td>
                <td>{formatCount(cluster.ids.length)}</td>
                {history && <td>{cluster.added.length || ''}</td>}
                {kinds && (
                  <td className="change">
                    {kinds.has(cluster.name) && (
                      <mark className={kinds.get(cluster.name)}>{kinds.get(cluster.name)}</mark>
                    )}
                    {mergedFrom.has(cluster.name) &&
                      ` with ${listOf(mergedFrom.get(cluster.name)!, 3)}`}
                  </td>
                )}
                <td>{listOf(members, 2)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length === 0 && (
          <p>{sought ? 'No id contains this text.' : 'No two samples are within the threshold.'}</p>
        )}
        {rows.length > MAX_ROWS && (
          <p>The download has the other {formatCount(rows.length - MAX_ROWS)}.</p>
        )}
      </div>
    </section>
  );
}
