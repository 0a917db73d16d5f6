import type { ReactElement } from 'react';
import type { Analysis } from '../analysis/analyse.ts';
import { formatCount, formatDistance } from '../format.ts';
import { INK, Picture } from './Figure.tsx';

const [WIDTH, HEIGHT, LEFT, RIGHT, BOTTOM] = [640, 150, 38, 626, 130];
const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

export function Histogram({
  binWidth,
  counts,
  undefinedPairs,
  sampled,
  total,
  threshold,
}: Analysis['histogram'] & { total: number; threshold: number }): ReactElement {
  // The close pairs matter most, but they are so few that a linear scale would hide them.
  const decades = Math.ceil(Math.log10(Math.max(10, ...counts)));
  const y = (count: number): number =>
    BOTTOM - ((Math.log10(count) + 0.3) / (decades + 0.3)) * (BOTTOM - 8);
  const x = (bin: number): number => LEFT + (bin / counts.length) * (RIGHT - LEFT);
  const marker = x(threshold / binWidth);
  return (
    <>
      <p>
        Pairs{sampled < total && ` among ${formatCount(sampled)} of the samples`}, on a log scale.
        {marker > RIGHT && ' The threshold is past the end of this axis.'}
        {undefinedPairs > 0 &&
          ` ${formatCount(undefinedPairs)} more pairs have no distance, because they are too far apart or share too few sites.`}
      </p>
      <Picture width={WIDTH} height={HEIGHT} label="Histogram of distances">
        {Array.from({ length: decades + 1 }, (_, power) => (
          <g key={power} transform={`translate(0 ${y(10 ** power)})`}>
            <line x1={LEFT} x2={RIGHT} stroke={INK.line} />
            <text x={LEFT - 6} dy={4} textAnchor="end">
              {compact.format(10 ** power)}
            </text>
          </g>
        ))}
        {counts.map((count, bin) => (
          <g key={bin} transform={`translate(${x(bin)} 0)`}>
            {count > 0 && (
              <rect
                fill={x(bin) <= marker ? INK.linked : INK.bar}
                y={y(count)}
                width={x(1) - LEFT - 1}
                height={BOTTOM - y(count)}
              >
                <title>{`${formatCount(count)} pairs from ${formatDistance(bin * binWidth)}`}</title>
              </rect>
            )}
            {bin % 10 === 0 && (
              <text y={HEIGHT - 4} textAnchor="middle">
                {formatDistance(bin * binWidth)}
              </text>
            )}
          </g>
        ))}
        {marker <= RIGHT && (
          <line x1={marker} x2={marker} y2={BOTTOM} stroke={INK.dark} strokeDasharray="4 3" />
        )}
      </Picture>
    </>
  );
}
