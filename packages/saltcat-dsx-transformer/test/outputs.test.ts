import { expect, test } from 'vitest';
import { project } from './support/project.ts';

const PAGE = `import { findUser } from './users.ts';
<#compile>const links = require('./links.json');</#compile>
<#server>const user = await findUser(props.id);</#server>
<nav><#compile>return links.map((link) => <a href={link.to}>{link.label}</a>);</#compile></nav>
<h1 onClick={() => alert('client')}>Hello, {#server user.name}</h1>
`;

test.each(['browser', 'node', 'universal'] as const)('the %s output of a page', async (target) => {
  const app = project({ 'links.json': '[{ "to": "/", "label": "Home" }]' });
  await expect(app.transform(PAGE, { target })).toMatchFileSnapshot(`snapshots/${target}.snap`);
});
