import clues from './clues.json' with { type: 'json' };

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const characters = (list: string): ReadonlySet<string> => new Set(list);

/** The model-written lists of `clues.json`, as sets. */
export const CLUES = {
  surnames: characters(clues.surnames),
  doubleSurnames: words(clues.doubleSurnames),
  japaneseSurnames: words(clues.japaneseSurnames),
  notInGivenNames: characters(clues.notInGivenNames),
  titles: words(clues.titles),
  surnameTitles: words(clues.surnameTitles),
  beforePeople: words(clues.beforePeople),
  afterPeople: words(clues.afterPeople),
  beforePlaces: words(clues.beforePlaces),
  placeSuffixes: words(clues.placeSuffixes),
  settlementSuffixes: words(clues.settlementSuffixes),
  organisationSuffixes: words(clues.organisationSuffixes),
  notOrganisations: words(clues.notOrganisations),
  genericBodies: words(clues.genericBodies),
  organisationOpeners: words(clues.organisationOpeners),
  notInOrganisations: words(clues.notInOrganisations),
  organisations: words(clues.organisations),
  places: words(clues.places),
  notNames: words(clues.notNames),
  countryCharacters: characters(clues.countryCharacters),
  loneCountries: characters(clues.loneCountries),
  afterCountries: words(clues.afterCountries),
  beforeCountry: words(clues.beforeCountry),
  afterCountry: words(clues.afterCountry),
  notNumbers: words(clues.notNumbers),
  currencies: words(clues.currencies),
  timesOfDay: words(clues.timesOfDay),
};

const LONGEST_CLUE = 5;

/** The longest member of the list that ends just before `end`, or "". */
export function clueBefore(list: ReadonlySet<string>, text: string, end = text.length): string {
  for (let start = Math.max(0, end - LONGEST_CLUE); start < end; start++) {
    if (list.has(text.slice(start, end))) return text.slice(start, end);
  }
  return '';
}

/** The longest member of the list that begins at `start`, or "". */
export function clueAfter(list: ReadonlySet<string>, text: string, start: number): string {
  for (let end = Math.min(text.length, start + LONGEST_CLUE); end > start; end--) {
    if (list.has(text.slice(start, end))) return text.slice(start, end);
  }
  return '';
}
