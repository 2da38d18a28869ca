import data from './conjugation.json' with { type: 'json' };

/** A form with its traits in the lexicon's notation. */
export type Inflected = [form: string, traits: string];

interface StemChange {
  vowel: string;
  stressed: string;
  /** The vowel of an -ir verb where the ending has no stressed i: "sintió". */
  raised?: string;
}

type Paradigm = Record<string, string | undefined>;

const CHANGES: Record<string, StemChange | undefined> = data.stemChanges;
const IRREGULAR: [string, Paradigm][] = Object.entries(data.irregular);
const FIXED_CHANGES: Paradigm = data.alwaysChanging;
const PERSONS = ['1 sg', '2 sg', '3 sg', '1 pl', '2 pl', '3 pl'].map(
  (text) => `person=${text.replace(' ', ' number=')}`,
);
const STRESSED_STEM = [true, true, true, false, false, true];
const SPELLING = Object.fromEntries(
  Object.entries(data.spelling).map(([name, rules]) => [
    name,
    rules.map(([from, to]) => [new RegExp(from), to] as const),
  ]),
);

function changeVowel(stem: string, vowel: string, replacement: string | undefined): string {
  const at = stem.replace(/[gq]u$/, '').lastIndexOf(vowel);
  return at < 0 || !replacement ? stem : stem.slice(0, at) + replacement + stem.slice(at + 1);
}

function paradigm(infinitive: string, changeName: string | undefined): Record<string, string[]> {
  const conjugation = infinitive.slice(-2).replace('í', 'i') as keyof typeof data.endings;
  const endings: Paradigm = data.endings[conjugation];
  const [suffix, irregular] = IRREGULAR.find(([key]) => `^${infinitive}`.endsWith(key)) ?? ['', {}];
  const prefix = infinitive.slice(0, Math.max(0, infinitive.length - suffix.length));
  const own = (name: string): string[] | undefined => irregular[name]?.split(' ').map((form) => prefix + form);
  const spell = (stem: string, ending: string): string =>
    SPELLING[conjugation === 'ar' ? 'ar' : 'other']
      .reduce((word, [from, to]) => word.replace(from, to), `${stem}+${ending}`)
      .replace('+', '');
  const tense = (name: string, stemOf: (person: number) => string, list = endings[name]!): string[] =>
    own(name) ?? list.split(' ').map((ending, person) => spell(stemOf(person), ending));

  const plain = infinitive.slice(0, -2);
  const change = CHANGES[irregular.change ?? (irregular.first ? '' : (changeName ?? ''))];
  const stressed = change ? changeVowel(plain, change.vowel, change.stressed) : plain;
  const raised = change && conjugation === 'ir' ? changeVowel(plain, change.vowel, change.raised) : plain;
  const [first, strong] = [own('first')?.[0], own('strong')?.[0]];
  const future = own('future')?.[0] ?? plain + conjugation;
  const onFirst = (name: string): string[] | undefined =>
    first ? endings[name]!.split(' ').map((ending) => first + ending) : undefined;
  const present = tense('present', (person) => (STRESSED_STEM[person] ? stressed : plain));
  return {
    present: own('present') ?? present.with(0, onFirst('present')?.[0] ?? present[0]),
    subjunctive:
      own('subjunctive') ??
      onFirst('subjunctive') ??
      tense('subjunctive', (person) => (STRESSED_STEM[person] ? stressed : raised)),
    imperfect: tense('imperfect', () => plain),
    preterite: strong
      ? data.strongPreterite.split(' ').map((ending) => (strong + ending).replace(/jieron$/, 'jeron'))
      : tense('preterite', (person) => (person % 3 === 2 ? raised : plain)),
    future: data.future.split(' ').map((ending) => future + ending),
    conditional: data.conditional.split(' ').map((ending) => future + ending),
    imperative: tense('imperative', (person) => (person === 0 ? stressed : plain)),
    gerund: tense('gerund', () => raised),
    participle: tense('participle', () => plain),
  };
}

/** The stem change, if any, whose forms a spelling dictionary accepts. */
function findChange(infinitive: string, isSpelledRight: (word: string) => boolean): string | undefined {
  return (
    FIXED_CHANGES[infinitive] ??
    ['', ...Object.keys(CHANGES)].find((name) => {
      const { present, subjunctive } = paradigm(infinitive, name);
      return [present[2], present[5], subjunctive[5]].every(isSpelledRight);
    })
  );
}

/** Where the first and third person singular are one form, it is one reading with the person left open. */
const finite = (forms: readonly string[], traits: string): Inflected[] =>
  forms.flatMap((form, person): Inflected[] => {
    const isShared = forms[0] === forms[2] && (person === 0 || person === 2);
    return isShared && person === 0
      ? []
      : [[form, `form=finite ${traits} ${isShared ? 'number=sg' : PERSONS[person]}`]];
  });

/** Every simple form of a verb. */
export function conjugate(infinitive: string, isSpelledRight: (word: string) => boolean): Inflected[] {
  const forms = paradigm(infinitive, findChange(infinitive, isSpelledRight));
  const pastStem = forms.preterite[5].slice(0, -3);
  const withAccent = (text: string): string => text.replace('´', '\u0301').normalize('NFC');
  const participle = forms.participle[0].slice(0, -1);
  return [
    [infinitive, 'form=infinitive'],
    [forms.gerund[0], 'form=gerund'],
    ...['o m sg', 'a f sg', 'os m pl', 'as f pl'].map((row): Inflected => {
      const [ending, gender, number] = row.split(' ');
      return [participle + ending, `form=participle gender=${gender} number=${number}`];
    }),
    ...['present', 'imperfect', 'preterite', 'future', 'conditional'].flatMap((tense) =>
      finite(forms[tense], `tense=${tense}`),
    ),
    ...finite(forms.subjunctive, 'tense=present mood=subjunctive'),
    ...data.pastSubjunctives.flatMap((endings, i) =>
      finite(
        endings.split(' ').map((ending) => withAccent(pastStem + ending)),
        `tense=${i < 2 ? 'imperfect' : 'future'} mood=subjunctive`,
      ),
    ),
    ...forms.imperative.map((form, i): Inflected => [form, `form=finite mood=imperative ${PERSONS[3 * i + 1]}`]),
  ];
}
