import { expect, test } from 'vitest';
import { primaryLanguage } from './language-code.ts';

test.each(['en', 'EN-us', 'en_GB', 'en-Latn-US', 'en_US.UTF-8'])('%s is English', (code) =>
  expect(primaryLanguage(code)).toBe('en'),
);
