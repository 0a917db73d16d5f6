import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import helper from '@prisma/generator-helper';
import { renderMetadata } from './render.ts';
import { withSource } from './source.ts';
import { schemaWarnings } from './warnings.ts';

helper.generatorHandler({
  onManifest: () => ({
    prettyName: 'prisma-paranoid metadata',
    defaultOutput: './generated/metadata.ts',
  }),
  async onGenerate({ generator, dmmf, datasources, datamodel }) {
    const output = generator.output!.value!;
    const path = extname(output) ? output : join(output, 'metadata.ts');
    const models = withSource(dmmf.datamodel.models, datamodel);
    const text = renderMetadata(models, extname(path));
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);

    const { field = 'deletedAt', warnings } = generator.config;
    if (warnings === 'false') return;
    const provider = datasources[0]?.activeProvider ?? '';
    const found = schemaWarnings(models, provider, [field].flat());
    // Prisma reads a generator's stderr as its protocol, and shows only its stdout.
    for (const warning of found) console.log(`prisma-paranoid warning: ${warning}\n`);
  },
});
