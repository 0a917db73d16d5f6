import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { generate } from './support/generate.ts';

const models = `
model Org {
  id    Int    @id
  slug  String @unique
  teams Team[]
}
model Team {
  id    Int    @id
  orgId Int
  org   Org    @relation(fields: [orgId], references: [id], onDelete: Cascade)
  users User[]
}
model User {
  id        Int       @id
  email     String    @unique @map("e_mail") // not @unique(where: ...)
  nick      String    @unique(where: { deletedAt: null })
  code      String
  seat      Int
  teamId    Int
  team      Team      @relation(fields: [teamId], references: [id], onDelete: Cascade)
  deletedAt DateTime? @map("deleted_at")

  @@unique([teamId, seat])
  @@unique([code, deletedAt])
  @@unique([teamId, code(sort: Desc)], where: raw("deleted_at IS NULL"))
  @@map("users")
}
model Flag {
  id      Int     @id
  name    String  @unique
  removed Boolean
}`;

const client = 'previewFeatures = ["partialIndexes"]';
const warningsIn = (output) => output.match(/(?<=prisma-paranoid warning: ).*(\n {2}.*)?/g) ?? [];

test('warns of each key that a deleted row blocks, and of real deletes that reach paranoid rows', async () => {
  const settings = 'field = ["deletedAt", "removed"]';
  // An editor on Windows saves the schema with CRLF line endings.
  const saved = models.replaceAll('\n', '\r\n');
  const { folder, output } = await generate({
    provider: 'postgresql',
    models: saved,
    client,
    settings,
  });
  onTestFinished(folder.remove);
  expect(existsSync(join(folder.path, 'generated/metadata.ts'))).toBe(true);
  expect(warningsIn(output)).toEqual([
    expect.stringMatching(
      /^User\.email is unique[^]*ON "users" \("e_mail"\) WHERE "deleted_at" IS NULL;/,
    ),
    expect.stringMatching(/^User\.\(teamId, seat\) is unique[^]*\("teamId", "seat"\)/),
    expect.stringMatching(/^Flag\.name is unique[^]*WHERE "removed" = FALSE;/),
    expect.stringMatching(/^Org is not paranoid.*rows of User.*Restrict on User\.team/),
    expect.stringMatching(/^Team is not paranoid.*rows of User/),
  ]);
});

test('suggests no partial index for a key that must cover all rows, or for an SQL view', async () => {
  const { folder, output } = await generate({
    provider: 'postgresql',
    client: 'previewFeatures = ["partialIndexes", "views"]',
    models: `
      model Org {
        id        Int       @id
        slug      String    @unique
        deletedAt DateTime?
        settings  Settings?
        logo      Logo?
        links     Link[]
      }
      model Settings {
        id        Int       @id
        orgId     Int       @unique
        org       Org       @relation(fields: [orgId], references: [id])
        deletedAt DateTime?
      }
      model Logo {
        id        Int       @id
        orgId     Int       @unique(where: { deletedAt: null })
        org       Org       @relation(fields: [orgId], references: [id])
        deletedAt DateTime?
      }
      // view Link {
      model Link {
        url       String    @unique
        slug      String
        org       Org       @relation(fields: [slug], references: [slug])
        deletedAt DateTime?
      }
      view Stat {
        name      String    @unique
        deletedAt DateTime?
      }`,
  });
  onTestFinished(folder.remove);
  expect(output).not.toContain('CREATE');
  expect(warningsIn(output)).toEqual([
    expect.stringMatching(/^Org\.slug .*Keep the index.*Link\.org refers to it/),
    expect.stringMatching(/^Settings\.orgId .*Keep the index.*one-to-one/),
    expect.stringMatching(/^Logo\.orgId .*one-to-one.*remove the `where`/),
    expect.stringMatching(/^Link\.url .*Keep the index.*no primary key/),
  ]);
});

test.each(['meta.cjs', 'meta.mjs', 'meta.json'])(
  'writes %s, and can be told not to warn',
  async (file) => {
    const settings = `output = "./out/${file}"\n warnings = "false"`;
    const { folder, output } = await generate({ models, client, settings });
    onTestFinished(folder.remove);
    const loaded = createRequire(import.meta.url)(join(folder.path, 'out', file));
    const { version, models: written } = loaded.default ?? loaded;
    expect([version, written.map(({ name }) => name)]).toEqual([
      1,
      ['Org', 'Team', 'User', 'Flag'],
    ]);
    expect(warningsIn(output)).toEqual([]);
  },
);

test('fails if the output has an unknown file extension', async () => {
  await expect(generate({ models, client, settings: 'output = "./meta.yaml"' })).rejects.toThrow(
    /the generator's output must be a folder, or a file that ends in/,
  );
});
