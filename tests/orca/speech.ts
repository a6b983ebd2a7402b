/** What Orca said in a stretch of its log, as one line. The voice's settings follow each utterance. */
export function speechIn( log: string ): string {
	const utterances = log.matchAll(
		/SPEECH OUTPUT: '([^]*?)' ?(?:voice=\w+ ?)?(?:\{|None|$)/gm
	);
	return [ ...utterances ]
		.map( ( [ , words ] ) => words )
		.join( ' ' )
		.replace( /\s+/g, ' ' )
		.trim();
}
