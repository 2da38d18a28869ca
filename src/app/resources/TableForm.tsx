import { type ReactElement, useState } from 'react';
import { UNDETERMINED } from '../../formats/resources/layout.ts';
import type { Resource } from '../../storage/records.ts';
import type { ImportRequest, TablePreview } from '../../worker/importing.ts';
import { LanguageSelect } from '../shell/LanguageSelect.tsx';
import { KINDS } from './describe.ts';

const ROLES = { '': 'Ignore', note: 'Note', forbidden: 'Forbidden or not' };
const ROWS_SHOWN = 8;

/** Terms are short, and do not end as sentences do. */
function likelyKind({ rows, layout: { firstRow, columns } }: TablePreview): Resource['kind'] {
  const cells = rows
    .slice(firstRow)
    .flatMap((row) => row.filter((cell, at) => cell && !Object.hasOwn(ROLES, columns[at] ?? '')));
  const sentences = cells.filter((cell) => cell.length > 40 || /[.!?。！？]$/.test(cell));
  return sentences.length * 4 < cells.length ? 'terms' : 'memory';
}

interface Props {
  preview: TablePreview;
  onSubmit: (table: ImportRequest['table']) => void;
}

/** The start of a spreadsheet, with the reader's guesses to correct. */
export function TableForm({ preview, onSubmit }: Props): ReactElement {
  const width = Math.max(preview.layout.columns.length, ...preview.rows.map((row) => row.length));
  const [columns, setColumns] = useState(Array.from({ length: width }, (_, at) => preview.layout.columns[at] ?? ''));
  const [firstRow, setFirstRow] = useState(preview.layout.firstRow);
  const [kind, setKind] = useState(likelyKind(preview));
  const languages = new Set(columns.filter((column) => !Object.hasOwn(ROLES, column)));
  const usable = languages.size >= 2 && !languages.has(UNDETERMINED);

  return (
    <>
      <div className="table-preview" tabIndex={0}>
        <table className="listing" aria-label="Preview">
          <thead>
            <tr>
              <td />
              {columns.map((column, at) => (
                <th key={at}>
                  <LanguageSelect
                    label={`Column ${at + 1}`}
                    value={column}
                    extras={column === UNDETERMINED ? { [UNDETERMINED]: 'Which language?', ...ROLES } : ROLES}
                    onChange={(value) => setColumns(columns.with(at, value))}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.rows.slice(0, firstRow + ROWS_SHOWN).map((row, index) => (
              <tr key={index}>
                <td className="hint">{index + 1}</td>
                {columns.map((column, at) => (
                  <td key={at} dir="auto" className={index < firstRow || !column ? 'unread' : undefined}>
                    {row[at]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="actions table-options">
        <label>
          Start at row{' '}
          <input
            type="number"
            min={1}
            defaultValue={firstRow + 1}
            onChange={({ target }) => setFirstRow(Math.max(0, Math.floor(Number(target.value)) - 1))}
          />
        </label>
        {(['memory', 'terms'] as const).map((each) => (
          <label key={each}>
            <input type="radio" name="kind" checked={each === kind} onChange={() => setKind(each)} /> {KINDS[each]}
          </label>
        ))}
        <span className="grow hint">{!usable && 'Name the language of each column of text: at least two.'}</span>
        <button
          className="primary"
          autoFocus
          disabled={!usable}
          onClick={() => onSubmit({ layout: { firstRow, columns }, kind })}
        >
          Import
        </button>
      </div>
    </>
  );
}
