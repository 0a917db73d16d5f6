import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Colouring } from '../cases/colours.ts';
import { download } from '../download.ts';

/** Pictures carry their own colours and fonts, so that a saved one looks as it does on the page. */
export const INK = {
  text: '#566273',
  line: '#dde3ea',
  bar: '#7d9dbd',
  linked: '#d95f02',
  dark: '#17212e',
};

interface Props {
  title: string;
  /** Beside the title. */
  controls?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A panel whose picture can be saved. */
export function Figure({ title, controls, className, children }: Props): ReactElement {
  const panel = useRef<HTMLElement>(null);
  const save = (): void => {
    const picture = panel.current!.querySelector('svg');
    if (!picture) return;
    const svg = new XMLSerializer().serializeToString(picture);
    download(
      `${title.toLowerCase().replace(/\W+/g, '-')}.svg`,
      new Blob([svg], { type: 'image/svg+xml' }),
    );
  };
  return (
    <section ref={panel} className={className} aria-label={title}>
      <div className="toolbar">
        <h2>{title}</h2>
        {controls}
        <button className="save" onClick={save}>
          Save SVG
        </button>
      </div>
      {children}
    </section>
  );
}

export function Picture({
  label,
  width,
  height,
  children,
}: {
  label: string;
  width: number;
  height: number;
  children: ReactNode;
}): ReactElement {
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={label}
      fontFamily="system-ui, sans-serif"
      fontSize={11}
      fill={INK.text}
    >
      <rect width={width} height={height} fill="white" />
      {children}
    </svg>
  );
}

export const LEGEND_WIDTH = 170;
const MAX_LABEL = 25;

const shorten = (text: string): string =>
  text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL - 1)}…` : text;

/** A legend of the colours that these cases use. */
export function Legend({
  colouring,
  ids,
  x,
}: {
  colouring: Colouring;
  ids: string[];
  x: number;
}): ReactNode {
  if (!colouring.title) return null;
  const used = new Set(ids.map((id) => colouring.groupOf(id)));
  return (
    <g transform={`translate(${x} 18)`}>
      <text fontWeight={600}>{shorten(colouring.title)}</text>
      {colouring.groups
        .filter((group) => used.has(group))
        .map(({ label, colour }, index) => (
          <g key={index} transform={`translate(0 ${17 * (index + 1)})`}>
            <rect y={-9} width={10} height={10} rx={2} fill={colour} />
            <text x={15}>{shorten(label)}</text>
          </g>
        ))}
    </g>
  );
}
