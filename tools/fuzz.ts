import { runVitest } from './lib/test-runners';

/** Runs `tests/fuzz`, which is no part of `npm test`. Arguments go to Vitest. */
export const main = ( args: string[] ): Promise< number > =>
	runVitest( [ '--mode=fuzz', ...args ] );
