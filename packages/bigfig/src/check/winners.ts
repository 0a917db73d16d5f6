import { hasMatcher } from '../parse/dimensions.ts';
import type { Section } from '../parse/sections.ts';
import { holds } from '../read/context.ts';
import { Lookup } from '../read/lookup.ts';
import type { Context } from '../types.ts';
import { clausesOn, namesIn } from './explore.ts';
import type { Space } from './space.ts';

export interface Verdict {
  /** A context in which no later section matches. */
  witness?: Context;
  /** With no witness, and every context tried: the sections that win in its place. */
  beatenBy?: Section[];
}

function* combine(
  choices: [name: string, values: unknown[]][],
  context: Context,
): Generator<Context> {
  const [first, ...rest] = choices;
  if (!first) yield context;
  else for (const value of first[1]) yield* combine(rest, { ...context, [first[0]]: value });
}

/**
 * For the sections that write one path, a judge of whether one of them can win. A condition only
 * ever asks for a value, so a section does best in contexts that have no dimensions but its own.
 */
export function judge(sections: Section[], space: Space): (position: number) => Verdict {
  const lookup = new Lookup(sections);
  const allClauses = new Map(
    namesIn(sections).map((name) => [name, sections.flatMap((each) => clausesOn(name, each))]),
  );

  return (position) => {
    const section = sections[position]!;
    let complete = true;
    const choices = namesIn([section]).map((name): [string, unknown[]] => {
      const own = clausesOn(name, section);
      // Among listed values its own are the widest. A range must be cut at its rivals' ends too.
      const samples = space.samples(
        hasMatcher(own[0]!.dimension) ? allClauses.get(name)! : own,
        space.budget,
      );
      complete &&= samples.complete;
      const values = [...(space.given(name) ?? []), ...samples.values];
      return [
        name,
        values.filter((value) => own.every((clause) => holds(clause, { [name]: value }))),
      ];
    });

    const beatenBy = new Set<Section>();
    let tries = 0;
    for (const context of combine(choices, {})) {
      const winner = lookup.positions(context).at(-1)!;
      if (winner === position) return { witness: context };
      if (++tries > space.budget) return {};
      beatenBy.add(sections[winner]!);
    }
    return complete ? { beatenBy: [...beatenBy] } : {};
  };
}
