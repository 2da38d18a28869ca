/** The command line of the build under test. Another folder than `dist` lets several builds be tested at once. */
export const CLI = `${process.env.CHARTWALK_TEST_DIST ?? 'dist'}/cli/chartwalk.js`;
