// Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel marks, the
// tatweel, invisible marks and quotes. Other scripts' marks change the word.
const IGNORED =
	/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065f\u0640\p{Cf}\p{QMark}]/gu;

// Upper case, because it also unites ß with ss, and ς with σ.
export const fold = ( text: string ): string =>
	text.normalize( 'NFKD' ).toUpperCase().replace( IGNORED, '' );

// The text that a visitor can get to read.
export function textsIn( parent: Node, texts: Text[] = [] ): Text[] {
	for ( let node = parent.firstChild; node; node = node.nextSibling ) {
		if ( node.nodeType === 3 ) {
			texts.push( node as Text );
		} else if (
			! ( node as Element ).matches?.(
				'style,script,[data-disabled]>[hidden]'
			)
		) {
			textsIn( node, texts );
		}
	}
	return texts;
}
