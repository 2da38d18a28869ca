import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../text/input-error.ts';
import { UsageError, type Command, type Host } from './command.ts';
import { analyzeCommand } from './commands/analyze.ts';
import { completeCommand } from './commands/complete.ts';
import { evaluateCommand } from './commands/evaluate.ts';
import { inspectCommand } from './commands/inspect.ts';
import { serveCommand } from './commands/serve.ts';
import { translateCommand } from './commands/translate.ts';
import { helpText } from './help.ts';
import { parseCommandLine, type OptionName } from './options.ts';
import { checkOutput } from './output-check.ts';

const COMMANDS: readonly Command[] = [
  serveCommand,
  translateCommand,
  evaluateCommand,
  completeCommand,
  inspectCommand,
  analyzeCommand,
];

async function dispatch(args: readonly string[], host: Host): Promise<void> {
  const { options, positionals } = parseCommandLine(args);
  if (options.help) return host.print(helpText(COMMANDS));
  if (options.version) return host.print(`${manifest.version}\n`);

  const [name = '', ...files] = positionals;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) throw new UsageError(`There is no command "${name}".`);
  const title = `chartwalk ${name}`.trim();
  const foreign = (Object.keys(options) as OptionName[]).find((option) => !command.options.includes(option));
  if (foreign) throw new UsageError(`"${title}" has no option --${foreign}.`);
  const extra = files.at(command.file === 'none' ? 0 : 1);
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many: ${title} ${command.synopsis}`);
  if (command.file === 'required' && files.length === 0) {
    throw new UsageError(`A file is missing: ${title} ${command.synopsis}`);
  }
  await checkOutput(files.at(0), options, host);
  await command.run(files.at(0), options, host);
}

/** Runs a command line and gives its exit status. A fault in the program is thrown. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  try {
    await dispatch(args, host);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof UsageError)) throw error;
    host.report(`chartwalk: ${error.message}`);
    if (error instanceof InputError) return 1;
    host.report('See chartwalk --help.');
    return 2;
  }
}
