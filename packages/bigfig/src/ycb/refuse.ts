// By the package's name, so that this entry shares the main one's error class.
import { BigfigError } from 'bigfig';

export type Path = readonly string[];

export function refuse(what: string, path: Path): never {
  throw new BigfigError('YCB_UNSUPPORTED', `cannot convert ${what}`, path);
}
