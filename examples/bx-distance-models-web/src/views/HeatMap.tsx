import { useEffect, useRef, useState } from 'react';
import type { PointerEvent, ReactElement } from 'react';
import type { Analysis } from '../analysis/analyse.ts';
import { formatCount, formatDistance } from '../format.ts';

type Props = Analysis['heatMap'] & { total: number; threshold: number; largest: number };

const LINKED = [217, 95, 2];
const UNDEFINED = [150, 150, 150];
const [NEAR, FAR] = [
  [23, 74, 126],
  [247, 250, 253],
] as const;
const css = (colour: readonly number[]): string => `rgb(${colour.join(' ')})`;

function distanceAt(distances: Float64Array, side: number, x: number, y: number): number {
  const [i, j] = [Math.min(x, y), Math.max(x, y)];
  return i === j ? 0 : distances[(i * (2 * side - i - 1)) / 2 + j - i - 1]!;
}

export function HeatMap({ ids, distances, total, threshold, largest }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [pointed, setPointed] = useState<string>();
  const side = ids.length;

  useEffect(() => {
    const image = new ImageData(side, side);
    for (let pixel = 0; pixel < side * side; pixel++) {
      const distance = distanceAt(distances, side, pixel % side, Math.floor(pixel / side));
      const flat =
        distance <= threshold ? LINKED : Number.isFinite(distance) ? undefined : UNDEFINED;
      const rest = 1 - Math.min(1, distance / largest);
      for (let channel = 0; channel < 3; channel++) {
        const blend = FAR[channel]! + (NEAR[channel]! - FAR[channel]!) * rest;
        image.data[4 * pixel + channel] = flat ? flat[channel]! : blend;
      }
      image.data[4 * pixel + 3] = 255;
    }
    canvas.current!.getContext('2d')!.putImageData(image, 0, 0);
  }, [distances, side, threshold, largest]);

  const point = ({ nativeEvent, currentTarget }: PointerEvent): void => {
    const cell = (offset: number): number =>
      Math.max(0, Math.min(side - 1, Math.floor((offset / currentTarget.clientWidth) * side)));
    const [x, y] = [cell(nativeEvent.offsetX), cell(nativeEvent.offsetY)];
    setPointed(`${ids[y]} to ${ids[x]}: ${formatDistance(distanceAt(distances, side, x, y))}`);
  };

  const sampled =
    side < total ? `An even sample of ${side} of the ${formatCount(total)}, ` : 'All sequences, ';
  return (
    <section className="heat-map">
      <h2>Heat map</h2>
      <p>{pointed ?? `${sampled}with relatives side by side.`}</p>
      <canvas
        ref={canvas}
        width={side}
        height={side}
        role="img"
        aria-label="Heat map of distances"
        onPointerMove={point}
        onPointerLeave={() => setPointed(undefined)}
      />
      <p className="legend">
        <i style={{ background: css(LINKED) }} /> linked
        <i style={{ background: css(UNDEFINED) }} /> no distance
        <span>0</span>
        <i
          style={{ background: `linear-gradient(90deg, ${css(NEAR)}, ${css(FAR)})`, width: 140 }}
        />
        {formatDistance(largest)}
      </p>
    </section>
  );
}
