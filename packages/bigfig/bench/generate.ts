type Tree = Record<string, unknown>;

export interface Workload {
  source: Tree;
  bundle: Tree[];
  contexts: Record<string, string>[];
}

/** Sets the value at a path, and creates any missing objects on the way. */
function assign(tree: Tree, path: string[], value: unknown): void {
  const parent = path.slice(0, -1).reduce((node, key) => (node[key] ??= {}) as Tree, tree);
  parent[path.at(-1)!] = value;
}

/**
 * Generates one seeded configuration, both as a bigfig source and as a ycb bundle, with contexts to
 * read.
 */
export function generate(
  sections: number,
  leaves: number,
  names: number,
  values: number,
  contextCount = 1000,
): Workload {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const dimensions = ['env', 'region', 'runtime', 'locale', 'tier', 'device'].slice(0, names);
  const valueOf = (name: string, index: number): string => `${name}${index}`;

  // Each object has five leaves, and each group has eight objects. One leaf in ten is an array.
  const pathOf = (leaf: number): string[] => [
    ...(leaves > 40 ? [`group${Math.floor(leaf / 40)}`] : []),
    `part${Math.floor(leaf / 5)}`,
    `key${leaf}`,
  ];
  const leafOf = (leaf: number): unknown =>
    leaf % 10 === 9 ? [below(9), below(9)] : [below(1e4), `text${below(1e4)}`, !below(2)][leaf % 3];

  const root: Tree = {};
  for (let leaf = 0; leaf < leaves; leaf++) assign(root, pathOf(leaf), leafOf(leaf));

  const bodies = new Map<string, { settings: string[]; rank: string; body: Tree }>();
  while (bodies.size < sections) {
    const chosen = new Set(Array.from({ length: 1 + below(3) }, () => dimensions[below(names)]));
    const settings = dimensions
      .filter((name) => chosen.has(name))
      .map((name) => `${name}:${valueOf(name, below(values))}`);
    const body: Tree = {};
    for (const leaf of [below(leaves), below(leaves), below(leaves)]) {
      assign(body, pathOf(leaf), leafOf(leaf));
    }
    const rank = dimensions.map((name) => +chosen.has(name)).join('');
    bodies.set(`__context?${settings.join('&').replaceAll(':', '=')}`, { settings, rank, body });
  }
  // Write the sections in ycb's order of precedence, so that both libraries return the same
  // results.
  const ordered = [...bodies].sort(([, a], [, b]) => a.rank.localeCompare(b.rank));

  const declared = dimensions.map((name) => ({
    [name]: Object.fromEntries(Array.from({ length: values }, (_, i) => [valueOf(name, i), null])),
  }));
  const contexts = Array.from({ length: contextCount }, () =>
    Object.fromEntries(dimensions.map((name) => [name, valueOf(name, below(values))])),
  );
  // Parse the result from JSON, so that V8 lays out the objects as it would for a real file.
  return JSON.parse(
    JSON.stringify({
      source: { ...root, ...Object.fromEntries(ordered.map(([key, { body }]) => [key, body])) },
      bundle: [
        { dimensions: declared },
        { settings: ['main'], ...root },
        ...ordered.map(([, { settings, body }]) => ({ settings, ...body })),
      ],
      contexts,
    }),
  ) as Workload;
}
