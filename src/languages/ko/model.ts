import { LanguageModel, type LanguageModelArrays } from '../../search/language-model.ts';
import { koreanPieces } from './pieces.ts';

/** Stems and bound forms, with one word for all numbers, apart from its unit, and no quotation marks. */
export const koreanModelWords = (text: string): string[] =>
  koreanPieces(text)
    .filter((piece) => !/^["“”«»`'‘’]$/.test(piece))
    .flatMap((piece) =>
      piece
        .replace(/^\d+(?:[.,]\d+)*/, '0 ')
        .trim()
        .split(' '),
    );

export const openKoreanModel = (arrays: LanguageModelArrays): LanguageModel =>
  new LanguageModel(arrays, {}, koreanModelWords);
