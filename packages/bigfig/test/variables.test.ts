import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { open, short } from './support/open.ts';

const layers = (...texts) => Object.fromEntries(texts.map((text, at) => [`${at}.yaml`, text]));
const readWith = async (env, ...texts) => (await open(layers(...texts), { env })).read();
const errorOf = (options, ...texts) => open(layers(...texts), options).catch((error) => error);

test('variables come from env only, stay in their section, and take the type that they override', async () => {
  const files = {
    'a.yaml': 'port: 80\ntls: false\nzip: "0"\n__context?env=dev: { port: auto }',
    'b.yaml': [
      'tls: ${TLS}',
      'zip: ${PORT}',
      'url: http://${HOST:-localhost}:${PORT}/$${kept}',
      '__context?env=prod:',
      '  port: ${PORT}',
      '  password: ${SECRET}',
    ].join('\n'),
  };
  const { read, live } = await open(files, {
    env: { PORT: '8080', TLS: 'TRUE', HOST: '', SECRET: '${PORT}$&' },
  });
  expect(read({ env: 'prod' })).toEqual({
    port: 8080,
    tls: true,
    zip: '8080',
    url: 'http://localhost:8080/${kept}',
    password: '${PORT}$&',
  });
  expect(live.current.specialize({ env: 'dev' })).not.toHaveProperty('password');
  expect((await open(files)).read().tls).toBe('${TLS}');
});

