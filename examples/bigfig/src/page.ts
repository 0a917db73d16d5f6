import { Config } from 'bigfig';
import type { SectionInfo } from 'bigfig';

const form = document.querySelector('form')!;

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function origin({ context }: SectionInfo): string {
  const conditions = Object.entries(context).map(
    ([name, value]) => `${name}=${[value].flat().join('|')}`,
  );
  return conditions.join(' & ') || 'root';
}

async function render(): Promise<void> {
  const user = form.querySelector('input')!.value;
  const response = await fetch(`client.json?${new URLSearchParams({ user })}`);
  const config = new Config(await response.json());
  // The user has typed again since this request, so its response is out of date.
  if (user !== form.querySelector('input')!.value) return;

  const context = new FormData(form);
  const rows = config.explain(context).map(({ path, value, section, overrode }) => {
    const earlier = overrode.map((old) =>
      element('div', element('s', JSON.stringify(old.value)), ` ${origin(old.section)}`),
    );
    const row = element(
      'tr',
      element('th', path.join('.')),
      element('td', JSON.stringify(value)),
      element('td', origin(section)),
      element('td', ...earlier),
    );
    row.classList.toggle('changed', overrode.length > 0);
    return row;
  });
  document.querySelector('tbody')!.replaceChildren(...rows);
  document.querySelector('pre')!.textContent = JSON.stringify(config.read(context), null, 2);
}

form.addEventListener('input', render);
await render();
