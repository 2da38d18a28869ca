import { storedBrowser } from './fixtures/browser.fixture.ts';
import { expect, test } from 'vitest';
import { plainSegment } from '../text/segment.ts';
import { browseResource } from '../worker/browsing.ts';
import { exportResource } from '../worker/exporting.ts';
import { stampOf } from '../worker/memory-shelf.ts';
import { readBuilt, saveBuilt } from './built.ts';
import { database } from './database.ts';
import { dumpStorage } from './fixtures/dump.fixture.ts';
import { ownId, saveConfirmed } from './own-resources.ts';
import { listProjects, openProject, renameProject } from './projects.ts';
import { FORMAT_VERSION } from './records.ts';
import { getResource, renameResource } from './resources.ts';
import { trashEntry, trashProject, trashResource } from './trash.ts';

test('a project or memory of a newer format is neither read, changed nor deleted', async () => {
  await storedBrowser(FORMAT_VERSION);
  const [project] = await listProjects();
  const memory = ownId('memory', project.pair);
  await database.projects.update(project.id, { formatVersion: FORMAT_VERSION + 1 });
  await database.resources.update(memory, { formatVersion: FORMAT_VERSION + 1 });
  const before = await dumpStorage();
  for (const attempt of [
    () => openProject(project.id),
    () => renameProject(project.id, 'Otro'),
    () => trashProject(project.id),
    () => browseResource(memory, '', { block: '', offset: 0 }),
    () => exportResource(memory, 'tmx'),
    () => renameResource(memory, 'Otra'),
    () => trashResource(memory),
    () => trashEntry(memory, { block: `${project.id}.000000`, offset: 0 }),
    () => saveConfirmed(project, 1, { source: plainSegment('Sí.'), target: plainSegment('Yes.') }),
  ])
    await expect(attempt()).rejects.toThrow('A newer Chartwalk saved');
  expect(await dumpStorage()).toEqual(before);
});

test('an index of a newer format is neither read nor replaced', async () => {
  await storedBrowser(FORMAT_VERSION);
  const resource = await getResource(ownId('memory', { from: 'es', to: 'en' }));
  const name = { resourceId: resource.id, key: 'es en index', stamp: stampOf(resource, '') };
  const newer = { ...name, stamp: name.stamp.replace(/\d+/, '99') };
  await saveBuilt(name, 'present');
  await saveBuilt(newer, 'newer');
  expect(await readBuilt(name)).toBeUndefined();
  await expect(saveBuilt(name, 'present')).rejects.toThrow('A newer Chartwalk saved');
  expect(await readBuilt(newer)).toBe('newer');
});
