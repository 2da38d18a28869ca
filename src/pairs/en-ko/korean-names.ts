import type { NameRenderer } from '../../languages/en/analysis/names.ts';
import type { Amount, Quantity } from '../../languages/en/analysis/quantities.ts';
import { clockForms, counted, koreanOrdinals, numberForms, withUnit } from '../../languages/ko/numbers.ts';
import { toHangul } from '../../languages/ko/transliteration.ts';

const CURRENCIES: Record<string, string> = {
  dollar: '달러',
  euro: '유로',
  pound: '파운드',
  yen: '엔',
  won: '원',
  yuan: '위안',
  cent: '센트',
};
const HALVES = { am: '오전', pm: '오후' };

const amounts = ({ value, figures }: Amount): string[] => numberForms(value, figures);

function quantity(found: Quantity): string[] {
  switch (found.type) {
    case 'number':
      return amounts(found);
    case 'percentage':
      return ['%', '퍼센트'].map((unit) => amounts(found)[0] + unit);
    case 'money':
      return amounts(found).map((sum) => withUnit(sum, CURRENCIES[found.currency]));
    case 'ordinal':
      return koreanOrdinals(found.value);
    case 'age':
      return [`${found.value}세`, `${found.value}살`, `${found.value}년 된`];
    case 'century':
      return counted(found.value, '세기');
    case 'decade':
      return [`${found.value}년대`, ...(found.value < 100 ? [`${found.value}대`] : [])];
    case 'date': {
      const text = [...counted(found.year, '년'), ...counted(found.month, '월'), ...counted(found.day, '일')].join(' ');
      return found.month ? [text] : [text, String(found.year)];
    }
    case 'time': {
      const half = found.half ? [HALVES[found.half]] : [];
      return clockForms(found.hour, found.minute).map((clock) => [...half, clock].join(' '));
    }
  }
}

export const koreanNames: NameRenderer = {
  transliterate: toHangul,
  quantity,
  // A borrowed verb takes 하다. It keeps its Latin letters, as it is seldom borrowed in truth.
  guess: (word, category) =>
    category === 'verb' ? [`${word}하다`] : category === 'noun' ? [...toHangul(word).slice(0, 1), word] : [word],
};
