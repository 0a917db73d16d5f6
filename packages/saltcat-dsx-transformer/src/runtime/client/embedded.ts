import { EMBED_ATTRIBUTE } from '../shared/registry.ts';
import type { Embedded } from '../shared/registry.ts';

/** The payloads that came with the page. Each is dropped once its components have hydrated. */
const embedded = new Map<string, { payload: string; uses: number }>();
const readScripts = new WeakSet<Element>();

const embeddedScripts = (): Iterable<Element> =>
  document.querySelectorAll(`script[${EMBED_ATTRIBUTE}]`);

export function peekEmbedded(key: string): string | undefined {
  if (!embedded.has(key)) {
    for (const script of embeddedScripts()) if (!readScripts.has(script)) readScript(script);
  }
  return embedded.get(key)?.payload;
}

function readScript(script: Element): void {
  let entries: Embedded[];
  try {
    entries = JSON.parse(script.textContent) as Embedded[];
  } catch {
    // The script is still streaming in, so the markup that needs it has not arrived either.
    return;
  }
  readScripts.add(script);
  // A stream sends a payload again for components that render later.
  for (const [key, payload, uses] of entries) {
    embedded.set(key, { payload, uses: uses + (embedded.get(key)?.uses ?? 0) });
  }
}

/**
 * Moves leading data scripts to the head. A stream into `<div id="root">` starts with one, and
 * React 18 would try to hydrate it. This can go when we require React 19.
 */
export function moveLeadingScripts(): void {
  for (const script of embeddedScripts()) {
    if (!script.previousElementSibling && script.nextSibling) document.head.append(script);
  }
}

export function releaseEmbedded(key: string): void {
  const entry = embedded.get(key);
  if (entry && --entry.uses <= 0) embedded.delete(key);
}
