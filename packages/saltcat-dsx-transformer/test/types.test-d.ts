import {
  generateCode,
  parseDSX,
  registerPhaseHandler,
  transformDSX,
  transformDSXAsync,
} from 'saltcat-dsx-transformer';
import type { DSXNode, Phase, PhaseExpression } from 'saltcat-dsx-transformer';
import { createHandler, renderWithValues } from 'saltcat-dsx-transformer/server';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import type { Plugin } from 'vite';
import { expectTypeOf, test } from 'vitest';

test('the tree narrows by type, down to phase nodes inside JSX', () => {
  const [statement] = parseDSX('').body;
  if (statement?.type === 'PhaseBlock') expectTypeOf(statement.phase).toEqualTypeOf<Phase>();
  if (statement?.type !== 'ExpressionStatement' || statement.expression.type !== 'JSXElement') {
    return;
  }
  for (const child of statement.expression.children) {
    expectTypeOf(child).toExtend<DSXNode>();
    expectTypeOf(child.loc.start.line).toBeNumber();
    if (child.type === 'JSXExpressionContainer' && child.expression.type === 'PhaseExpression') {
      expectTypeOf(child.expression).toEqualTypeOf<PhaseExpression>();
    }
  }
  expectTypeOf(generateCode(statement)).toBeString();
});

test('options and results are typed', async () => {
  expectTypeOf(transformDSX('', { target: 'node' })).toBeString();
  expectTypeOf((await transformDSXAsync('')).dependencies).toEqualTypeOf<string[]>();
  expectTypeOf(registerPhaseHandler('server', (code, { line }) => code + line)).toEqualTypeOf<
    () => void
  >();
  expectTypeOf(dsxPlugin({ handler: false })).toEqualTypeOf<Plugin>();
  expectTypeOf(createHandler()).toEqualTypeOf<(request: Request) => Promise<Response>>();
  expectTypeOf((await renderWithValues(new Request(''), async () => 'html')).html).toBeString();
  // @ts-expect-error There is no such target.
  transformDSX('', { target: 'web' });
  // @ts-expect-error Client code has no handlers.
  registerPhaseHandler('client', String);
});
