import { plainRows } from '../formats/documents/plain.ts';
import type { TextDocument } from '../formats/text-document.ts';
import { FORMAT_VERSION, type OpenedProject, type Project } from './records.ts';

/** Format 1 held one plain text or table, with the white space between its rows in the project. */
type FirstProject = Omit<Project, 'files'> & Pick<TextDocument, 'format' | 'gaps'>;

/** Brings a project of an earlier format up to the present one. */
export function migrate({ project, rows }: OpenedProject): OpenedProject {
  const { format, gaps, ...kept } = project as unknown as FirstProject;
  const places = plainRows({ format, gaps, rows }, 0);
  return {
    project: { ...kept, formatVersion: FORMAT_VERSION, files: [{ name: '', format, warnings: [] }] },
    rows: rows.map((row, at) => ({ ...row, id: row.index, place: places[at].place })),
  };
}
