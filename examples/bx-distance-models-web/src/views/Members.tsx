import type { NamedCluster } from 'bx-distance-models';
import type { ReactElement } from 'react';
import type { Cases } from '../cases/join.ts';
import { formatCount } from '../format.ts';

const MAX_ROWS = 500;

/** The line list of one cluster. */
export function Members({
  cluster,
  cases,
  history,
}: {
  cluster: NamedCluster;
  cases: Cases | undefined;
  history: boolean;
}): ReactElement {
  const columns = [...(cases?.columns ?? [])];
  const added = new Set(history ? cluster.added : []);
  const title = `Cases of cluster ${cluster.name}`;
  return (
    <section className="members" aria-label={title}>
      <h2>{title}</h2>
      {!cases && (
        <p>Open a case table to see who they are, colour the network, and get an epidemic curve.</p>
      )}
      <div className="scroll">
        <table>
          <thead>
            <tr>
              <th>Sample</th>
              {columns.map(([name]) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cluster.ids.slice(0, MAX_ROWS).map((id) => (
              <tr key={id}>
                <td>
                  {id} {added.has(id) && <mark>new</mark>}
                </td>
                {columns.map(([name, values]) => (
                  <td key={name}>{values.get(id)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {cluster.ids.length > MAX_ROWS && (
          <p>The download has the other {formatCount(cluster.ids.length - MAX_ROWS)}.</p>
        )}
      </div>
    </section>
  );
}
