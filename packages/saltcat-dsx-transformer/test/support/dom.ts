// Import this before a framework, which looks for a document as it loads.
import { JSDOM } from 'jsdom';
import { vi } from 'vitest';

const { window } = new JSDOM('<!doctype html>', { url: 'http://app.test/' });

export const location = { href: 'http://app.test/', assign: vi.fn(), replace: vi.fn() };
const navigation = new EventTarget();

Object.assign(globalThis, {
  window,
  location,
  navigation,
  document: window.document,
  FormData: window.FormData,
  addEventListener: window.addEventListener.bind(window),
});

/** What a browser reports when a router pushes a history entry. */
export function navigate() {
  navigation.dispatchEvent(
    Object.assign(new Event('currententrychange'), { navigationType: 'push' }),
  );
}
