import { transformDSXAsync } from 'saltcat-dsx-transformer';
import type { Project } from './project.ts';

/**
 * Returns the value and a number that differs on each run, so that a test can tell a new run from a
 * cache hit.
 */
export function probe(app: Project, body: string, options = {}) {
  const code = `import fs from 'node:fs'; import { readFile } from 'node:fs/promises';
<#compile>const at = (name) => __dirname + '/' + name;</#compile>
export default #compile JSON.stringify([String(await (${body})), Math.random()])`;
  return async () => {
    const result = await transformDSXAsync(code, { filename: app.file('App.dsx'), ...options });
    const [value, run] = JSON.parse(JSON.parse(/".*"/.exec(result.code)![0]));
    return { value, run, dependencies: result.dependencies };
  };
}
