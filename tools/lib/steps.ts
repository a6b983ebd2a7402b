/** Something to do, which gives an exit code. */
export type Step = () => Promise< number >;

/** Runs every step, even after one fails, and then lists how each went. */
export async function runSteps(
	steps: Record< string, Step >
): Promise< number > {
	const results: string[] = [];
	let exitCode = 0;
	for ( const [ name, step ] of Object.entries( steps ) ) {
		console.log( `\n== ${ name } ==` );
		const start = Date.now();
		const code = await step().catch( ( error: unknown ) => {
			console.error( String( error ) );
			return 1;
		} );
		const seconds = Math.round( ( Date.now() - start ) / 1000 );
		results.push(
			`${ code === 0 ? 'Passed' : 'FAILED' }  ${ name } (${ seconds } s)`
		);
		exitCode = code === 0 ? exitCode : 1;
	}
	console.log( `\n${ results.join( '\n' ) }` );
	return exitCode;
}
