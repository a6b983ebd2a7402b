import { nodeTool, run } from './lib/processes';
import type { Command } from './lib/processes';

export const BUILD: Command = [
	...nodeTool( '@wordpress/scripts', 'wp-scripts' ),
	'build',
];

/** `build/` is committed, so it must not depend on the shell's NODE_ENV. */
export const BUILD_ENV = { NODE_ENV: 'production' };

export function main( args: string[] ): Promise< number > {
	return run( [ ...BUILD, ...args ], BUILD_ENV );
}
