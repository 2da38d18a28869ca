import { baseLanguage } from '../formats/resources/language-distance.ts';
import type { LanguagePair } from '../translator/types.ts';
import type { Project, Resource } from './records.ts';

export interface RankedResource {
  resource: Resource;
  on: boolean;
}

/** Between two variants of one language, such as pt-BR and pt-PT, it must have two. */
export function coversPair({ languages }: Pick<Resource, 'languages'>, { from, to }: LanguagePair): boolean {
  const found = languages.map(baseLanguage);
  const source = found.indexOf(baseLanguage(from));
  return source >= 0 && found.some((language, at) => at !== source && language === baseLanguage(to));
}

/**
 * The resources that a project can use, the highest priority first. New ones are on: one's own first, others last.
 * One whose file left a language unnamed is offered to every project, but off.
 */
export function rankResources(
  { pair, resources: choices = [] }: Pick<Project, 'pair' | 'resources'>,
  all: readonly Resource[],
): RankedResource[] {
  const rank = ({ id, imported }: Resource): number => {
    const chosen = choices.findIndex((choice) => choice.id === id);
    return chosen >= 0 ? chosen : imported ? choices.length : -1;
  };
  return all
    .filter((resource) => coversPair(resource, pair) || resource.languages.includes(''))
    .sort((a, b) => rank(a) - rank(b))
    .map((resource) => ({
      resource,
      on: choices.find(({ id }) => id === resource.id)?.on ?? coversPair(resource, pair),
    }));
}