test.each([
  ['v: 80', '${V?}', undefined, 80],
  ['v: 80', '${V?}', '', 80],
  ['v: 80', '${V?}', '81', 81],
  ['v: text', '${V?}', '', 'text'],
  ['v: old', 'http://${V?}/x', undefined, 'old'],
  ['v: old', 'http://${V?}/x', 'h', 'http://h/x'],
  ['v: false', '{ deep: { er: "${V?}" } }', undefined, false],
  ['', '[a, "${V?}", b]', undefined, ['a', 'b']],
  ['', '${bool:V:-false}', undefined, false],
  ['', '${bool:V?}', 'yes', true],
  ['', '${number:V:-8080}', '', 8080],
  ['v: text', '${number:V}', '1e3', 1000],
  ['', '${json:V:-{"a": {"b": 1}}}', undefined, { a: { b: 1 } }],
  ['', '${json:V}', '"a"', 'a'],
  ['', ':${number:V}', '080', ':080'],
  ['', '${bool:-x}', undefined, 'x'],
  ['v: [root]', '${V?}', '["joanna"]', ['joanna']],
  ['v: [root]', '${V}', '[]', []],
  ['v: { a: 1, b: 1 }', '${V}', '{"b": "${X}"}', { a: 1, b: '${X}' }],
  ['v: null', '${V:-null}', undefined, null],
  ['v: null', '${V:-null}', 'dsn', 'dsn'],
  ['', '${V:-https://t.example/{z}/{x}.png}', undefined, 'https://t.example/{z}/{x}.png'],
  ['', '${V:-https://t.example/{z}/{x}.png}', 'https://mine/', 'https://mine/'],
  ['', '${V:-{}x${V:-y}}', undefined, '{xy}'],
])('over %j, %s with V=%j is %j', async (beneath, text, V, expected) => {
  const value = /^[[{]/.test(text) ? text : `'${text}'`;
  expect(await readWith({ V }, beneath, `v: ${value}`)).toEqual({ v: expected });
});

test('the key of an unset optional variable is absent if it overrides nothing', async () => {
  const result = await readWith({}, 'a: ${A?}\nb:\n  c: ${number:C?}\n  d: 1\ne:\n  f: ${F?}');
  expect(result).toStrictEqual({ b: { d: 1 } });
});

test("an unset optional variable keeps each section's earlier value, and its section's dimension is still known", async () => {
  const files = layers(
    'url: dev\n__context?env=prod: { url: prod }',
    'url: ${URL?}\n__context?zone=eu:\n  url: ${EU?}',
  );
  const { live } = await open(files, { env: {} });
  expect(live.current.read({ env: 'prod', zone: 'eu' })).toEqual({ url: 'prod' });
  expect(() => live.current.specialize({ zoen: 'eu' })).toThrow('"zone"');
});

test.each([
  ['v: [root]', '${V}', 'hunter2', 'a list in JSON'],
  ['v: [root]', '${V}', '"hunter2"', 'a list in JSON'],
  ['v: { a: 1 }', '${V?}', '["hunter2"]', 'an object in JSON'],
  ['', '${json:V}', '{hunter2', 'valid JSON'],
  ['', '${bool:V}', 'hunter2', 'a boolean'],
  ['', 'x${number:V}', 'hunter2', 'a number'],
  ['', '${json:V}', '{"__context?a=hunter2": {}}', 'has a section'],
  ['', '${int:V}', 'hunter2', 'bool:, number: or json:'],
])(
  'over %j, %s with V=%j is an error that does not quote it',
  async (beneath, text, V, message) => {
    const error = await errorOf({ env: { V } }, beneath, `v: ${text}`);
    expect([error.code, short(error)]).toEqual(['VARIABLE', '1.yaml:1:1']);
    expect(error.message).toContain(message);
    expect(inspect(error)).not.toContain('hunter2');
  },
);

test("a variable's value in a schema's message is replaced by its name", async () => {
  const validate = ({ v }) => ({ issues: [{ path: ['v'], message: `got "${v}"` }] });
  const schema = { '~standard': { validate } };
  const error = await errorOf({ env: { V: 'hunter2' }, schema }, 'v: db://${V}@host');
  expect(error.message).toContain('got "db://${V}@host"');
});

test.each([
  [[], 'db: { pw: "${V}" }', '{"db":{"pw":"${V}"}}'],
  [['db'], '__context?: { db: { pw: "${V}" } }', '{"pw":"${V}"}'],
  [['db'], 'db: ["${START}", "${V}"]', '["${START}","${V}"]'],
  [['db', 0], 'db: ["${UNSET?}", "${V}"]', '"${V}"'],
  [['db'], 'db: hunter\nother: ${START}', '"hunter"'],
])("a schema's message about %j of %j masks the variables in it", async (path, text, quoted) => {
  const validate = (result) => {
    const value = path.reduce((parent, key) => parent[key], result);
    return { issues: [{ path, message: `got ${JSON.stringify(value)}` }] };
  };
  const env = { V: 'hunter2+(', START: 'hunter' };
  const error = await errorOf({ env, schema: { '~standard': { validate } } }, text);
  expect(error.message).toContain(`got ${quoted} (for`);
});

test.each([
  ['', '${V:-false}', undefined, 'false', '${bool:V:-false}'],
  ['', '${V:-true}', 'false', 'false', '${bool:V:-true}'],
  ['v: "yes"', '${V:-false}', undefined, 'false', undefined],
  ['v: true', '${V:-false}', undefined, false, undefined],
  ['', '${V:-8080}', undefined, '8080', undefined],
  ['v: 1', '${V}', '1098765432109876543', 1098765432109876500, 'too large'],
  ['v: []', '${V}', '[1098765432109876543]', [1098765432109876500], 'too large'],
])('over %j, %s with V=%j is %j, and warns of %j', async (beneath, text, V, expected, warning) => {
  using warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
  expect(await readWith({ V }, beneath, `v: ${text}`)).toEqual({ v: expected });
  expect(warn.mock.calls).toEqual(warning ? [[expect.stringContaining(warning)]] : []);
});

test('one error lists every missing variable once', async () => {
  const error = await errorOf({ env: {} }, 'a: ${A}\nb: ${B}:${C}\nd: ["${A}", "${D}"]');
  expect(error.message.match(/variable \w/g).join()).toBe(
    'variable A,variable B,variable C,variable D',
  );
  expect(error.errors.map(short)).toEqual([
    '0.yaml:1:1',
    '0.yaml:2:1',
    '0.yaml:2:1',
    '0.yaml:3:13',
  ]);
});

test('a missing variable is printed once, with the way to write it as literal text', async () => {
  const error = await errorOf({ env: {} }, 'greeting: Hello ${name}');
  expect(error.message).toContain('needs ${name}, but');
  expect(error.message).toContain('write $${name}.');
  expect(inspect(error).match(/is not set/g)).toHaveLength(1);
  expect({ ...error }.errors).toHaveLength(1);
});

const PROD =
  "__options: { dimensions: { env: [dev, prod/eu] } }\npw: dev\n__context?env=prod: { pw: '${PW}' }";

test.each([
  [true, undefined, PROD],
  [false, { env: 'dev' }, PROD],
  [true, { env: ['dev', 'prod/eu'] }, PROD],
  [false, undefined, PROD, 'pw: local'],
  [true, undefined, PROD, '__context?env=prod/eu: { pw: eu }'],
  [false, { env: 'prod/eu' }, PROD, '__context?env=prod/eu: { pw: eu }'],
  [false, undefined, 'db: { pw: "${PW}" }', 'db: null'],
  [true, undefined, 'pw: ${PW}', 'pw: ${OTHER?}'],
])(
  'a variable is required (%s) for the values %j of %j and %j',
  async (isRequired, values, ...texts) => {
    const result = await errorOf({ env: {}, values }, ...texts);
    expect(result.code).toBe(isRequired ? 'VARIABLE' : undefined);
  },
);

test('a read outside `values` never falls back to the value beneath a missing variable', async () => {
  const { read } = await open(layers(PROD), { env: {}, values: { env: 'dev' } });
  expect([read({ env: 'dev' }).pw, read({ env: 'prod' }).pw]).toEqual(['dev', undefined]);
  expect((await errorOf({ env: {}, values: { env: 'prdo' } }, PROD)).message).toContain('"prod"');
});
