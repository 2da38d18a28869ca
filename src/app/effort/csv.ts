import { writeRow } from '../../formats/resources/write.ts';
import type { EffortLog, Row } from '../../storage/records.ts';
import { finishedText } from '../editing/document.ts';

const COLUMNS: Record<Exclude<keyof EffortLog, 'activeMs'>, string> = {
  characters: 'character keys',
  deletions: 'deletion keys',
  compositions: 'composition steps',
  navigation: 'navigation keys',
  menuKeys: 'menu keys',
  undos: 'undo and redo',
  moves: 'phrase moves',
  picks: 'picks',
  words: 'accepted words',
  suggestions: 'accepted suggestions',
  pastes: 'pastes',
};

/** A line for each segment that has a log. */
export function writeEffortLog(rows: readonly Row[]): string {
  const counters = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
  const header = [
    'segment',
    'source',
    'draft',
    'translation',
    'confirmed',
    ...Object.values(COLUMNS),
    'active seconds',
  ];
  const lines = rows.flatMap(({ index, source, draft = '', target, confirmed, log }) => {
    if (!log) return [];
    const texts = [source.text, draft, target ? finishedText(target) : '', confirmed ? 'yes' : 'no'];
    const counts = counters.map((name) => String(log[name] ?? 0));
    return [[String(index + 1), ...texts, ...counts, ((log.activeMs ?? 0) / 1000).toFixed(1)]];
  });
  // Without the byte-order mark, Excel reads a legacy code page.
  return `\ufeff${[header, ...lines].map(writeRow).join('')}`;
}
