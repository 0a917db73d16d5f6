import { navigate } from './dom.ts';
import { setTimeout as sleep } from 'node:timers/promises';
import * as preact from 'preact';
import * as react from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { configureClient } from 'saltcat-dsx-transformer/client';
import { createHandler } from 'saltcat-dsx-transformer/server';
import { expect, onTestFinished, vi } from 'vitest';

export const MODES = [
  { mode: 'React', framework: 'react', suspense: false },
  { mode: 'React with Suspense', framework: 'react', suspense: true },
  { mode: 'Preact', framework: 'preact', suspense: false },
];

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 5 });

/** A page whose requests go to a real handler. While `network.isSlow`, each waits to be released. */
export function openTab({ framework, suspense }, context, handlerOptions = {}) {
  const kit = framework === 'react' ? react : preact;
  const h = kit.createElement;
  const onError = vi.fn();
  const onContext = vi.fn(() => context);
  const handler = createHandler({ context: onContext, onError, ...handlerOptions });
  const network = { isSlow: false, isDown: false, requests: [], held: [] };

  /** A held request is first handled, and then delivered, in a step each. */
  const hold = (step) =>
    network.isSlow && new Promise((release) => network.held.push({ step, release }));
  async function fetch(url, init) {
    network.requests.push(init.body);
    if (network.isDown) throw new TypeError('Failed to fetch');
    await hold('handle');
    const response = await handler(new Request(`http://app.test${url}`, init));
    await hold('deliver');
    return response;
  }
  configureClient({ suspense, fetch });

  async function step(index = 0) {
    await eventually(() => network.held.length).toBeGreaterThan(index);
    network.held.splice(index, 1)[0].release();
    await sleep(10);
  }
  function speedUp() {
    network.isSlow = false;
    for (const { release } of network.held.splice(0)) release();
  }

  const caught = [];
  class Boundary extends kit.Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    componentDidCatch(error) {
      caught.push(error);
    }
    render() {
      return this.state.error ? 'failed' : this.props.children;
    }
  }

  const element = document.body.appendChild(document.createElement('div'));
  const options = { onCaughtError() {} };
  let root;
  const wrap = (tree) => (suspense ? h(react.Suspense, { fallback: 'loading' }, tree) : tree);
  function render(tree, isTransition = false) {
    if (framework === 'preact') return preact.render(tree, element);
    root ??= createRoot(element, options);
    (isTransition ? react.startTransition : flushSync)(() => root.render(wrap(tree)));
  }
  function hydrate(tree, { html, script }) {
    element.innerHTML = html;
    document.body.insertAdjacentHTML('beforeend', script);
    if (framework === 'preact') preact.hydrate(tree, element);
    else root = hydrateRoot(element, tree, options);
  }

  onTestFinished(async () => {
    speedUp();
    if (framework === 'preact') preact.render(null, element);
    else root?.unmount();
    element.remove();
    await sleep(20);
    navigate();
  });
  /** What is visible: React hides a tree that suspends, and keeps it. */
  const text = () =>
    [...element.childNodes]
      .filter((node) => node.nodeType !== node.COMMENT_NODE && node.style?.display !== 'none')
      .map((node) => node.textContent)
      .join('');
  return {
    h,
    Boundary,
    caught,
    element,
    render,
    hydrate,
    text,
    network,
    step,
    speedUp,
    onError,
    onContext,
  };
}
