import type { NamedCluster } from 'bx-distance-models';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Colouring } from '../cases/colours.ts';
import { buildCurve } from '../cases/curve.ts';
import type { Curve } from '../cases/curve.ts';
import { dayOrderOf, isDateColumn, parseDate } from '../cases/dates.ts';
import type { DayOrder } from '../cases/dates.ts';
import type { Cases } from '../cases/join.ts';
import { countOf } from '../format.ts';
import { Select } from './controls.tsx';
import { Figure, INK, LEGEND_WIDTH, Legend, Picture } from './Figure.tsx';

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [1200, 220, 44, 10, 198];
const MAX_LABELS = 10;
const MAX_BAR_WIDTH = 80;

function Bars({ bins, colouring }: { bins: Curve['bins']; colouring: Colouring }): ReactElement {
  const right = WIDTH - LEGEND_WIDTH - 30;
  const tallest = Math.max(1, ...bins.map(({ ids }) => ids.length));
  const power = 10 ** Math.floor(Math.log10(Math.max(1, tallest / 5)));
  const step = [1, 2, 5, 10].find((factor) => 5 * factor * power >= tallest)! * power;
  const ticks = Math.ceil(tallest / step);
  const y = (count: number): number => BOTTOM - (count / (ticks * step)) * (BOTTOM - TOP);
  const width = Math.min(MAX_BAR_WIDTH, (right - LEFT) / bins.length);
  return (
    <Picture label="Epidemic curve" width={WIDTH} height={HEIGHT}>
      {Array.from({ length: ticks + 1 }, (_, tick) => (
        <g key={tick} transform={`translate(0 ${y(tick * step)})`}>
          <line x1={LEFT} x2={right} stroke={INK.line} />
          <text x={LEFT - 6} dy={4} textAnchor="end">
            {tick * step}
          </text>
        </g>
      ))}
      {bins.map(({ label, ids }, index) => {
        const counts = colouring.groups.map(
          (group) => ids.filter((id) => colouring.groupOf(id) === group).length,
        );
        return (
          <g key={label} transform={`translate(${LEFT + index * width} 0)`}>
            {colouring.groups.map((group, level) => {
              const count = counts[level]!;
              const top = counts.slice(0, level + 1).reduce((a, b) => a + b);
              return (
                count > 0 && (
                  <rect
                    key={level}
                    y={y(top)}
                    width={width - 1}
                    height={BOTTOM - y(count)}
                    fill={group.colour}
                  >
                    <title>{`${label}, ${group.label}: ${count}`}</title>
                  </rect>
                )
              );
            })}
            {index % Math.ceil(bins.length / MAX_LABELS) === 0 && (
              <text x={width / 2} y={HEIGHT - 6} textAnchor="middle">
                {label}
              </text>
            )}
          </g>
        );
      })}
      <Legend colouring={colouring} ids={bins.flatMap(({ ids }) => ids)} x={WIDTH - LEGEND_WIDTH} />
    </Picture>
  );
}

interface Props {
  cases: Cases;
  /** The cases that are in the analysis. */
  all: string[];
  cluster: NamedCluster | undefined;
  colouring: Colouring;
}

export function EpidemicCurve({ cases, all, cluster, colouring }: Props): ReactElement | null {
  const names = useMemo(
    () =>
      [...cases.columns]
        .filter(([name, values]) => isDateColumn(name, [...values.values()]))
        .map(([name]) => name),
    [cases],
  );
  const [chosenName, setName] = useState('');
  const [chosenOrder, setOrder] = useState<DayOrder | ''>('');
  const [scope, setScope] = useState<'all' | 'cluster'>('all');
  const name = names.includes(chosenName) ? chosenName : names[0];
  const values = name === undefined ? undefined : cases.columns.get(name);
  const evident = useMemo(() => values && dayOrderOf([...values.values()]), [values]);
  const order = evident ?? chosenOrder;
  const ids = scope === 'cluster' && cluster ? cluster.ids : all;
  const curve = useMemo(() => {
    if (!values || !order) return undefined;
    const dated = ids.flatMap((id) => {
      const date = parseDate(values.get(id) ?? '', order);
      return date ? [[id, date] as const] : [];
    });
    return buildCurve(new Map(dated));
  }, [values, order, ids]);
  if (name === undefined) return null;

  const drawn = curve?.bins.reduce((sum, bin) => sum + bin.ids.length, 0) ?? 0;
  const undated =
    drawn < ids.length
      ? ` Left out for a missing or incomplete date: ${countOf(ids.length - drawn, 'case')}.`
      : '';
  const controls = (
    <>
      {!evident && (
        <Select
          label="Dates are written"
          value={chosenOrder}
          onChange={setOrder}
          choices={{ '': 'Choose…', 'day first': 'day first', 'month first': 'month first' }}
        />
      )}
      <Select
        label="Date"
        value={name}
        onChange={setName}
        choices={Object.fromEntries(names.map((name) => [name, name]))}
      />
      {cluster && (
        <Select
          label="Show"
          value={scope}
          onChange={setScope}
          choices={{ all: 'all cases', cluster: `cluster ${cluster.name}` }}
        />
      )}
    </>
  );
  return (
    <Figure title="Epidemic curve" controls={controls} className="curve">
      <p>
        {curve
          ? `${countOf(drawn, 'case')}, by ${curve.interval === 'week' ? 'week from Monday' : curve.interval}.${undated}`
          : 'These dates could have the day or the month first. Choose which.'}
      </p>
      {curve && <Bars bins={curve.bins} colouring={colouring} />}
    </Figure>
  );
}
