import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { projects } from './vitest.workspace.ts';

export default defineConfig(({ mode }) => ({
  test: {
    projects: projects(mode === 'system'),
    // Most tests wait on a child process, so no core is held back for the runner.
    maxWorkers: Math.min(availableParallelism(), 4),
  },
}));
