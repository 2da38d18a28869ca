import { describe, expect, test } from 'vitest';
import { attach } from './conjugation.ts';
import table from './endings.json' with { type: 'json' };
import { korean } from './korean.ts';

const rows = (text) => text.trim().split(/\s*[;\n]\s*/);

/** "먹다 tense=past adj" */
function forms(request) {
  const words = request.split(' ');
  const category = words.find((word) => /^[a-z]+$/.test(word)) ?? 'verb';
  const traits = Object.fromEntries(words.filter((word) => word.includes('=')).map((word) => word.split('=')));
  return korean.inflect(words.filter((word) => !/[a-z]/.test(word)).join(' '), category, traits);
}

const cases = (name, text) =>
  describe(name, () =>
    test.each(rows(text))('%s', (row) => {
      const [request, expected] = row.split(' → ');
      expect(forms(request)[0].text).toBe(expected);
    }),
  );

test.each(
  rows(`
  먹 먹어 먹으면 먹은 먹습니다; 가 가 가면 간 갑니다; 서 서 서면 선 섭니다; 보내 보내 보내면 보낸 보냅니다; 켜 켜 켜면 켠 켭니다
  오 와 오면 온 옵니다; 배우 배워 배우면 배운 배웁니다; 마시 마셔 마시면 마신 마십니다; 되 되어 되면 된 됩니다; 쉬 쉬어 쉬면 쉰 쉽니다
  돕 도와 도우면 도운 돕습니다; 가깝 가까워 가까우면 가까운 가깝습니다; 입 입어 입으면 입은 입습니다; 잡 잡아 잡으면 잡은 잡습니다
  듣 들어 들으면 들은 듣습니다; 깨닫 깨달아 깨달으면 깨달은 깨닫습니다; 받 받아 받으면 받은 받습니다
  짓 지어 지으면 지은 짓습니다; 낫 나아 나으면 나은 낫습니다; 웃 웃어 웃으면 웃은 웃습니다
  그렇 그래 그러면 그런 그렇습니다; 하얗 하얘 하야면 하얀 하얗습니다; 좋 좋아 좋으면 좋은 좋습니다
  살 살아 살면 산 삽니다; 만들 만들어 만들면 만든 만듭니다; 잃 잃어 잃으면 잃은 잃습니다
  모르 몰라 모르면 모른 모릅니다; 부르 불러 부르면 부른 부릅니다; 따르 따라 따르면 따른 따릅니다; 치르 치러 치르면 치른 치릅니다
  이르 이르러 이르면 이른 이릅니다; 쓰 써 쓰면 쓴 씁니다; 바쁘 바빠 바쁘면 바쁜 바쁩니다; 푸 퍼 푸면 푼 풉니다
  말하 말해 말하면 말한 말합니다; 그러 그래 그러면 그런 그럽니다; 띄 띄어 띄면 띈 띕니다`),
)('stem %s', (row) => {
  const [stem, ...expected] = row.split(' ');
  expect(['어', '으면', '은', '습니다'].map((suffix) => attach(stem, suffix))).toEqual(expected);
});

cases(
  'endings',
  `
  살다 → 산다; 살다 ending=question → 사는가; 살다 ending=command → 살아라; 살다 ending=adnominal → 사는; 살다 ending=and → 살고
  살다 ending=cause → 살기 때문에; 살다 ending=but → 살지만; 살다 ending=if → 살면; 살다 ending=when → 살 때
  살다 ending=while → 사는 동안; 살다 ending=after → 산 후; 살다 ending=before → 살기 전에; 살다 ending=until → 살 때까지
  살다 ending=since → 산 이후; 살다 ending=even → 살더라도; 살다 ending=unless → 살지 않으면; 살다 ending=quote → 산다고
  살다 ending=fact → 산다는; 살다 ending=thing → 사는 것; 살다 ending=ki → 살기; 살다 ending=purpose → 살기 위해
  살다 ending=so → 살도록; 살다 ending=adverbial → 살게; 살다 ending=whether → 사는지; 살다 ending=by → 삶으로써
  살다 ending=without → 살지 않고; 살다 ending=or → 살거나; 살다 ending=background → 사는데`,
);

cases(
  'tense and aspect',
  `
  가다 tense=past → 갔다; 가다 tense=future → 갈 것이다; 가다 aspect=perfect → 갔다; 가다 aspect=progressive tense=past → 가고 있었다
  먹다 tense=past ending=adnominal → 먹은; 먹다 tense=future ending=adnominal → 먹을; 있다 tense=past ending=adnominal → 있었던
  가다 tense=past ending=quote → 갔다고; 가다 tense=future ending=quote → 갈 것이라고; 가다 tense=past ending=after → 간 후
  가다 tense=past ending=when → 갔을 때; 가다 tense=past ending=whether → 갔는지; 영향을 미치다 tense=past → 영향을 미쳤다`,
);

