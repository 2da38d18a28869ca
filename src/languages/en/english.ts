import type { Traits } from '../../chart/lexeme.ts';
import type { Form, Generator } from '../../engines/language.ts';
import type { Aliases } from '../../search/language-model.ts';
import { capitalize } from '../../text/casing.ts';
import { indefiniteArticle } from './article.ts';
import { adverb, graded, plural, subjectCase } from './morphology.ts';
import { suppliedWords, verbGroups } from './verb-groups.ts';

function inflectWord(sense: string, category: string, traits: Traits): string {
  if (traits.case === 'title') return sense.split(' ').map(capitalize).join(' ');
  if (category === 'noun') return traits.number === 'pl' && !traits.fixed ? plural(sense) : sense;
  if (traits.case === 'subject') return subjectCase(sense);
  const word = traits.derived === 'manner' ? adverb(sense) : traits.derived === 'intense' ? `very ${sense}` : sense;
  return traits.grade === 'comparative' || traits.grade === 'superlative' ? graded(word, traits.grade) : word;
}

/** English synthesis. */
export const english: Generator = {
  inflect: (sense, category, traits, most): Form[] =>
    category === 'verb' || category === 'aux'
      ? verbGroups(sense, traits, most)
      : [{ text: inflectWord(sense, category, traits), variant: '' }],
  supply: suppliedWords,
  liaison: (text, next) => (/(?:^| )an?$/.test(text) && next ? text.replace(/an?$/, indefiniteArticle(next)) : text),
};

/** The article is fitted after the search, so the language model need not know which it is. */
export const ENGLISH_ALIASES: Aliases = { an: 'a' };
