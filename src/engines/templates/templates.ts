import { LazyEdge, levelName, type Chart, type Edge } from '../../chart/chart.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { BONUS, rankedSlot, sequence, type Rendering } from '../../chart/rendering.ts';
import type { BoundForms } from '../../search/bound-forms.ts';
import { boundSlot } from '../../search/bound-pieces.ts';
import { cutIntoSlots, type AlignedWord } from '../matches/aligned-text.ts';
import { covers } from '../matches/repair.ts';
import type { Finding, TemplateFinder } from './finder.ts';
import { correctTemplate, templateKey, type Template } from './template.ts';

const TEMPLATES = 'templates';
/** For each token. It is no weight, so that neither tuning nor picks can overrule a correction. */
const CORRECTED = 10;

function render(
  chart: Chart,
  others: readonly Edge[],
  finding: Finding,
  { items, words, slots }: Template,
  bound?: BoundForms,
): Rendering {
  const { places, start, end, known, change } = finding;
  const parts: Rendering[] = [];
  let run: AlignedWord[] = [];
  let unlinked = 0;
  const closeRun = (): void => {
    // What stands before a run is not known, so the general rules decide its spacing and its capital.
    const cut = cutIntoSlots(run, TEMPLATES, { start, end: start + 1 });
    parts.push(...cut.map((slot, i) => (i === 0 ? { ...slot, space: undefined } : slot)));
    run = [];
  };
  for (const [at, word] of words.entries()) {
    if (typeof word !== 'number') {
      // A particle after a slot must agree with whatever fills it.
      const before = words[at - 1];
      const particle = typeof before === 'number' && word.space === '' && bound?.mark(word.text);
      if (particle) {
        parts.push(boundSlot(places[items.indexOf(before)], TEMPLATES, particle));
        continue;
      }
      run.push({ ...word, sources: word.sources.map((item) => places[item].start) });
      unlinked += Number(word.sources.length === 0);
      continue;
    }
    closeRun();
    const place = places[items.indexOf(word)];
    const { article } = slots[word];
    if (!place.same) {
      if (article) parts.push({ ...rankedSlot(place.start, place.end, TEMPLATES, ['', article]), supplied: true });
      parts.push(covers(chart, others, place));
    } else {
      run = slots[word].words.map((own) => ({ ...own, sources: own.sources.map((at) => place.start + at) }));
      closeRun();
    }
  }
  closeRun();
  const filled = places.filter(({ same }) => !same);
  return sequence(parts, [
    ['templates-known', known],
    ['templates-slots', filled.length],
    // The fillers' own levels count, so the template's must not count for their tokens again.
    [levelName(TEMPLATES), -filled.reduce((sum, place) => sum + place.end - place.start, 0)],
    ['templates-unlinked', unlinked],
    [BONUS, change?.correction === undefined ? 0 : CORRECTED * (end - start)],
  ]);
}

/** An edge for each template that fits the sentence or a clause. The chart's other edges fill its slots. */
export const templates = (finder: TemplateFinder): Recognizer => ({
  name: TEMPLATES,
  recognize(chart, span) {
    const others = [...chart.edges];
    return finder
      .find(chart)
      .filter(({ start, end, change }) => start >= span.start && end <= span.end && !change?.disabled)
      .map((finding) => {
        const { start, end, change } = finding;
        const template =
          change?.correction === undefined ? finding.template : correctTemplate(finding.template, change.correction);
        const explain = () => ({ tree: templateKey(template), frame: '' });
        const edge = { start, end, engine: TEMPLATES, quality: 1, explain };
        return new LazyEdge(edge, () => render(chart, others, finding, template, finder.languages.bound));
      });
  },
});
