// Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel marks, the
// tatweel, invisible marks and quotes. Other scripts' marks change the word.
const IGNORED =
	/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065f\u0640\p{Cf}\p{QMark}]/gu;

// Upper case, because it also unites ß with ss, and ς with σ.
export const fold = ( text: string ): string =>
	text.normalize( 'NFKD' ).toUpperCase().replace( IGNORED, '' );

export const UNREADABLE = 'style,script,[data-state][data-disabled]>[hidden]';

// The text that a visitor can get to read.
export function textsIn( parent: Node, texts: Text[] = [] ): Text[] {
	parent.childNodes.forEach( ( node ) => {
		if ( node.nodeType === 3 ) {
			texts.push( node as Text );
		} else if ( ! ( node as Element ).matches?.( UNREADABLE ) ) {
			textsIn( node, texts );
		}
	} );
	return texts;
}

// Most panels have nothing to leave out, and the browser reads those far quicker.
export const textOf = ( panel: HTMLElement ): string =>
	panel.querySelector( UNREADABLE )
		? textsIn( panel )
				.map( ( node ) => node.data )
				.join( '' )
		: panel.textContent!;
