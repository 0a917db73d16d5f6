import type { Linter } from 'eslint';
import { DSXSyntaxError } from '../../errors.ts';
import { Source } from '../../text/source.ts';
import { LintedFile } from './linted-file.ts';

/**
 * Passes state from `preprocess` to `postprocess`. The file's name is the only argument that they
 * share.
 */
const pending = new Map<string, LintedFile | DSXSyntaxError>();

export const processor: Linter.Processor = {
  meta: { name: 'saltcat-dsx-transformer/eslint', version: '1' },
  supportsAutofix: true,

  preprocess(text, filename) {
    try {
      // ESLint counts columns, and applies fixes, after the byte-order mark.
      const file = new LintedFile(new Source(text.replace(/^\uFEFF/, ''), filename));
      pending.set(filename, file);
      return [{ text: file.shadow.text, filename: 'shadow.tsx' }];
    } catch (error) {
      if (!(error instanceof DSXSyntaxError)) throw error;
      pending.set(filename, error);
      return [];
    }
  },

  postprocess(messages, filename) {
    const file = pending.get(filename)!;
    pending.delete(filename);
    if (file instanceof DSXSyntaxError) return [{ ...toMessage(file), fatal: true }];
    return [
      ...file.errors.map(toMessage),
      ...messages.flat().flatMap((each) => file.translate(each) ?? []),
    ].sort((a, b) => a.line - b.line || a.column - b.column);
  },
};

function toMessage({ line, column, code, reason }: DSXSyntaxError): Linter.LintMessage {
  return { ruleId: null, severity: 2, line, column, message: `${code}: ${reason}` };
}
