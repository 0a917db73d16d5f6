import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { registerPhaseHandler, transformDSX, transformDSXAsync } from 'saltcat-dsx-transformer';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';
import { project } from './support/project.ts';
import { CANARY_FILES } from './support/canary.ts';

const code = `import { createElement } from 'react'
interface Unused {}
<#compile>
  return <a onClick={() => { throw new Error('quoted') }} />
</#compile>
<#server>
  const n: number = #compile 1
  if (props.fails) throw new Error('server')
</#server>
export function client() { throw new Error('client') }
<p>{n}</p>`;

test("Node's stack traces lead errors of server, client and quoted code to their lines", async () => {
  const app = project({
    'main.js': `import React from 'react';
import { renderToString } from 'react-dom/server';
import { renderWithValues } from 'saltcat-dsx-transformer/server';
import App, { client } from './out.js';
const report = (error) => console.log(error.message, /App\\.dsx:\\d+:\\d+/.exec(error.stack)[0]);
const render = (props, then = renderToString) => renderWithValues(new Request('http://app.test'), () => renderToString(React.createElement(() => then(App(props)))));
await render({ fails: true }, (view) => view).catch(report);
await render({}, (view) => view && view.type(view.props).props.children[0].props.onClick()).catch(report);
try { client(); } catch (error) { report(error); }`,
  });
  app.write({
    'out.js': app.transform(code, {
      target: 'node',
      sourceMap: true,
      jsx: { pragma: 'createElement', pragmaFrag: 'createElement' },
    }),
  });
  const output = await run(process.execPath, ['--enable-source-maps', 'main.js'], {
    cwd: app.path,
  });
  expect(output).toBe('server App.dsx:8:26\nquoted App.dsx:4:36\nclient App.dsx:10:34\n');
});

test('the async API always returns a map, and the code has it inline only when asked', async () => {
  const { code: output, map } = await transformDSXAsync(code, { filename: 'App.dsx' });
  const lines = output.split('\n');
  const line = lines.findIndex((each) => each.includes('"client"'));
  const found = originalPositionFor(new TraceMap(map), {
    line: line + 1,
    column: lines[line]!.indexOf('new'),
  });
  expect(found).toMatchObject({ source: 'App.dsx', line: 10, column: 33 });
  expect(output).not.toContain('sourceMappingURL');
  const inline = transformDSX(code, { filename: 'App.dsx', sourceMap: true });
  expect(JSON.parse(atob(inline.split('base64,')[1]!))).toEqual(map);
});

test.each(['browser', 'universal'] as const)(
  'a %s map shows the client code in place, and no phase code',
  async (target) => {
    const app = project(CANARY_FILES);
    const source = CANARY_FILES['App.dsx'];
    for (const rewrites of [false, true]) {
      if (rewrites) {
        onTestFinished(registerPhaseHandler('server', (text) => `${text} /* CANARY */`));
      }
      const result = await transformDSXAsync(source, { filename: app.file('App.dsx'), target });
      const shown = result.map.sourcesContent[0]!;
      expect(JSON.stringify([result.code, result.map])).not.toMatch(/canary/i);
      expect([shown.length, shown.indexOf('<h1>')]).toEqual([
        source.length,
        source.indexOf('<h1>'),
      ]);
    }
  },
);
