import { useEffect, useState } from 'react';
import type { Analysis } from './analyse.ts';
import type { Reply, Request, Settings } from './worker.ts';

/** Each request has a worker of its own, so that stopping it also frees its memory. */
function ask<Result>(
  request: Request,
  signal?: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Result> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Result>((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(event.message ?? 'The worker did not start.'));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) onProgress?.(data.progress);
      else if ('error' in data) reject(new Error(data.error));
      else resolve(data.result as Result);
    };
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

export function fetchLinks(settings: Settings, threshold: number): Promise<Blob> {
  return ask({ ...settings, threshold });
}

interface State {
  /** The last analysis that succeeded. It stays while the next one runs, or if that fails. */
  shown?: { settings: Settings; analysis: Analysis };
  progress?: number;
  error?: string;
}

export function useAnalysis(settings: Settings): State {
  const [state, setState] = useState<State>({});
  useEffect(() => {
    const controller = new AbortController();
    const onProgress = (progress: number): void => setState(({ shown }) => ({ shown, progress }));
    onProgress(0);
    ask<Analysis>(settings, controller.signal, onProgress).then(
      (analysis) => setState({ shown: { settings, analysis } }),
      ({ message }: Error) => {
        if (!controller.signal.aborted) setState(({ shown }) => ({ shown, error: message }));
      },
    );
    return () => controller.abort();
  }, [settings]);
  return state;
}
