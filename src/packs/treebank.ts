import type { DataFile } from '../text/data-file.ts';

/** Each sentence of a CoNLL-U file as the cells of its words' lines. */
export const treebankRows = ({ text }: DataFile): string[][][] =>
  text
    .trim()
    .split('\n\n')
    .map((block) => block.split('\n').flatMap((line) => (/^\d+\t/.test(line) ? [line.split('\t')] : [])));

/** The values of a comment such as `# text = …`. */
export const treebankComments = ({ text }: DataFile, name: string): string[] =>
  Array.from(text.matchAll(new RegExp(`^# ${name} = (.*)$`, 'gm')), ([, value]) => value);
