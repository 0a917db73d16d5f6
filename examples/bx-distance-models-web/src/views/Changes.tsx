// What has changed since the previous run.
import type { ClusterChanges } from 'bx-distance-models';
import type { ReactElement } from 'react';
import { countOf, formatCount } from '../format.ts';
import { Notice } from './Notices.tsx';

const KINDS = ['new', 'merged', 'grew', 'split'] as const;

export type ChangeKind = (typeof KINDS)[number];

/** Maps the name of each changed cluster to its kind of change. */
export function kindsByName(changes: ClusterChanges): Map<string, ChangeKind> {
  return new Map(KINDS.flatMap((kind) => changes[kind].map(({ name }) => [name, kind])));
}

interface Props {
  /** The name of the previous run's file. */
  name: string;
  changes: ClusterChanges | undefined;
  error: string | undefined;
  added: number;
  onForget(): void;
}

export function Changes({ name, changes, error, added, onForget }: Props): ReactElement {
  const forget = <button onClick={onForget}>Remove {name}</button>;
  if (!changes) {
    return (
      <Notice kind="error" text={`${name} is not used. ${error}`}>
        {forget}
      </Notice>
    );
  }
  const [warning] = changes.warnings;
  if (warning) {
    return (
      <Notice
        kind="warning"
        text={`${name}: ${warning.problem} Check that the earlier samples are open too, and that this is the original list.`}
      >
        {forget}
      </Notice>
    );
  }
  return (
    <Notice
      kind="note"
      text={`Clusters keep their names from ${name}. Since then: ${countOf(added, 'new sample')}.`}
    >
      {KINDS.filter((kind) => kind !== 'split' || changes.split.length > 0).map((kind) => (
        <mark key={kind} className={kind} data-testid={kind}>
          {formatCount(changes[kind].length)} {kind}
        </mark>
      ))}
      {forget}
    </Notice>
  );
}
