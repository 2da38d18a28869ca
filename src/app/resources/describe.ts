import type { Resource } from '../../storage/records.ts';
import { counted, languageName } from '../shell/format.ts';

export const KINDS = { memory: 'Memory', terms: 'Term base' };

export const sizeOf = ({ kind, entries }: Resource): string =>
  kind === 'memory' ? counted(entries, 'unit') : counted(entries, 'entry', 'entries');

export const languagesOf = ({ languages }: Resource): string => [...new Set(languages.map(languageName))].join(', ');
