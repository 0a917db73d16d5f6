import { errors } from '../messages.ts';
import type { ParanoidOptions } from '../options.ts';
import { isParanoid, placeOf } from './graph.ts';
import type { Model, Relation, Schema } from './graph.ts';

export function toOneRelations(schema: Schema): Relation[] {
  return [...schema.values()]
    .flatMap(({ relations }) => [...relations.values()])
    .filter(({ list }) => !list);
}

/** Whether a real delete of the parent would remove a child that has no marker of its own. */
export function leavesOrphans(relation: Relation, paranoid: (model: Model) => boolean): boolean {
  const { source, target, optional, onDelete } = relation;
  return (
    onDelete === 'cascade' && !optional && !paranoid(source) && target.dependents.includes(relation)
  );
}

/** Returns the relations whose parent is paranoid, or is the child in another returned relation. */
export function belowParanoid(
  relations: Relation[],
  paranoid: (model: Model) => boolean,
): Relation[] {
  const reached = new Set(relations.map(({ target }) => target).filter(paranoid));
  for (const parent of reached) {
    for (const { source, target } of relations) if (target === parent) reached.add(source);
  }
  return relations.filter(({ target }) => reached.has(target));
}

/** Sets the rule of each to-one relation. Call it after the models have their markers. */
export function applyRules(schema: Schema, { relations, hideOrphans }: ParanoidOptions): void {
  const wanted: Relation[] = [];
  for (const relation of toOneRelations(schema)) {
    const rule = relations?.[placeOf(relation)];
    if (rule === 'keep') relation.rule = rule;
    if (rule === 'hide' && relation.from.length === 0) {
      throw errors.hideWithoutKey(placeOf(relation));
    }
    const hides = rule ? rule === 'hide' : hideOrphans && leavesOrphans(relation, isParanoid);
    if (hides) wanted.push(relation);
  }
  for (const relation of belowParanoid(wanted, isParanoid)) {
    relation.rule = 'hide';
    relation.source.hiddenBy.push(relation);
  }
  const idle = wanted.find(
    (relation) => relation.rule !== 'hide' && relations?.[placeOf(relation)],
  );
  if (idle) throw errors.hideWithoutMarker(placeOf(idle), idle.target.name);
  for (const model of schema.values()) checkNoCycle(model, []);
}

function checkNoCycle(model: Model, path: Relation[]): void {
  const start = path.findIndex(({ source }) => source === model);
  if (start >= 0) throw errors.hideCycle(path.slice(start).map(placeOf));
  for (const relation of model.hiddenBy) checkNoCycle(relation.target, [...path, relation]);
}
