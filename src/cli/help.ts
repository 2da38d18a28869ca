import { REMOTE_KINDS } from '../engines/connectors/remote.ts';
import { ENGINES } from '../translator/engine-catalogue.ts';
import type { Command } from './command.ts';
import { OPTIONS } from './options.ts';

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

export function helpText(commands: readonly Command[]): string {
  const options = Object.entries(OPTIONS).map(([name, option]): [string, string] => [
    `${'short' in option ? `-${option.short}, ` : ''}--${name}${'value' in option ? ` ${option.value}` : ''}`,
    option.help,
  ]);
  // The untranslated source fills the gaps whichever engines run.
  const engines = ENGINES.filter(({ name }) => name !== 'source').map(({ name, label }) => [name, label] as const);
  return `Chartwalk, a translator's workstation.

Usage:
${columns(commands.map(({ name, synopsis, summary }) => [['chartwalk', name, synopsis].filter(Boolean).join(' '), summary]))}

Options:
${columns(options)}

Engines:
${columns([...engines, ['mt:NAME', "A draft, a service, a test set's column, or mt:file for an XLIFF file's own"], ['default', "All of them but a test set's columns"], ['none', 'Leaves the text untouched']])}

Kinds of service:
${columns(Object.entries(REMOTE_KINDS).map(([kind, { label, usualUrl }]) => [kind, `${label}, usually at ${usualUrl}`]))}

Exit status: 0, 1 for bad input, 2 for bad usage.
`;
}
