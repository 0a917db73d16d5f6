import { expect, test } from 'vitest';
import { cli, createProject } from '../support/project.ts';

test('eject asks TypeScript which loops run over arrays', async () => {
  const loops = [
    [
      '<p d:for={row in rows}><b d:for={tag in row.tags} /></p>',
      '{rows.map((row) => <p>{row.tags?.map((tag) => <b />)}</p>)}',
    ],
    ['<p d:for={x in list} />', '{list.map((x) => <p />)}'],
    ['<p d:for={x in byName.a} />', '{byName.a?.map((x) => <p />)}'],
    ['<p d:for={x in new Set(rows)} />', '{each(new Set(rows)).map((x) => <p />)}'],
    ['<p d:for={x in Array(3)} />', '{each(Array(3)).map((x) => <p />)}'],
    [
      '<p d:for={x in Array.from({ length: 3 })} />',
      '{Array.from({ length: 3 }).map((x) => <p />)}',
    ],
    [
      '<p d:for={x in Array.from({ length: 3 }).concat(Array(2))} />',
      '{each(Array.from({ length: 3 }).concat(Array(2))).map((x) => <p />)}',
    ],
    ['<p d:for={x in missing} />', '{each(missing).map((x) => <p />)}'],
  ];
  using project = createProject(7, {
    'src/data.ts': `export const rows: { tags?: string[] }[] = [];
      export const byName: Record<string, number[]> = {};
      export interface Shared { list: readonly number[] }`,
    'src/a.astro': `---
import { byName, rows, type Shared } from './data';
type Props = Shared;
const { list } = Astro.props;
---
${loops.map(([before]) => before).join('\n')}`,
  });
  await cli(['eject', '--write'], project.path);
  expect(project.read('src/a.astro').split('---\n').at(-1).split('\n')).toEqual(
    loops.map(([, after]) => after),
  );
});