cases(
  'polite style',
  `
  가다 style=polite → 갑니다; 먹다 style=polite tense=past → 먹었습니다; 가다 style=polite ending=question → 갑니까
  열다 style=polite ending=command → 여십시오; 열다 style=polite ending=command polarity=negative → 열지 마십시오
  가다 style=polite tense=future → 갈 것입니다; 가다 style=polite ending=quote → 간다고`,
);

cases(
  'negation',
  `
  가다 polarity=negative → 가지 않는다; 크다 adj ending=final polarity=negative → 크지 않다; 있다 polarity=negative → 없다
  알다 polarity=negative tense=past → 몰랐다; 관련이 있다 polarity=negative → 관련이 없다; 달려 있다 polarity=negative → 달려 있지 않다
  가다 polarity=negative aspect=progressive → 가고 있지 않다; 있다 polarity=negative tense=future → 없을 것이다`,
);

cases(
  'the copula',
  `
  -이다 → -이다; -이다 tense=past → -이었다; -이다 style=polite → -입니다; -이다 ending=adnominal → -인; -이다 ending=quote → -이라고
  -이다 polarity=negative → -이 아니다; -이다 polarity=negative tense=past → -이 아니었다; -이다 modal=may → -일 수 있다
  아니다 ending=fact → 아니라는; 최고이다 adj ending=final tense=past → 최고였다; 보이다 tense=past → 보였다`,
);

cases(
  'the passive',
  `
  개발하다 voice=passive → 개발된다; 사랑하다 voice=passive → 사랑받는다; 열다 voice=passive tense=past → 열렸다
  만들다 voice=passive ending=adnominal tense=past → 만들어진; 정하다 voice=passive → 정해진다; 발견되다 voice=passive → 발견된다`,
);

cases(
  'modals',
  `
  먹다 modal=can → 먹을 수 있다; 먹다 modal=can polarity=negative tense=past → 먹을 수 없었다; 가다 modal=must → 가야 한다
  가다 modal=must polarity=negative → 가서는 안 된다; 가다 modal=should aspect=perfect → 갔어야 했다; 가다 modal=want → 가고 싶다
  가다 modal=may aspect=perfect → 갔을 수도 있다; 가다 modal=can ending=adnominal → 갈 수 있는; 가다 modal=will → 갈 것이다
  가다 modal=should aspect=perfect ending=adnominal → 갔어야 했던; 가다 modal=may aspect=perfect polarity=negative → 가지 않았을 수도 있다`,
);

cases(
  'descriptive verbs and adjectives',
  `
  필요하다 → 필요하다; 같다 ending=adnominal → 같은; 새롭다 adj → 새로운; 재미있다 adj → 재미있는; 힘들다 adj → 힘든; 늙다 adj → 늙은
  크다 adj grade=comparative → 더 큰; 크다 adj grade=superlative ending=final → 가장 크다; 경제 adj → 경제; 경제적이다 adj → 경제적인
  경제적 adj ending=final → 경제적이다; 경제적 adj ending=adverbial → 경제적으로; 바다 noun tense=past → 바다`,
);

test('the menu has other endings, tenses and styles', () => {
  const texts = (request) => forms(request).map(({ text }) => text);
  expect(texts('가다 tense=past ending=cause')).toContain('가서');
  expect(texts('늘다 aspect=perfect')).toEqual(['늘었다', '늘었습니다', '늘어 왔다', '는다']);
  expect(texts('가다 tense=past style=polite')).toEqual(expect.arrayContaining(['갔어요', '갔다']));
  expect(texts('되다 style=polite')).toContain('돼요');
  expect(texts('가다 tense=past ending=if')).toEqual(expect.arrayContaining(['갔다면', '가면']));
  expect(texts('가다 polarity=negative')).toContain('가지 못한다');
});

test('every form is whole syllables, under a name of its own', () => {
  const extras = ['tense=past', 'tense=future', 'polarity=negative aspect=perfect', 'voice=passive modal=should'];
  for (const sense of ['듣다', '-이다', '없다', '하얗다 adj', 'DNA adj'])
    for (const ending of Object.keys(table.endings))
      for (const extra of extras) {
        const made = forms(`${sense} ending=${ending} ${extra}`);
        expect(new Set(made.map(({ variant }) => variant)).size).toBe(made.length);
        for (const { text } of made) expect(text).toMatch(/^(?:-|DNA)?[가-힣 ]+$/);
      }
});
