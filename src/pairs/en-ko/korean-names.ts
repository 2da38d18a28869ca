import type { NameRenderer } from '../../languages/en/analysis/names.ts';
import type { Amount, Quantity } from '../../languages/en/analysis/quantities.ts';
import { koreanNumber, koreanOrdinals } from '../../languages/ko/numbers.ts';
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

/** Figures stay as they are, with 만 and 억 in the menu; "million" needs them. */
const amounts = ({ value, figures }: Amount): string[] => [...(figures ? [figures] : []), koreanNumber(value)];
const counted = (value: number | undefined, unit: string): string[] => (value === undefined ? [] : [`${value}${unit}`]);

function quantity(found: Quantity): string[] {
  switch (found.type) {
    case 'number':
      return amounts(found);
    case 'percentage':
      return ['%', '퍼센트'].map((unit) => amounts(found)[0] + unit);
    case 'money':
      return amounts(found).map((sum) => `${sum}${/\d$/.test(sum) ? '' : ' '}${CURRENCIES[found.currency]}`);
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
      const spelled = [...counted(found.hour, '시'), ...counted(found.minute || undefined, '분')];
      return [spelled, [`${found.hour}:${String(found.minute).padStart(2, '0')}`]].map((clock) =>
        [...half, ...clock].join(' '),
      );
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
