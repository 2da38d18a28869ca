import { type ComponentType, lazy, type ReactElement } from 'react';
import { TopBar } from './TopBar.tsx';

function MissingScreen(): ReactElement {
  return (
    <div className="screen">
      <TopBar title="Not loaded" />
      <main className="notice">
        <p role="alert">
          This screen could not be fetched: the server is out of reach, or now has a newer version of Chartwalk.
        </p>
        <button onClick={() => location.reload()}>Reload</button>
      </main>
    </div>
  );
}

/** A screen whose code is fetched apart, which can fail until the app is kept offline. */
export const lazyScreen = <Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> =>
  lazy(async () => ({ default: await load().catch((): ComponentType<Props> => MissingScreen) }));
