import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { BigfigError } from 'bigfig';
import { load, loadSync } from 'bigfig/load';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { folderWith, open, short } from './support/open.ts';

describe('files', () => {
  test('a later one wins over all of an earlier one, and an optional one may be missing', async () => {
    const files = {
      'base.yaml':
        '__options: { order: specificity }\na: 1\n__context?env=prod&x=1: { a: 2, b: 2 }\n__context?env=prod: { b: 3 }\n',
      'local.json': '{ "a": 9 }',
    };
    const { read } = await open(files, {}, ['base.yaml', 'absent.yaml?', 'local.json?']);
    expect(read({ env: 'prod', x: 1 })).toEqual({ a: 9, b: 2 });
  });

  const texts = {
    'a.yaml': '# Café\nname: Café\nlines: |\n  a\n  b\n',
    'a.json': '// Café\n{"name": "Café", /* x */\n\t"lines": "a\\nb\\n",\n}',
  };
  const savers = {
    'a byte-order mark': (text) => `\uFEFF${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  };
  test.each(Object.keys(savers))('may be saved with %s', async (how) => {
    for (const [name, text] of Object.entries(texts)) {
      const { read } = await open({ [name]: savers[how](text) });
      expect(read()).toEqual({ name: 'Café', lines: 'a\nb\n' });
    }
  });

  test('that are empty, or whose section is, set nothing', async () => {
    const { read } = await open({
      'a.yaml': '---\ncache: false\n---\n',
      'b.yaml': 'cache:\n  __context?env=prod:\n    # ttl: 1\n',
      'c.json': ' // nothing\n',
      'd.yaml': '',
    });
    expect(read({ env: 'prod' })).toEqual({ cache: false });
  });

  test('keep a key whose only section is commented out', async () => {
    const { read } = await open({
      'a.yaml': 'features:\n  __context?env=dev:\n    # debug: true\n',
    });
    expect(read()).toEqual({ features: {} });
  });

  test.each([
    [
      'a.yaml',
      '__context?env=prod: { 404: { text: generic } }\n404: { __context?lang=fr: { text: fr } }',
    ],
    [
      'a.json',
      '{"__context?env=prod": {"404": {"text": "generic"}}, "404": {"__context?lang=fr": {"text": "fr"}}}',
    ],
  ])('%s keeps the order of keys that are numbers', async (name, text) => {
    const { read } = await open({ [name]: text });
    expect(read({ env: 'prod', lang: 'fr' })).toEqual({ 404: { text: 'fr' } });
  });

  test('may use anchors, merge keys and shipped matchers', async () => {
    const text =
      '__options: { dimensions: { n: range } }\na: &a { x: 1, 1.10: v }\nb: { x: 2, <<: *a }\n__context?n=0..5: *a';
    const { read } = await open({ 'a.yaml': text });
    expect(read({ n: 1 })).toEqual({
      a: { x: 1, '1.10': 'v' },
      b: { x: 2, '1.10': 'v' },
      x: 1,
      '1.10': 'v',
    });
  });

  test('of other formats are passed to parse', async () => {
    const { read } = await open(
      { 'a.yaml': 'a: 1', 'b.toml': 'b = 2' },
      { parse: (text) => parseToml(text) },
    );
    expect(read()).toEqual({ a: 1, b: 2 });
  });

  test('where returns the position of a section, and of a value', async () => {
    const { live } = await open({
      'a.json': '{\n "db": { "host": "a" } }',
      'b.yaml': 'db:\n  __context?env=prod:\n    host: b\n',
    });
    const [{ section, path, overrode }] = live.current.explain({ env: 'prod' });
    const places = [
      live.where(section),
      live.where(section, path),
      live.where(overrode[0].section, path),
    ];
    expect(places.map(short)).toEqual(['b.yaml:2:3', 'b.yaml:3:5', 'a.json:2:10']);
  });
});

const bomb = [
  'a0: &a0 [1]',
  ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
].join('\n');

test.each([
  ['SYNTAX', 'b.yaml:2:1', 'a: 1\n\tb: 2', 'Tabs'],
  ['SYNTAX', 'b.yaml:2:1', 'a: 1\na: 2', '"a" appears twice'],
  ['SYNTAX', 'b.yaml:3:1', 'a: 1\n---\nb: 2', 'second YAML document'],
  ['SYNTAX', 'b.yaml:1:4', 'a: *.example', 'in quotes'],
  ['SYNTAX', 'b.yaml:1:8', 'a: &a [*a]', 'no finished anchor'],
  ['SYNTAX', 'b.yaml:1:4', 'a: !secret x', 'tag'],
  ['SYNTAX', 'b.json:2:2', '{"a": 1\n "b": 2}', 'expected "," or "}"'],
  ['SYNTAX', 'b.json:1:7', '{"a": "C:\\Users"}', 'each \\'],
  ['SYNTAX', 'b.json:1:10', '{"a": 1, "a": 2}', 'twice'],
  ['SYNTAX', 'b.toml:2:5', 'a = 1\nb = ', 'TOML', { parse: (text) => parseToml(text) }],
  ['FILE', 'b.toml:1:1', 'a = 1', 'parse function'],
  ['FILE', 'b.yaml:2:7', Buffer.from('a: 1\nb: Café', 'latin1'), 'UTF-8'],
  ['INVALID_SOURCE', 'b.yaml:1:1', '- 1', 'got an array'],
  ['INVALID_SOURCE', 'b.yaml:2:3', 'db:\n  _context?env=prod: {}', 'Did you mean'],
  ['UNKNOWN_NAME', 'b.yaml:2:3', 'db:\n  __context?env=prdo: {}', 'Did you mean "prod"'],
  ['UNKNOWN_NAME', 'b.yaml:1:1', '__options:\n  ordre: source', 'Did you mean "order"'],
  ['INVALID_OPTION', 'b.yaml:3:5', '__options:\n  dimensions:\n    n: rnage', '"rnage"'],
  ['VARIABLE', 'b.yaml:2:3', 'db:\n  host: ${HOST}', 'HOST is not set', { env: {} }],
  ['VARIABLE', 'b.yaml:1:1', 'host: ${A:b}', '${NAME:-default}', { env: {} }],
  ['VARIABLE', 'b.yaml:1:1', 'port: ${PORT}', 'must hold a number', { env: { PORT: '' } }],
  [
    'SCHEMA',
    'b.yaml:2:3',
    '__context?env=prod:\n  port: high',
    'for env=prod',
    { schema: z.object({ port: z.number() }) },
  ],
  ['LIMIT', 'b.yaml:21:1', bomb, 'more than 2000000 values'],
  ['LIMIT', 'b.json:1:514', '['.repeat(100_000), 'nested more than'],
])('%s at %s', async (code, place, text, message, options) => {
  const files = {
    'a.yaml': '__options: { dimensions: { env: [prod] } }\nport: 1',
    [place.split(':')[0]]: text,
  };
  const error = await open(files, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BigfigError);
  expect([error.code, short(error)]).toEqual([code, place]);
  expect(error.message).toContain(`${place}: `);
  expect(error.message).toContain(message);
});

test('a folder is an error that asks for its files', async () => {
  await expect(load(folderWith({ 'default.json': '{}' }).path)).rejects.toMatchObject({
    code: 'FILE',
    message: expect.stringContaining('this is a folder. List its files'),
  });
});

test('a missing variable says how to limit it to other deployments', async () => {
  const files = { 'a.yaml': '__context?env=prod:\n  key: ${KEY}' };
  await expect(open(files, { env: {} })).rejects.toThrow(
    "deployment's context as the values option",
  );
});

test('a missing file is named by its full path, with the remedy', async () => {
  const error = await load('absent.yaml').catch((thrown) => thrown);
  expect(error.message).toMatch(/^absent.yaml:1:1: there is no such file.*\?/);
  expect(error.message).toContain(join(process.cwd(), 'absent.yaml'));
});

test.each([
  ['.env', 'PASSWORD=hunter2'],
  ['a.yaml', '__context?env=prod: hunter2'],
  ['a.yaml', 'a: !hunter2'],
  ['a.yaml', 'a: !hunter2!'],
  ['a.yaml', 'a: *hunter2'],
  ['a.yaml', 'a: |hunter2'],
  ['a.yaml', 'a: "\\Uhunter2xy"'],
  ['a.yaml', 'a: "x"hunter2'],
  ['a.yaml', 'a: 1\n]hunter2'],
  ['a.yaml', '%hunter2\n---\na: 1'],
  ['a.json', '{ "a": hunter2 }'],
  ['a.toml', 'a = hunter2', { parse: (text) => parseToml(text) }],
])('the error for %s does not quote %j', async (name, text, options) => {
  const error = await open({ [name]: text }, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BigfigError);
  expect(inspect(error)).not.toContain('hunter2');
});

test.each([
  ['a.yaml', 'id: 1098765432109876543', 1],
  ['a.json', '{"id": -1098765432109876543}', 1],
  ['a.yaml', 'id: "1098765432109876543"\nsafe: 9007199254740991\nbig: 1e30', 0],
])('%s warns if a whole number loses digits: %j', async (name, text, warnings) => {
  using warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
  await open({ [name]: text });
  expect(warn.mock.calls).toEqual(
    Array(warnings).fill([expect.stringMatching(/:1:\d+: .*in quotes/)]),
  );
});

describe('loadSync', () => {
  test('loads and checks files for a CommonJS app', () => {
    const path = join(folderWith({ 'a.yaml': 'port: ${number:PORT}' }).path, 'a.yaml');
    const required = createRequire(import.meta.url)('bigfig/load').loadSync;
    const schema = z.object({ port: z.number().max(99) });
    expect(required(path, { env: { PORT: '80' }, schema }).current.read()).toEqual({ port: 80 });
    expect(() => required(path, { env: { PORT: '100' }, schema })).toThrow(
      expect.objectContaining({ code: 'SCHEMA' }),
    );
  });

  test.each([{ parse: async () => ({}) }, { schema: z.any().refine(async () => false) }])(
    'throws if it would have to wait for %o',
    (options) => {
      const path = join(folderWith({ 'a.yaml': 'a: 1' }).path, 'a.yaml');
      expect(() => loadSync(path, options)).toThrow('Use load');
    },
  );
});

test('loadSync throws if a schema returns a promise from another realm', () => {
  const path = join(folderWith({ 'a.yaml': 'a: 1' }).path, 'a.yaml');
  const validate = () => runInNewContext('Promise.resolve({ issues: [{ message: "bad" }] })');
  expect(() => loadSync(path, { schema: { '~standard': { validate } } })).toThrow('Use load');
});

describe('mistakes in YAML', () => {
  test.each(['\n', '\r\n'])(
    'a section whose body is not indented prints a warning',
    async (end) => {
      using warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
      const lines = ['db:', '  __context?runtime=server:', '  password: ${PASSWORD}'];
      await open({ 'a.yaml': lines.join(end) }, { env: { PASSWORD: 'secret' } });
      expect(warn.mock.calls).toEqual([
        [expect.stringMatching(/a\.yaml:2:3: .*"password" is outside/)],
      ]);
    },
  );

  test.each(['\n  # a: 1\nb: 1', '\n\nb: 1', ' null\nb: 1', '\n__context?x=2: { b: 1 }'])(
    'a section that is left empty on purpose prints no warning: %j',
    async (rest) => {
      using warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
      const { read } = await open({ 'a.yaml': `__context?x=1:${rest}` });
      expect(read({ x: 2 })).toEqual({ b: 1 });
      expect(warn).not.toHaveBeenCalled();
    },
  );

  test.each(['a: { b: ${B} }', 'a: [x, ${B:-1}]'])('%s asks for quotes', async (text) => {
    await expect(open({ 'a.yaml': text })).rejects.toThrow('put a value with a variable in quotes');
  });
});
