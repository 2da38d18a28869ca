import { correctTemplate, templateKey, type TemplateChange } from '../engines/templates/template.ts';
import { packName } from '../translator/engine-catalogue.ts';
import type { LanguagePair } from '../translator/types.ts';
import { database } from './database.ts';

export const readTemplateChanges = async (pair: LanguagePair): Promise<TemplateChange[]> =>
  (await database.templates.where('pair').equals(packName(pair)).toArray()).map(({ change }) => change);

/** Refuses a correction that does not fit. A template that is as it was learned is forgotten. */
export async function saveTemplateChange(languages: LanguagePair, given: TemplateChange): Promise<void> {
  const { template, disabled } = given;
  const target = given.correction === undefined ? template.target : correctTemplate(template, given.correction).target;
  const correction = target === template.target ? undefined : target;
  const [pair, key] = [packName(languages), templateKey(template)];
  if (correction === undefined && !disabled) await database.templates.delete([pair, key]);
  else await database.templates.put({ pair, key, change: { template, correction, disabled } });
}
