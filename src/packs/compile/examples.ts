import {
  type BuildOptions,
  complete,
  MemoryBuilder,
  type MemoryIndex,
  type MemoryModel,
  trainMemory,
} from '../../memory/index.ts';
import { dataLines } from '../../text/data-file.ts';
import { plainSegment } from '../../text/segment.ts';
import { listFolder, readData } from '../files.ts';

/** The sentence pairs of a folder's files, a pair a line. */
export const readExamples = (folder: string): { source: string; target: string }[] =>
  listFolder(folder)
    .flatMap((path) => dataLines(readData(path)))
    .map((line) => {
      const [source, target, ...rest] = line.text.split('\t');
      return target && rest.length === 0
        ? { source, target }
        : line.fail('expected a sentence, a tab and its translation');
    });

/** Examples as a memory, so that they give matches and templates as well as fragments. */
export function compileExamples(
  pairs: readonly { source: string; target: string }[],
  options: BuildOptions,
): [MemoryIndex, MemoryModel] {
  const builder = new MemoryBuilder(options);
  for (const { source, target } of pairs) builder.add({ source: plainSegment(source), target: plainSegment(target) });
  const index = complete(builder.finish());
  return [index, complete(trainMemory(index, options))];
}
