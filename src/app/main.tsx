import './shell/theme.css';
import './shell/controls.css';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { removeAbandonedImports } from '../storage/imports.ts';
import { eraseExpired } from '../storage/trash.ts';
import { App } from './App.tsx';
import { keepOffline } from './offline/keep-offline.ts';
import { prepareChosenPair } from './projects/chosen-pair.ts';
import { HOME } from './shell/route.ts';

if ((location.hash || HOME) === HOME) prepareChosenPair();

// The worker and the database are local: being offline stops neither, and asking again is cheap.
const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, staleTime: Infinity, gcTime: 0 },
    mutations: { networkMode: 'always' },
  },
});

// If storage cannot be opened, the list of projects says so.
removeAbandonedImports()
  .then(eraseExpired)
  .catch(() => undefined);

keepOffline();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
