import type { DMMF } from '@prisma/generator-helper';
import { errors } from '../messages.ts';
import { formatVersion } from '../metadata.ts';
import type { MetadataField } from '../metadata.ts';
import type { SourceModel } from './source.ts';

const header = '// Written by prisma-metadata-generator. Run `prisma generate` to update it.\n';

// `as const` keeps the names in the type. The extension's types use them to find the paranoid
// models.
const typescript = (json: string): string =>
  `${header}const metadata = ${json} as const;\n\nexport default metadata;\n`;
const javascript = (json: string): string =>
  `${header}export default /** @type {const} */ (${json});\n`;

const formats: Record<string, (json: string) => string> = {
  '.ts': typescript,
  '.mts': typescript,
  '.js': javascript,
  '.mjs': javascript,
  '.cjs': (json) => `${header}module.exports = /** @type {const} */ (${json});\n`,
  '.json': (json) => `${json}\n`,
};

/** The text of the metadata file, with a line for each field. */
export function renderMetadata(models: readonly SourceModel[], extension: string): string {
  const format = formats[extension];
  if (!format) {
    const expected = `a folder, or a file that ends in ${Object.keys(formats).join(', ')}`;
    throw errors.badOption("the generator's output", expected);
  }
  const json = JSON.stringify;
  const blocks = models.map(({ name, isView, fields, primaryKey, uniqueIndexes }) =>
    [
      '    {',
      `      "name": ${json(name)},`,
      ...(isView ? ['      "isView": true,'] : []),
      `      "primaryKey": ${json(primaryKey)},`,
      `      "uniqueIndexes": ${json(uniqueIndexes)},`,
      '      "fields": [',
      fields.map((field) => `        ${json(describe(field))}`).join(',\n'),
      '      ]',
      '    }',
    ].join('\n'),
  );
  return format(`{\n  "version": ${formatVersion},\n  "models": [\n${blocks.join(',\n')}\n  ]\n}`);
}

function describe(field: DMMF.Field): MetadataField {
  const { name, kind, type, isList, isRequired, isId, isUnique } = field;
  const { relationName, relationFromFields, relationToFields, relationOnDelete } = field;
  return {
    ...{ name, kind, type, isList, isRequired, isId, isUnique },
    ...(type === 'DateTime' && field.nativeType && { nativeType: field.nativeType }),
    ...{ relationName, relationFromFields, relationToFields, relationOnDelete },
  };
}
