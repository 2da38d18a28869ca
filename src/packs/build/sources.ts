// What a pack was made from, so that it is made again when any of that changes.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** `import type` is left out, since types do not run. */
const IMPORT = /(?:^(?:import|export) (?!type )(?:[^;=]*? from )?|\bimport\()'([^']+)'/gm;

/** Paths are relative to `root`. A file stands for its bytes, and a folder for the names in it. */
export class Sources {
  private readonly digests = new Map<string, string>();

  constructor(private readonly root: string) {}

  add(path: string): void {
    if (!this.digests.has(path)) this.digests.set(path, this.digest(path));
  }

  /** A module and all that it imports. */
  addModule(path: string): void {
    if (this.digests.has(path)) return;
    this.add(path);
    if (!path.endsWith('.ts')) return;
    for (const [, name] of this.text(path).matchAll(IMPORT)) {
      if (name.startsWith('.')) this.addModule(join(dirname(path), name));
      else if (!isBuiltin(name)) this.addPackage(/^(?:@[^/]+\/)?[^/]+/.exec(name)![0], '.');
    }
  }

  /** The text that `areUnchanged` takes. */
  stamp(): string {
    return JSON.stringify(Object.fromEntries(this.digests), null, 2);
  }

  /** Whether the stamp lists every one of `required`, and all that it lists is as it was. */
  areUnchanged(stamp: string, required: readonly string[]): boolean {
    const stamped = new Map(Object.entries(JSON.parse(stamp) as Record<string, string>));
    for (const path of stamped.keys()) this.add(path);
    return (
      required.every((path) => stamped.has(path)) &&
      [...stamped].every(([path, digest]) => this.digests.get(path) === digest)
    );
  }

  /** An installed package's manifest stands for its code, since it holds the version. */
  private addPackage(name: string, importer: string): void {
    let folder = importer;
    while (folder !== '.' && !existsSync(resolve(this.root, folder, 'node_modules', name))) folder = dirname(folder);
    const manifest = join(folder, 'node_modules', name, 'package.json');
    if (this.digests.has(manifest)) return;
    this.add(manifest);
    const { dependencies = {} } = JSON.parse(this.text(manifest)) as { dependencies?: object };
    for (const dependency of Object.keys(dependencies)) this.addPackage(dependency, dirname(manifest));
  }

  private text(path: string): string {
    return readFileSync(resolve(this.root, path), 'utf8');
  }

  private digest(path: string): string {
    const place = resolve(this.root, path);
    if (!existsSync(place)) return 'missing';
    const contents = statSync(place).isDirectory()
      ? readdirSync(place, { recursive: true }).sort().join('\n')
      : readFileSync(place);
    return createHash('sha256').update(contents).digest('hex');
  }
}
