/**
 * How many random cases a seeded test tries: all of them if FULL_RUNS is set, as it is by `npm run test:heavy`,
 * and otherwise a fifth.
 */
export const runs = (all) => (process.env.FULL_RUNS ? all : Math.ceil(all / 5));
