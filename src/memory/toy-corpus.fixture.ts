import type { Pair } from './corpus.ts';

/** Small enough to align by eye. */
export const TOY_PAIRS: Pair[] = [
  'The cat sleeps. | El gato duerme.',
  'The dog sleeps. | El perro duerme.',
  'The dog eats. | El perro come.',
  'A cat eats. | Un gato come.',
  'A dog runs. | Un perro corre.',
  'The horse runs. | El caballo corre.',
  'A horse eats. | Un caballo come.',
  'The black cat runs. | El gato negro corre.',
  'A black dog sleeps. | Un perro negro duerme.',
  'The white dog eats. | El perro blanco come.',
  'A white cat sleeps. | Un gato blanco duerme.',
  'The horse sleeps in Madrid. | El caballo duerme en Madrid.',
  'A cat runs in room 12. | Un gato corre en sala 12.',
  'A big dog runs. | Un perro grande corre.',
  'The big horse eats. | El caballo grande come.',
].map((line) => {
  const [source, target] = line.split(' | ');
  return { source, target };
});
