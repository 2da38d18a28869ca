import { type ReactElement, useState } from 'react';
import { languageName } from './format.ts';

const CODES = `af am ar az be bg bn bs ca cs cy da de de-AT de-CH el en en-GB en-US eo es es-419 es-ES es-MX et eu fa fi
  fil fr fr-CA ga gl gu ha he hi hr ht hu hy id ig is it ja ka kk km kn ko ku ky la lb lo lt lv mg mi mk ml mn mr ms mt
  my nb ne nl nn pa pl ps pt pt-BR pt-PT qu ro ru rw si sk sl so sq sr sr-Latn sv sw ta te tg th ti tk tr uk ur uz vi xh
  yi yo zh zh-Hans zh-Hant zu`.split(/\s+/);

const LANGUAGES = CODES.map((code) => [code, languageName(code)]).sort((a, b) => a[1].localeCompare(b[1]));
const OTHER = '*';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Choices other than languages, by value. They come first. */
  extras?: Record<string, string>;
}

function canonical(code: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(code.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The usual languages by name, and any other by its code. */
export function LanguageSelect({ label, value, onChange, extras = {} }: Props): ReactElement {
  const [typing, setTyping] = useState(false);
  if (typing) {
    return (
      <input
        aria-label={`${label}, as a code`}
        placeholder="A code, such as gsw-CH"
        autoFocus
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        onBlur={({ target }) => {
          onChange(canonical(target.value) ?? value);
          setTyping(false);
        }}
      />
    );
  }
  const unlisted = Object.hasOwn(extras, value) || CODES.includes(value) ? [] : [[value, languageName(value)]];
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => (target.value === OTHER ? setTyping(true) : onChange(target.value))}
    >
      {[...Object.entries(extras), ...unlisted, ...LANGUAGES, [OTHER, 'Another language…']].map(([code, name]) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </select>
  );
}
