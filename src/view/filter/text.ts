// Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel marks, the
// tatweel, soft hyphens and quotes. Other scripts' marks change the word.
const IGNORED = /[\u0300-\u036f\u05b0-\u05c7\u064b-\u065f\u0640\xad'"‘-„]/g;

// Upper case, because it also unites ß with ss, and ς with σ.
export const fold = ( text: string ): string =>
	text.normalize( 'NFKD' ).toUpperCase().replace( IGNORED, '' );

// The text that a visitor can get to read.
export const textsIn = ( parent: Node ): Text[] =>
	( parent as Element ).matches?.( 'style,script,[data-disabled]>[hidden]' )
		? []
		: [ ...parent.childNodes ].flatMap( ( node ) => ( node.nodeType === 3 ? ( node as Text ) : textsIn( node ) ) );
