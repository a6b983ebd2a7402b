/**
 * What a piece of markup holds, and whether another still holds it. This judges
 * Pleat's own guard, so it must import nothing from src/.
 */
import { parse } from '@wordpress/blocks';
import { expect } from 'vitest';

interface Content {
	/** The words that a visitor sees, in order. */
	shown: string[];
	hidden: string[];
	/** Elements and attributes that are more than a look, as `img src=/a.png`. */
	things: string[];
}

const INLINE =
	'a, abbr, b, code, del, em, i, kbd, mark, s, span, strong, sub, sup, time';
const HIDDEN =
	'[hidden], .d-none, [style*="display:none"], [style*="display: none"]';
const MEANINGFUL =
	/^(href|target|src|srcset|alt|id|lang|dir|title|aria-label|datetime|start|value|colspan|action|name|data-.*)$/;
const EMBEDDED = 'iframe, script';

// A block that its settings hide is a hidden element to the rest of this file.
function withHiddenBlocksMarked( markup: string ): string {
	const closers: string[] = [];
	return markup.replace(
		/<!-- (\/?)wp:.*?(\/?)-->/g,
		( comment, isCloser, isVoid ) => {
			if ( isCloser || isVoid ) {
				return isCloser ? closers.pop()! : '';
			}
			const isHidden = comment.includes( '"blockVisibility":false' );
			closers.push( isHidden ? '</div> ' : ' ' );
			return isHidden ? ' <div hidden>' : ' ';
		}
	);
}

function thingsOf( element: Element ): string[] {
	const kind = element.matches( `${ EMBEDDED }, img` )
		? `${ element.localName } `
		: '';
	const things = [ ...element.attributes ]
		.filter( ( { name, value } ) => value && MEANINGFUL.test( name ) )
		.map( ( { name, value } ) => `${ kind }${ name }=${ value }` );
	// A template's content is not among its children.
	const code = ( element.content ?? element ).textContent.replace(
		/\s/g,
		''
	);
	return code && element.matches( 'script, template' )
		? [ ...things, `${ element.localName } ${ code }` ]
		: things;
}

export function contentOf( markup: string ): Content {
	const text = { shown: '', hidden: '' };
	const things: string[] = [];

	function visit( node: Node, where: 'shown' | 'hidden' ) {
		if ( node instanceof Text ) {
			text[ where ] += node.data;
		} else if ( node instanceof Element ) {
			const inner = node.matches( HIDDEN ) ? 'hidden' : where;
			const gap = node.matches( INLINE ) && inner === where ? '' : ' ';
			things.push(
				...thingsOf( node ).map( ( thing ) => `${ inner } ${ thing }` )
			);
			text[ inner ] += gap;
			// An icon's sign, such as the plus of WordPress's Accordion, is no word.
			if ( ! node.matches( 'script, style, [aria-hidden=true]' ) ) {
				node.childNodes.forEach( ( child ) => visit( child, inner ) );
			}
			text[ inner ] += gap;
		}
	}

	const root = document.createElement( 'template' );
	root.innerHTML = withHiddenBlocksMarked( markup );
	// The site turns an Embed block's address into a frame.
	for ( const embed of root.content.querySelectorAll(
		'.wp-block-embed__wrapper'
	) ) {
		embed.replaceWith(
			Object.assign( document.createElement( 'iframe' ), {
				src: embed.textContent!.trim(),
			} )
		);
	}
	root.content.childNodes.forEach( ( node ) => visit( node, 'shown' ) );
	const words = ( all: string ) => all.match( /\S+/g ) ?? [];
	return { shown: words( text.shown ), hidden: words( text.hidden ), things };
}

/**
 * Takes out what the manual says that a paste or an import leaves out with no
 * notice: the attributes with which other programs fill a clipboard.
 */
export function withoutClipboardAttributes( html: string ): string {
	const root = document.createElement( 'template' );
	root.innerHTML = html;
	for ( const element of root.content.querySelectorAll(
		':not(div:empty)'
	) ) {
		element
			.getAttributeNames()
			.filter( ( name ) =>
				/^(id|lang|dir|srcset|aria-.*|data-.*)$/.test( name )
			)
			.forEach( ( name ) => element.removeAttribute( name ) );
	}
	return root.innerHTML;
}

/** Those of the first list that the second lacks, counting repeats. */
function without( all: string[], others: string[] ): string[] {
	const rest = [ ...others ];
	return all.filter( ( each ) => {
		const index = rest.indexOf( each );
		return index < 0 || ! rest.splice( index, 1 );
	} );
}

const withInner = ( block ) => [
	block,
	...block.innerBlocks.flatMap( withInner ),
];

/** The editor can open every block, and none looks empty while it holds a frame or a script. */
export function expectSoundBlocks( markup: string ) {
	for ( const { name, isValid, originalContent } of parse( markup ).flatMap(
		withInner
	) ) {
		expect( isValid, `${ name } is valid` ).toBe( true );
		if ( name === 'core/paragraph' ) {
			expect( originalContent ).not.toMatch( /<(iframe|script)\b/ );
		}
	}
}

/**
 * The same words show, in the same order and with the same gaps. Nothing hidden
 * is shown, and whatever else is gone is named in the notes.
 */
export function expectSameContent(
	before: string,
	after: string,
	notes: string[] = []
) {
	const [ old, now ] = [ contentOf( before ), contentOf( after ) ];
	const told = notes.join( ' ' );
	const result = `\nResult: ${ after }\nNotes: ${ told }\n`;

	expect( now.shown.join( ' ' ), `shown words${ result }` ).toBe(
		old.shown.join( ' ' )
	);
	if ( ! /hidden/i.test( told ) ) {
		expect( now.hidden, `hidden words${ result }` ).toEqual( old.hidden );
	}

	const revealed = without( now.things, old.things ).filter(
		( thing ) =>
			thing.startsWith( 'shown' ) &&
			old.things.includes( thing.replace( /^shown/, 'hidden' ) )
	);
	expect( revealed, `revealed${ result }` ).toEqual( [] );

	// A note names a thing by its kind, its attribute or its value.
	const isNamed = ( thing: string ) =>
		thing
			.split( /[ =]/ )
			.some(
				( part ) =>
					part !== 'shown' && part.length > 1 && told.includes( part )
			);
	expect(
		without( old.things, now.things ).filter(
			( thing ) => ! isNamed( thing )
		),
		`lost without a word${ result }`
	).toEqual( [] );
}
