/** Runs `tests/unit` alone, with no site, browser or PHP. Arguments go to Vitest. */
export { runVitest as main } from './lib/test-runners';
