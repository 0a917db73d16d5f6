import type { NamedCluster } from 'bx-distance-models';
import { useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useTask } from '../analysis/client.ts';
import { MAX_NETWORK_NODES } from '../analysis/limits.ts';
import type { Network as Layout } from '../analysis/network.ts';
import type { Linked } from '../analysis/tasks.ts';
import type { Colouring } from '../cases/colours.ts';
import { countOf, formatCount, formatDistance } from '../format.ts';
import { Figure, INK, LEGEND_WIDTH, Legend, Picture } from './Figure.tsx';

const [WIDTH, HEIGHT, MARGIN] = [640, 400, 30];
const MAX_LABELLED_NODES = 15;
const MAX_ZOOM = 3;

function Drawing({
  layout: { nodes, edges },
  colouring,
}: {
  layout: Layout;
  colouring: Colouring;
}): ReactElement {
  const width = WIDTH - (colouring.title ? LEGEND_WIDTH : 0);
  const [xs, ys] = [nodes.map(({ x }) => x), nodes.map(({ y }) => y)];
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const middle = (values: number[]): number => Math.min(...values) + span(values) / 2;
  const zoom = Math.min(
    MAX_ZOOM,
    (width - 2 * MARGIN) / span(xs),
    (HEIGHT - 2 * MARGIN) / span(ys),
  );
  const [centreX, centreY] = [middle(xs), middle(ys)];
  const points = nodes.map(({ id, x, y }) => ({
    id,
    x: width / 2 + (x - centreX) * zoom,
    y: HEIGHT / 2 + (y - centreY) * zoom,
  }));
  const radius = Math.max(2.5, Math.min(9, 8 * zoom));
  return (
    <Picture label="Network of the cluster" width={WIDTH} height={HEIGHT}>
      {edges.map(({ source, target, distance }, index) => {
        const [a, b] = [points[source]!, points[target]!];
        return (
          <line key={index} x1={a.x} y1={a.y} x2={b.x} y2={b.y} stroke="#aab4c0" strokeWidth={1.2}>
            <title>{`${a.id} to ${b.id}: ${formatDistance(distance)}`}</title>
          </line>
        );
      })}
      {points.map(({ id, x, y }) => (
        <g key={id} transform={`translate(${x} ${y})`}>
          <circle
            r={radius}
            fill={colouring.groupOf(id).colour}
            stroke={INK.dark}
            strokeWidth={0.5}
          >
            <title>{colouring.title ? `${id}: ${colouring.groupOf(id).label}` : id}</title>
          </circle>
          {nodes.length <= MAX_LABELLED_NODES && (
            <text
              y={radius + 12}
              textAnchor="middle"
              stroke="white"
              strokeWidth={3}
              paintOrder="stroke"
            >
              {id}
            </text>
          )}
        </g>
      ))}
      <Legend colouring={colouring} ids={nodes.map(({ id }) => id)} x={width} />
    </Picture>
  );
}

interface Props {
  cluster: NamedCluster;
  /** The input and settings that produced this cluster. */
  linked: Linked;
  colouring: Colouring;
  controls: ReactNode;
}

export function Network({
  cluster: { name, ids },
  linked,
  colouring,
  controls,
}: Props): ReactElement {
  const drawable = ids.length <= MAX_NETWORK_NODES;
  const input = useMemo(() => (drawable ? { ...linked, ids } : undefined), [drawable, linked, ids]);
  const { last, failure } = useTask('network', input);
  const layout = input && last?.input === input ? last.output : undefined;

  let caption = failure?.message ?? 'Drawing…';
  if (!drawable) {
    caption = `It has over ${formatCount(MAX_NETWORK_NODES)} cases, which is too many to draw. Lower the threshold.`;
  }
  if (layout) {
    const thinned =
      layout.edges.length < layout.linkCount
        ? '. Only the shortest links that connect the cases are drawn'
        : '';
    caption = `${countOf(ids.length, 'case')} and ${countOf(layout.linkCount, 'link')}${thinned}. A link does not show who infected whom.`;
  }
  return (
    <Figure title={`Network of cluster ${name}`} controls={controls} className="network">
      <p>{caption}</p>
      {layout && <Drawing layout={layout} colouring={colouring} />}
    </Figure>
  );
}
