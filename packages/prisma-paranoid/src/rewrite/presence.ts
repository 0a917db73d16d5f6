// A row is "hidden" if it has a `'hide'` relation to a parent that is deleted or hidden. It is
// "absent" if it is deleted or hidden, and "present" otherwise.
import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';

/** A filter for the rows that are neither deleted nor hidden. */
export function present(model: Model): Args {
  if (model.hiddenBy.length === 0) return model.marker?.live() ?? {};
  return { ...model.marker?.live(), ...notHidden(model) };
}

/** A filter for the rows that are deleted or hidden. The model must pass `canBeAbsent`. */
export function absent(model: Model): Args {
  if (!model.marker) return hidden(model);
  const deleted = model.marker.deleted();
  return model.hiddenBy.length === 0 ? deleted : { OR: [deleted, hidden(model)] };
}

export function notHidden({ hiddenBy, fields }: Model): Args {
  const conditions = hiddenBy.map(({ name, target, from }) => {
    const parent = { [name]: { is: present(target) } };
    const nullable = from.filter((field) => fields.get(field)!.isRequired === false);
    if (nullable.length === 0) return parent;
    return { OR: [parent, ...nullable.map((field) => ({ [field]: null }))] };
  });
  return { AND: conditions };
}

export function hidden(model: Model): Args {
  return { NOT: notHidden(model) };
}
