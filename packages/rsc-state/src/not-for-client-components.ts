// A browser bundle receives this file instead of the library. The import of `server-only` makes a
// Server Components framework fail the build. With other bundlers, loading the file throws.
import 'server-only';
import { CLIENT_IMPORT } from './messages.ts';

function throwImportError(): never {
  throw new Error(CLIENT_IMPORT);
}

throwImportError();

export {
  throwImportError as createServerStore,
  throwImportError as withStores,
  throwImportError as RscStateError,
};
