// What a browser bundle gets in place of the library. RSC frameworks fail the build on this import.
import 'server-only';

function refuse(): never {
  throw new Error(
    'rsc-state cannot be imported from a Client Component. Read the store in a Server Component, and pass the value down as a prop.',
  );
}

refuse();

export { refuse as createServerStore, refuse as withStores, refuse as RscStateError };
