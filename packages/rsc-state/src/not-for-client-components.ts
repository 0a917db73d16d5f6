// What a browser bundle gets in place of the library. RSC frameworks fail the build on this import.
import 'server-only';
import { CLIENT_IMPORT } from './messages.ts';

function refuse(): never {
  throw new Error(CLIENT_IMPORT);
}

refuse();

export { refuse as createServerStore, refuse as withStores, refuse as RscStateError };
