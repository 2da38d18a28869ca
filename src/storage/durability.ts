import type { DBCore, Middleware } from 'dexie';

/**
 * Browsers call a transaction complete before it is on the disk, where a power cut can take it back. With this, those
 * that write to one of the stores wait for the disk. The others, such as an import's blocks, stay fast.
 */
export const durable = (...names: string[]): Middleware<DBCore> => ({
  stack: 'dbcore',
  name: 'durable',
  create: (core) => ({
    ...core,
    transaction: (stores, mode, options) =>
      core.transaction(stores, mode, stores.some((name) => names.includes(name)) ? { durability: 'strict' } : options),
  }),
});
