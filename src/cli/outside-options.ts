// Which outside engines a command line asks for.
import type { RemoteKind, RemoteSettings } from '../engines/connectors/connector.ts';
import { parseAddress } from '../engines/connectors/endpoint.ts';
import { REMOTE_KINDS } from '../engines/connectors/remote.ts';
import { outsideName } from '../engines/outside/outside-draft.ts';
import { UsageError } from './command.ts';
import { KEY_VARIABLE, type Options } from './options.ts';

export interface OutsideOptions {
  drafts: { engine: string; path: string }[];
  remotes: { engine: string; settings: RemoteSettings }[];
  /** The engines of both, the most trusted first. */
  names: string[];
}

/** An address may have more equals signs. */
const nameAndValue = (argument: string): string[] => /^([^=]*)=([^]*)$/.exec(argument)?.slice(1) ?? [argument, ''];

const isKind = (name: string): name is RemoteKind => Object.hasOwn(REMOTE_KINDS, name);

// No message repeats the argument, since an address may hold a key.
function parseRemote(argument: string, model: string | undefined): RemoteSettings {
  const [kind, url] = nameAndValue(argument);
  if (!isKind(kind)) {
    throw new UsageError(`--remote takes KIND=URL, where KIND is one of: ${Object.keys(REMOTE_KINDS).join(', ')}.`);
  }
  if (!parseAddress(url)) {
    throw new UsageError(`--remote needs an http or https address, as in ${kind}=${REMOTE_KINDS[kind].usualUrl}.`);
  }
  return { kind, url, model, key: process.env[KEY_VARIABLE] };
}

export function parseOutsideOptions({ draft = [], remote = [], model }: Options): OutsideOptions {
  const drafts = draft.map((argument) => {
    const [name, path] = nameAndValue(argument);
    if (!/^[^,]+$/.test(name) || !path) throw new UsageError('--draft takes NAME=FILE, with no comma in NAME.');
    return { engine: outsideName(name), path };
  });
  const remotes = remote
    .map((argument) => parseRemote(argument, model))
    .map((settings) => ({ engine: outsideName(settings.kind), settings }));
  if (model !== undefined && remotes.length === 0) throw new UsageError('--model goes with --remote openai=URL.');
  const names = [...drafts, ...remotes].map(({ engine }) => engine);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) throw new UsageError(`Two engines are called ${twice}.`);
  return { drafts, remotes, names };
}
