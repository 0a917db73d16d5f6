import { useMemo, useState } from 'react';
import type { PointerEvent, ReactElement } from 'react';
import type { Analysis } from '../analysis/analyse.ts';
import { distanceAt } from '../analysis/matrix.ts';
import { formatCount, formatDistance } from '../format.ts';
import { Figure, Picture } from './Figure.tsx';

type Props = Analysis['heatMap'] & { total: number; threshold: number; largest: number };

const SIZE = 480;
const LINKED = [217, 95, 2];
const UNDEFINED = [150, 150, 150];
const NEAR = [23, 74, 126];
const FAR = [247, 250, 253];
const css = (colour: number[]): string => `rgb(${colour.join(',')})`;

/** A pixel for each pair, as a data URL. */
function paint(distances: Float64Array, side: number, threshold: number, largest: number): string {
  const image = new ImageData(side, side);
  image.data.fill(255);
  for (let pixel = 0; pixel < side * side; pixel++) {
    const distance = distanceAt(distances, side, pixel % side, Math.floor(pixel / side));
    const flat = distance <= threshold ? LINKED : Number.isFinite(distance) ? undefined : UNDEFINED;
    const nearness = 1 - Math.min(1, distance / largest);
    for (let channel = 0; channel < 3; channel++) {
      const blend = FAR[channel]! + (NEAR[channel]! - FAR[channel]!) * nearness;
      image.data[4 * pixel + channel] = flat ? flat[channel]! : blend;
    }
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

export function HeatMap({ ids, distances, total, threshold, largest }: Props): ReactElement {
  const [pointed, setPointed] = useState<string>();
  const side = ids.length;
  const pixels = useMemo(
    () => paint(distances, side, threshold, largest),
    [distances, side, threshold, largest],
  );

  const point = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const cell = (offset: number): number =>
      Math.max(0, Math.min(side - 1, Math.floor((offset / width) * side)));
    const [x, y] = [cell(clientX - left), cell(clientY - top)];
    setPointed(`${ids[y]} to ${ids[x]}: ${formatDistance(distanceAt(distances, side, x, y))}`);
  };

  const sampled =
    side < total ? `An even sample of ${side} of the ${formatCount(total)}, ` : 'All samples, ';
  return (
    <Figure title="Heat map" className="heat-map">
      <p>{pointed ?? `${sampled}with relatives side by side.`}</p>
      <Picture label="Heat map of distances" width={SIZE} height={SIZE + 26}>
        <image
          href={pixels}
          width={SIZE}
          height={SIZE}
          style={{ imageRendering: 'pixelated' }}
          onPointerMove={point}
          onPointerLeave={() => setPointed(undefined)}
        />
        <linearGradient id="near-to-far">
          <stop stopColor={css(NEAR)} />
          <stop offset={1} stopColor={css(FAR)} />
        </linearGradient>
        <g transform={`translate(0 ${SIZE + 10})`}>
          <rect width={12} height={12} fill={css(LINKED)} />
          <text x={17} y={10}>
            linked
          </text>
          <rect x={70} width={12} height={12} fill={css(UNDEFINED)} />
          <text x={87} y={10}>
            no distance
          </text>
          <text x={SIZE - 195} y={10} textAnchor="end">
            0
          </text>
          <rect x={SIZE - 190} width={140} height={12} fill="url(#near-to-far)" />
          <text x={SIZE - 45} y={10}>
            {formatDistance(largest)}
          </text>
        </g>
      </Picture>
    </Figure>
  );
}
