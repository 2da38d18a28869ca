#!/usr/bin/env node
import { fstatSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { isMainThread } from 'node:worker_threads';
import { openTranslator } from '../translator/index.ts';
import { printToFile } from './files.ts';
import { readPack } from './pack-files.ts';
import { run } from './run.ts';
import { serveAsThread, startThread } from './threads.ts';

// On a machine with much memory, V8 lets garbage grow to four times what is live before it collects.
setFlagsFromString('--heap-growing-percent=50');
// A chart lives just long enough for V8 to start making its parts in the old generation, where they are dear to collect.
setFlagsFromString('--no-allocation-site-pretenuring');
// A run takes seconds, so compiling very large inlined functions costs more than they save.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');

async function main(): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit(0);
  });
  process.exitCode = await run(process.argv.slice(2), {
    input: process.stdin,
    descriptors: { input: 0, output: 1 },
    print: fstatSync(1).isFile() ? (output) => printToFile(1, output) : (output) => process.stdout.write(output),
    report: (message) => process.stderr.write(`${message}\n`),
    openTranslator: (pair) => openTranslator(pair, readPack),
    startThread: availableParallelism() > 1 ? () => startThread(new URL(import.meta.url)) : undefined,
  });
}

if (isMainThread) await main();
else serveAsThread();
