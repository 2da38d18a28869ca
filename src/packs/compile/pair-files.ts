import type { DataFile } from '../../text/data-file.ts';
import { listFolder, readData } from '../files.ts';

export const MEMORY_WEIGHTS = 'src/pairs/memory-weights.tsv';
export const TEMPLATE_WEIGHTS = 'src/pairs/template-weights.tsv';

/** Reads the data in a pair's folder. */
export class PairFiles {
  constructor(private readonly pair: string) {}

  path(name: string): string {
    return `src/pairs/${this.pair}/${name}`;
  }

  read(name: string): DataFile {
    return readData(this.path(name));
  }

  readAll(folder: string): DataFile[] {
    return listFolder(this.path(folder)).map(readData);
  }

  /** Traits come first, since rules use them. */
  grammar(parts = ['noun-phrases', 'clauses']): DataFile[] {
    return ['traits', ...parts].map((name) => this.read(`${name}.grammar`));
  }
}
