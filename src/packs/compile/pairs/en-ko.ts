import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { EnglishAnalyzer } from '../../../languages/en/analysis/analyzer.ts';
import { koreanDerivation } from '../../../pairs/en-ko/derivation.ts';
import { englishMemoryOptions, type EnglishKoreanPack } from '../../../pairs/en-ko/pair.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { compileDomains } from '../en/domains.ts';
import { compileEnglishLexicon } from '../en/lexicon.ts';
import { compileExamples, readExamples } from '../examples.ts';
import { listFolder, readData } from '../../files.ts';

const FOLDER = 'src/pairs/en-ko';

const own = (name: string): DataFile => readData(`${FOLDER}/${name}`);

export function compileEnglishKorean(): EnglishKoreanPack {
  const lexicon = compileEnglishLexicon({
    functionWords: [own('function-words.txt')],
    dictionary: [...listFolder(`${FOLDER}/dictionary`).map(readData), own('compounds.txt')],
    collocations: [own('collocations.txt')],
  });
  const analyzer = new EnglishAnalyzer(new Lexicon(lexicon), koreanDerivation);
  return {
    lexicon,
    examples: compileExamples(readExamples(`${FOLDER}/examples`), englishMemoryOptions(analyzer)),
    domains: compileDomains(),
    terminology: own('terminology.txt'),
    grammar: ['traits', 'noun-phrases', 'clauses'].map((name) => own(`${name}.grammar`)),
    weights: [own('weights/default.tsv'), readData('src/pairs/memory-weights.tsv')],
  };
}
