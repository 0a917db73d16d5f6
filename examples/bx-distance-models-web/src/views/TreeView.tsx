import type { NamedCluster } from 'bx-distance-models';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { useTask } from '../analysis/client.ts';
import { MAX_TREE_TIPS } from '../analysis/limits.ts';
import type { Point } from '../analysis/phylogram.ts';
import { unitOf } from '../analysis/settings.ts';
import type { Unit } from '../analysis/settings.ts';
import type { Measured } from '../analysis/tasks.ts';
import type { Colouring } from '../cases/colours.ts';
import { download } from '../download.ts';
import { countOf, formatCount, formatDistance } from '../format.ts';
import { Select } from './controls.tsx';
import { Figure, INK, LEGEND_WIDTH, Legend, Picture } from './Figure.tsx';

const [WIDTH, LEFT, TOP, BOTTOM, LABEL_WIDTH, ROW_HEIGHT] = [1200, 12, 40, 12, 300, 14];
const MAX_LABELLED_TIPS = 300;
const [UNLABELLED_HEIGHT, LEGEND_HEIGHT] = [540, 210];
const METHODS = { nj: 'Neighbour joining', upgma: 'UPGMA' };

interface DrawingProps {
  points: Point[];
  colouring: Colouring;
  unit: Unit;
}

function Drawing({ points, colouring, unit }: DrawingProps): ReactElement {
  const tips = points.filter((point): point is Required<Point> => point.id !== undefined);
  const labelled = tips.length <= MAX_LABELLED_TIPS;
  const rowHeight = labelled ? ROW_HEIGHT : UNLABELLED_HEIGHT / tips.length;
  const height = Math.max(
    colouring.title ? LEGEND_HEIGHT : 0,
    TOP + tips.length * rowHeight + BOTTOM,
  );
  const right = WIDTH - (colouring.title ? LEGEND_WIDTH : 0) - (labelled ? LABEL_WIDTH : 20);
  const deepest = tips.reduce((most, { depth }) => Math.max(most, depth), 0);
  const scale = (right - LEFT) / (deepest || 1);
  const x = ({ depth }: Point): number => Number((LEFT + depth * scale).toFixed(1));
  const y = ({ row }: Point): number => Number((TOP + (row + 0.5) * rowHeight).toFixed(1));
  const branches = points.map((point) => {
    const parent = points[point.parent]!;
    return `M${x(parent)} ${y(parent)}V${y(point)}H${x(point)}`;
  });
  const bar = 10 ** Math.floor(Math.log10(deepest / 2));
  return (
    <Picture label="Tree" width={WIDTH} height={height}>
      {deepest > 0 && (
        <g transform={`translate(${LEFT} 18)`}>
          <line x2={bar * scale} stroke={INK.dark} strokeWidth={2} />
          <text x={bar * scale + 8} dy={4}>
            {unit === 'SNPs' ? countOf(bar, 'SNP') : `${formatDistance(bar)} ${unit}`}
          </text>
        </g>
      )}
      <path d={branches.join('')} fill="none" stroke={INK.text} strokeWidth={labelled ? 1 : 0.4} />
      {tips.map((tip) => {
        const { colour, label } = colouring.groupOf(tip.id);
        return (
          <g key={tip.id} transform={`translate(${x(tip)} ${y(tip)})`}>
            <circle r={labelled ? 4 : 2} fill={colour}>
              <title>{colouring.title ? `${tip.id}: ${label}` : tip.id}</title>
            </circle>
            {labelled && (
              <text x={8} dy={4}>
                {tip.id}
              </text>
            )}
          </g>
        );
      })}
      <Legend colouring={colouring} ids={tips.map(({ id }) => id)} x={WIDTH - LEGEND_WIDTH} />
    </Picture>
  );
}

interface Props {
  /** The number of sequences in the analysis. */
  total: number;
  cluster: NamedCluster | undefined;
  measured: Measured;
  colouring: Colouring;
}

/** Up to this many samples, the tree of all of them is fast enough to be the default view. */
const MAX_FIRST_TIPS = 2000;

export function TreeView({ total, cluster, measured, colouring }: Props): ReactElement {
  const { source, settings } = measured;
  const [method, setMethod] = useState<keyof typeof METHODS>('nj');
  const [scope, setScope] = useState<'all' | 'cluster'>(total > MAX_FIRST_TIPS ? 'cluster' : 'all');
  const ids = scope === 'cluster' ? cluster?.ids : undefined;
  const count = scope === 'cluster' ? (ids?.length ?? 0) : total;
  const drawable = count > 0 && count <= MAX_TREE_TIPS;
  const input = useMemo(
    () => (drawable ? { source, settings, method, ids } : undefined),
    [drawable, source, settings, method, ids],
  );
  const { last, progress, failure } = useTask('tree', input);
  const tree = input && last?.input === input ? last.output : undefined;
  const unit = unitOf(settings.metric);
  const drawing = useMemo(
    () => tree && <Drawing points={tree.points} colouring={colouring} unit={unit} />,
    [tree, colouring, unit],
  );

  let caption = `${countOf(count, 'sample')}${method === 'nj' ? ', rooted at the midpoint' : ''}.`;
  if (count === 0) caption = 'There is no cluster to draw.';
  if (count > MAX_TREE_TIPS) {
    caption = `A tree can show at most ${formatCount(MAX_TREE_TIPS)} samples. Show one cluster instead.`;
  }
  if (failure) caption = failure.message;
  if (failure?.code === 'NO_DISTANCE') {
    caption += ' Leave out poor samples, lower the minimum overlap, or show one cluster.';
  }

  const controls = (
    <>
      <Select label="Method" value={method} onChange={setMethod} choices={METHODS} />
      <Select
        label="Tips"
        value={scope}
        onChange={setScope}
        choices={{ all: 'all samples', cluster: `cluster ${cluster?.name ?? ''}` }}
      />
      {tree && (
        <button onClick={() => download('tree.nwk', new Blob([`${tree.newick}\n`]))}>
          Download Newick
        </button>
      )}
    </>
  );
  return (
    <Figure title="Tree" controls={controls} className="tree">
      <p>{caption}</p>
      {progress !== undefined && <progress aria-label="Building the tree" value={progress} />}
      <div className="scroll">{drawing}</div>
    </Figure>
  );
}
