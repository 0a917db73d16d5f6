import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** An app with the word "canary" in each place that must not reach a browser. */
export const CANARY_FILES = {
  'App.dsx': `import { query as canaryQuery, shared } from './mixed.ts'
import type { CanaryRow } from './canary-db.ts'
import { canaryFind } from './canary-db.ts'
<#compile>
  // CANARY comment
  const canaryData = require('./data.json')
  const title = canaryData.title
  return canaryData.hidden ? <p>CANARY branch</p> : <nav>{canaryData.title}</nav>
</#compile>
<#server>
  import canaryPath from 'node:path'
  const canaryRow: CanaryRow = await canaryFind('CANARY argument', canaryData.key, canaryPath.sep, canaryQuery)
  if (props.admin) return <b title="CANARY attribute">CANARY text {canaryRow.key}</b>
</#server>
<h1>{title} {#server canaryRow.name /* CANARY */} {shared} {#compile 'CANARY'.length}</h1>
`,
  'data.json': '{ "title": "Title", "key": "CANARY key" }',
  'mixed.ts': 'export const shared = "shared";\nexport const query = 1;',
  'canary-db.ts':
    'import { key } from "./keys.ts";\nexport type CanaryRow = object;\nexport const canaryFind = async () => ({ name: "Ada", key });',
  'keys.ts': 'export const key = "CANARY row";',
  'main.js': `import { createElement } from 'react';
import App from './App.dsx';
globalThis.app = createElement(App);`,
  'server.js': `import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { renderWithValues } from 'saltcat-dsx-transformer/server';
import App from './App.dsx';
export const render = () => renderWithValues(new Request('http://app.test'), () => renderToStaticMarkup(createElement(App)));`,
  'index.html': '<script type="module" src="/main.js"></script>',
};

export const CANARY_HTML = '<nav>Title</nav><h1>Title Ada shared 6</h1>';

/** A text, and the source maps that it has inline. */
export function withInlineMaps(text: string): string {
  return [text, ...[...text.matchAll(/base64,([\w+/=]+)/g)].map(([, data]) => atob(data!))].join(
    '\n',
  );
}

export function readAll(folder: string): string {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return files
    .map((file) => withInlineMaps(readFileSync(join(file.parentPath, file.name), 'utf8')))
    .join('\n');
}
