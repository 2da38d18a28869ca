import { InputError } from './input-error.ts';

/** A plain-text source of linguistic knowledge. */
export interface DataFile {
  name: string;
  text: string;
}

export interface DataLine {
  text: string;
  /** With the white space at its ends. */
  untrimmed: string;
  /** Throws an error that names the file and the line. */
  fail(problem: string): never;
}

/** The lines that are neither blank nor comments (`# …`). */
export function dataLines({ name, text }: DataFile): DataLine[] {
  return text.split(/\r?\n/).flatMap((line, index) => {
    if (/^\s*(?:#(?: |$)|$)/.test(line)) return [];
    const fail = (problem: string): never => {
      throw new InputError(`${name}:${index + 1}: ${problem}`);
    };
    return [{ text: line.trim(), untrimmed: line, fail }];
  });
}

/** A regular expression that is written on this line. */
export function expressionOn(line: DataLine, source: string): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch (error) {
    return line.fail((error as SyntaxError).message);
  }
}
