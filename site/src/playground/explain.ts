import { Config } from 'bigfig';
import type { Explanation, SectionInfo } from 'bigfig';
import { parse } from 'yaml';

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

const conditionsOf = ({ context }: SectionInfo): string =>
  Object.entries(context)
    .map(([name, value]) => `${name}=${[value].flat().join('|')}`)
    .join(' & ') || 'the root';

/** On a narrow screen the table has no header, so each cell shows its own label. */
function cell(label: string, ...children: (Node | string)[]): HTMLElement {
  const node = element('td', ...children);
  node.dataset.label = label;
  return node;
}

function toRow({ path, value, section, overrode }: Explanation): HTMLElement {
  const earlier = overrode.map((old) =>
    element('div', element('s', JSON.stringify(old.value)), ` ${conditionsOf(old.section)}`),
  );
  return element(
    'tr',
    element('th', path.join('.')),
    element('td', JSON.stringify(value)),
    cell('set by', conditionsOf(section)),
    cell('overrode', ...earlier),
  );
}

/** Keeps the table in step with the form. After a bad edit, the last good result stays. */
export function startExplaining(
  form: HTMLFormElement,
  rows: HTMLElement,
  alert: HTMLElement,
): void {
  function render(): void {
    const fields = new FormData(form);
    try {
      const config = new Config(parse(String(fields.get('source'))) ?? {});
      rows.replaceChildren(
        ...config.explain(new URLSearchParams(String(fields.get('context')))).map(toRow),
      );
      alert.textContent = '';
    } catch (error) {
      alert.textContent = (error as Error).message;
    }
  }
  form.addEventListener('input', render);
  form.addEventListener('submit', (event) => event.preventDefault());
  for (const button of form.querySelectorAll('button')) {
    button.addEventListener('click', () => {
      form.querySelector('input')!.value = button.value;
      render();
    });
  }
  render();
}
