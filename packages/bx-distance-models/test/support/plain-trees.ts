// The textbook algorithms, which try every pair for every join. A new node takes the place of its
// first child.

function squareOf(matrix, count) {
  const square = Array.from({ length: count }, () => Array(count).fill(0));
  for (let i = 0, pair = 0; i < count; i++) {
    for (let j = i + 1; j < count; j++) square[i][j] = square[j][i] = matrix[pair++];
  }
  return square;
}

/** The pairs that are within `tie` of the least score, in order. */
function leastPairs(count, score, tie) {
  const forEachPair = (visit) => {
    for (let i = 0; i < count; i++) for (let j = i + 1; j < count; j++) visit(i, j);
  };
  let least = Infinity;
  forEachPair((i, j) => (least = Math.min(least, score(i, j))));
  const tied = [];
  forEachPair((i, j) => score(i, j) <= least + tie && tied.push([i, j]));
  return tied;
}

function replacePair(nodes, d, i, j, node, distanceTo) {
  const line = nodes.map((_, k) => (k === i ? 0 : distanceTo(k)));
  for (const k of nodes.keys()) d[i][k] = d[k][i] = line[k];
  nodes[i] = node;
  for (const list of [nodes, ...d, d]) list.splice(j, 1);
}

const tipsOf = (ids) => ids.map((id) => ({ id, length: 0, children: [] }));

/** A test of whether two nodes are siblings in a tree, which knows each node by its tips. */
function siblingsIn(root) {
  const tips = ({ id, children }) => id ?? children.map(tips).join();
  const pairs = new Set();
  const visit = (node) => {
    if (node !== root) pairs.add(node.children.map(tips).join('|'));
    node.children.forEach(visit);
  };
  visit(root);
  return (a, b) => pairs.has(`${tips(a)}|${tips(b)}`);
}

/**
 * Rounding makes it arbitrary which of the tied pairs is least, so this takes the first that the
 * tree `guide` joins. If it joins none of them, the result is another tree than the guide.
 */
export function plainNeighbourJoining(matrix, ids, guide) {
  const [d, nodes] = [squareOf(matrix, ids.length), tipsOf(ids)];
  const tie = 1e-12 * matrix.reduce((a, b) => Math.max(a, b));
  const areSiblings = siblingsIn(guide);
  while (nodes.length > 3) {
    const u = d.map((row) => row.reduce((a, b) => a + b) / (nodes.length - 2));
    const tied = leastPairs(nodes.length, (i, j) => d[i][j] - u[i] - u[j], tie);
    const [i, j] = tied.find(([i, j]) => areSiblings(nodes[i], nodes[j])) ?? tied[0];
    nodes[i].length = (d[i][j] + u[i] - u[j]) / 2;
    nodes[j].length = (d[i][j] + u[j] - u[i]) / 2;
    const node = { length: 0, children: [nodes[i], nodes[j]] };
    replacePair(nodes, d, i, j, node, (k) => (d[i][k] + d[j][k] - d[i][j]) / 2);
  }
  for (const [i, node] of nodes.entries()) {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    node.length = (d[i][j] + d[i][k] - d[j][k]) / 2;
  }
  return { length: 0, children: nodes };
}

export function plainUpgma(matrix, ids) {
  const [d, nodes] = [squareOf(matrix, ids.length), tipsOf(ids)];
  const clusters = new Map(nodes.map((node) => [node, { size: 1, height: 0 }]));
  while (nodes.length > 1) {
    const [[i, j]] = leastPairs(nodes.length, (i, j) => d[i][j], 1e-13);
    const score = d[i][j];
    const [a, b] = [clusters.get(nodes[i]), clusters.get(nodes[j])];
    [nodes[i].length, nodes[j].length] = [score / 2 - a.height, score / 2 - b.height];
    const node = { length: 0, children: [nodes[i], nodes[j]] };
    const size = a.size + b.size;
    clusters.set(node, { size, height: score / 2 });
    replacePair(nodes, d, i, j, node, (k) => (a.size * d[i][k] + b.size * d[j][k]) / size);
  }
  return nodes[0];
}

/** Kruskal's algorithm, on links in the order of a matrix. */
export function plainSpanningTree(links, ids) {
  const component = new Map(ids.map((id) => [id, id]));
  return links
    .toSorted((a, b) => a.distance - b.distance)
    .filter(({ source, target }) => {
      const [kept, ended] = [component.get(source), component.get(target)];
      for (const id of ids) if (component.get(id) === ended) component.set(id, kept);
      return kept !== ended;
    });
}

/** The length of the path between each two tips, in the order of a matrix. */
export function pathLengths(root, ids) {
  const lengths = new Map();
  const depthsBelow = ({ id, length, children }) => {
    const below = children.length === 0 ? [[id, 0]] : [];
    for (const tips of children.map(depthsBelow)) {
      for (const [a, x] of below) {
        for (const [b, y] of tips) lengths.set(`${a}\n${b}`, x + y).set(`${b}\n${a}`, x + y);
      }
      below.push(...tips);
    }
    return below.map(([tip, depth]) => [tip, depth + length]);
  };
  depthsBelow(root);
  return ids.flatMap((a, i) => ids.slice(i + 1).map((b) => lengths.get(`${a}\n${b}`)));
}
