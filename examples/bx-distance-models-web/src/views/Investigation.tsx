import type { NamedCluster } from 'bx-distance-models';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Linked } from '../analysis/tasks.ts';
import { PLAIN, colourBy } from '../cases/colours.ts';
import { isDateColumn } from '../cases/dates.ts';
import type { Cases } from '../cases/join.ts';
import { Select } from './controls.tsx';
import { EpidemicCurve } from './EpidemicCurve.tsx';
import { Members } from './Members.tsx';
import { Network } from './Network.tsx';
import { TreeView } from './TreeView.tsx';

interface Props {
  all: NamedCluster[];
  cluster: NamedCluster | undefined;
  linked: Linked;
  cases: Cases | undefined;
  history: boolean;
}

const MAX_DEFAULT_CATEGORIES = 12;

/** The first column that splits the cases into a few groups. Dates have the curve instead. */
function defaultColumn(cases: Cases | undefined): string {
  const found = [...(cases?.columns ?? [])].find(([name, values]) => {
    const { size } = new Set(values.values());
    return size > 1 && size <= MAX_DEFAULT_CATEGORIES && !isDateColumn(name, [...values.values()]);
  });
  return found?.[0] ?? '';
}

/** One cluster's network and cases, the epidemic curve and the tree, all coloured by the same column. */
export function Investigation({ all, cluster, linked, cases, history }: Props): ReactElement {
  const [chosen, setChosen] = useState<string>();
  const column = useMemo(
    () => (chosen === '' || (chosen && cases?.columns.has(chosen)) ? chosen : defaultColumn(cases)),
    [cases, chosen],
  );
  const colouring = useMemo(() => {
    const values = cases?.columns.get(column);
    return values ? colourBy(column, values) : PLAIN;
  }, [cases, column]);
  const ids = useMemo(() => all.flatMap((each) => each.ids), [all]);
  const choices = {
    '': 'nothing',
    ...Object.fromEntries([...(cases?.columns.keys() ?? [])].map((name) => [name, name])),
  };
  const controls = cases && (
    <Select<string> label="Colour by" value={column} choices={choices} onChange={setChosen} />
  );
  return (
    <>
      {cluster && (
        <div className="investigation">
          <Members cluster={cluster} cases={cases} history={history} />
          <Network cluster={cluster} linked={linked} colouring={colouring} controls={controls} />
        </div>
      )}
      {cases && <EpidemicCurve cases={cases} all={ids} cluster={cluster} colouring={colouring} />}
      <TreeView total={ids.length} cluster={cluster} measured={linked} colouring={colouring} />
    </>
  );
}
