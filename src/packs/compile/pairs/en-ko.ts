import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { EnglishAnalyzer } from '../../../languages/en/analysis/analyzer.ts';
import { koreanDerivation } from '../../../pairs/en-ko/derivation.ts';
import { englishKoreanMemoryOptions, type EnglishKoreanPack } from '../../../pairs/en-ko/pack.ts';
import { readData } from '../../files.ts';
import { compileDomains } from '../en/domains.ts';
import { compileEnglishLexicon } from '../en/lexicon.ts';
import { compileExamples, readExamples } from '../examples.ts';
import { MEMORY_WEIGHTS, PairFiles } from '../pair-files.ts';

const own = new PairFiles('en-ko');

export default function compileEnglishKorean(): EnglishKoreanPack {
  const lexicon = compileEnglishLexicon({
    functionWords: [own.read('function-words.txt')],
    dictionary: [...own.readAll('dictionary'), own.read('compounds.txt')],
    collocations: [own.read('collocations.txt')],
  });
  const analyzer = new EnglishAnalyzer(new Lexicon(lexicon), koreanDerivation);
  return {
    lexicon,
    examples: compileExamples(readExamples(own.path('examples')), englishKoreanMemoryOptions(analyzer)),
    domains: compileDomains(),
    terminology: own.read('terminology.txt'),
    grammar: own.grammar(),
    weights: [own.read('weights/default.tsv'), readData(MEMORY_WEIGHTS)],
  };
}
