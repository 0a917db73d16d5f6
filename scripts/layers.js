import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Builds the zones for `import-x/no-restricted-paths` from each package's layers.json. That file
 * lists paths under src/, lowest layer first. An inner array lists paths in the same layer. A path
 * may import only from itself and from lower layers.
 */
export function layerZones(root) {
  return globSync(join(root, 'packages/*/layers.json')).flatMap((file) => {
    const layers = JSON.parse(readFileSync(file, 'utf8')).map((layer) => [layer].flat());
    const resolve = (path) => join(dirname(file), 'src', path);
    return layers.flatMap((peers, index) =>
      peers.flatMap((path) =>
        layers
          .slice(index)
          .flat()
          .filter((other) => other !== path)
          .map((other) => ({
            target: resolve(path),
            from: resolve(other),
            message: `In layers.json, ${other} is not below ${path}.`,
          })),
      ),
    );
  });
}
