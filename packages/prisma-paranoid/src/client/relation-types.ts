// The type-level version of what schema/relations.ts computes at run time.
import type { ParanoidOptions } from '../options.ts';
import type { Models, Option, ParanoidName } from './types.ts';

type WithRule<Rules, Rule> = {
  [Place in keyof Rules & string]-?: [Rules[Place]] extends [Rule] ? Place : never;
}[keyof Rules & string];

/** The relations that `relations` lists with this rule, as `'Model.field'`. */
type Ruled<O, Rule> = O extends { relations: infer Rules } ? WithRule<Rules, Rule> : never;

type CascadeLink<Child extends string, Field> = Field extends {
  name: infer Name extends string;
  type: infer Parent;
  isRequired: true;
  relationOnDelete: 'Cascade';
}
  ? { place: `${Child}.${Name}`; child: Child; parent: Parent }
  : never;

type CascadeLinks<Model> = Model extends {
  name: infer Name extends string;
  fields: readonly (infer Field)[];
}
  ? CascadeLink<Name, Field>
  : never;

/** The relations that `hideOrphans` may hide. */
type OrphanLinks<O extends ParanoidOptions> =
  true extends Option<O, 'hideOrphans'>
    ? Exclude<
        CascadeLinks<Models<O>>,
        { child: ParanoidName<O> } | { place: Ruled<O, 'null' | 'keep'> }
      >
    : never;

type Children<Links, Parent> = Links extends { parent: Parent; child: infer Child } ? Child : never;

/** The models in `Found`, and all their descendants through `Links`. */
type Below<Links, Found> = [Children<Links, Found>] extends [Found]
  ? Found
  : Below<Links, Found | Children<Links, Found>>;

type ModelOf<Place> = Place extends `${infer Model}.${string}` ? Model : never;

type PlaceOf<Links> = Links extends { place: infer Place } ? Place : never;

/** The models whose rows can be deleted or hidden. */
export type AbsentName<O extends ParanoidOptions> = string &
  Below<OrphanLinks<O>, ParanoidName<O> | ModelOf<Ruled<O, 'hide'>>>;

/** The relations that do not become null. */
export type PresentRelation<O extends ParanoidOptions> = string &
  (Ruled<O, 'hide' | 'keep'> | (O extends { hideOrphans: true } ? PlaceOf<OrphanLinks<O>> : never));
