import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { showTags } from '../../text/tags.ts';
import { readSrt } from './subtitles.ts';

const FOLDER = '../shared/formats/srt';
const LANGUAGES = { from: 'en', to: 'zh' };

test.each(readdirSync(FOLDER))('%s has all its cues, and reads back with new text', (name) => {
  const bytes = readFileSync(`${FOLDER}/${name}`);
  const file = readSrt(bytes, LANGUAGES);
  expect(file.count).toBe(bytes.toString().match(/-->/g)!.length);
  const targets = file.units.map(({ source }) => ({ ...source, text: `${source.text}\n<b> & "a" \\ --> 中文` }));
  const again = readSrt(file.write(targets.map((segment) => ({ segment, confirmed: true }))), LANGUAGES);
  expect(again.units.map(({ source }) => showTags(source))).toEqual(targets.map((target) => showTags(target)));
  expect(again.units.map(({ brief }) => brief)).toEqual(file.units.map(({ brief }) => brief));
});
