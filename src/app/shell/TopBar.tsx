import { type ReactElement, type ReactNode, useLayoutEffect } from 'react';
import { remembered } from '../saving/remembered.ts';
import { HOME } from './route.ts';

const THEMES = { system: 'System theme', light: 'Light', dark: 'Dark' };

const useTheme = remembered('chartwalk.theme', { theme: 'system' });

export function TopBar({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  const { theme } = useTheme();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.title = `${title} · Chartwalk`;
  }, [theme, title]);

  return (
    <header className="top-bar">
      <a href={HOME} className="brand" title="All projects">
        Chartwalk
      </a>
      <h1 className="grow" dir="auto">
        {title}
      </h1>
      {children}
      <select aria-label="Theme" value={theme} onChange={(event) => useTheme.setState({ theme: event.target.value })}>
        {Object.entries(THEMES).map(([name, label]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </header>
  );
}
