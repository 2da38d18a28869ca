import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { inlinesOf, segmentOf } from '../../../text/tags.ts';
import { readMarkdown } from '../markdown/markdown.ts';
import { previewPage } from '../preview.ts';
import { readHtml } from './html.ts';

const languages = { from: 'en', to: 'zh' };
const filesIn = (folder, pattern) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

/** New text between all the tags, and the first standalone tag moved to the end. */
function changed({ source }) {
  const inlines = inlinesOf(source).map((inline) =>
    typeof inline === 'string' ? `猫 <b> & ]]> *_|"${inline.trim()}。` : inline,
  );
  const first = inlines.findIndex((inline) => inline.kind === 'standalone');
  const moved = first < 0 ? [] : [...inlines.splice(first, 1), '尾'];
  return { segment: segmentOf(['1. 头', ...inlines, '尾', ...moved]), confirmed: true };
}

/** Blocks in order, each with the names of its inline elements. */
function outline(node) {
  const children = (node.childNodes ?? []).filter((child) => child.tagName && child.tagName !== 'meta');
  const name = (child) =>
    /^(?:code|img|br|kbd|input|em|strong|a|b|i|u|font|rt|rp|rb)$/.test(child.tagName)
      ? []
      : [child.tagName, outline(child)];
  return children.flatMap(name);
}
const elements = (page) => page.match(/<(?!meta)\w+/g).toSorted();
const errors = (bytes) =>
  spawnSync('xmllint', ['--html', '--noout', '-'], { input: bytes, encoding: 'utf8' }).stderr.match(/error :.*/g) ?? [];
const texts = (segments) => segments.map(({ text }) => text.replace(/\s/g, '')).toSorted();

test.each([...filesIn('../shared/formats/html', /html?$/), ...filesIn('docs', /\.md$/)])('%s', (path) => {
  const [format, read] = path.endsWith('.md') ? ['markdown', readMarkdown] : ['html', readHtml];
  const bytes = readFileSync(path);
  const file = read(bytes, languages);
  expect(bytes.equals(file.write(file.units.map(({ source }) => ({ segment: source, confirmed: true }))))).toBe(true);
  const translations = file.units.map(changed);
  const written = file.write(translations);
  expect(texts(read(written, languages).units.map(({ source }) => source))).toEqual(
    texts(translations.map(({ segment }) => segment)),
  );
  const [before, after] = [bytes, written].map((page) => previewPage(format, page, 'zh'));
  expect(outline(parse(after))).toEqual(outline(parse(before)));
  expect(elements(after)).toEqual(elements(before));
  if (format === 'html') expect(errors(bytes)).toEqual(expect.arrayContaining(errors(written)));
});
