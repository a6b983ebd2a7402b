/**
 * Lists what some HTML holds, in a form that does not depend on how blocks spell it.
 */
import { decodeEntities } from '@wordpress/html-entities';

import {
	MEDIA,
	breaksLine,
	isElement,
	isText,
	parseHtml,
} from '../../editor/html';
import { asFields, asText, visibilityOf } from '../values';
import type { Fields } from '../values';
import { hidingByClass, hidingOf } from './hidden';

export interface Entry {
	kind: 'element' | 'attribute';
	/** Two entries with the same key are the same thing. */
	key: string;
	/** The user is shown this. */
	label: string;
	isHidden: boolean;
}

export interface Inventory {
	/** These are all the characters, hidden or not, split at each gap. */
	words: string[];
	hiddenWords: string[];
	entries: Entry[];
}

// The text inside these is code, or is never shown as text.
const CODE = 'script, style, template, noscript, iframe, svg, textarea';
// Without its tag, the text of these would say something else.
const MEANINGFUL = 'del, s, strike, ins, sub, sup, form';
const SAME_TAG: Fields = { del: 's', strike: 's' };

// Blocks decide these for themselves: sizes, a table's rules, and how an image loads.
const LOOK: Array< [ selector: string, pattern: RegExp ] > = [
	[
		'img, figure, video',
		/^(width|height|srcset|sizes|loading|decoding|fetchpriority|border)=|^style=(max-)?(width|height):|^class=(size-|attachment-|align|wp-image-|img-fluid|img-responsive)/,
	],
	[
		'table, thead, tbody, tfoot, tr, th, td, col, colgroup',
		/^(width|height|border|cellpadding|cellspacing|valign)=|^style=(width|height|border[\w-]*):|^(col|row)span=1$/,
	],
	[ 'details', /^(open|name)=/ ],
	[ 'ol', /^(start|type)=1$/ ],
	// Word processors leave these on every paragraph and list item.
	[
		'*',
		/^(align=(left|justify)|style=font-weight:(400|normal)|aria-level=1)$/,
	],
	[ '*', /^class=wp-block-(heading|list)$/ ],
	[ '*', /^(alt|id|class|style|title)=$/ ],
];

// A clipboard is full of its program's own attributes. Only these are the author's.
const PASTED_ATTRIBUTE =
	/^(href|alt|colspan|rowspan|start|value|action|datetime)=/;
// A title or a name is the author's only on these.
const KEEPS_TITLE_AND_NAME = 'abbr, input, select, textarea';

const squeezed = ( text: string ): string => text.replace( /\s+/g, '' );

/** Returns `name=value` for each attribute, and for each class and style declaration. */
function attributesOf( element: Element ): string[] {
	return [ ...element.attributes ].flatMap( ( { name, value } ) => {
		if ( name === 'class' ) {
			return value.split( /\s+/ ).map( ( each ) => `class=${ each }` );
		}
		if ( name === 'style' ) {
			return value
				.split( ';' )
				.map( ( each ) => `style=${ squeezed( each ).toLowerCase() }` );
		}
		// A boolean attribute can be spelled with its name as its value.
		return `${ name }=${ value === name ? '' : value.trim() }`;
	} );
}

// Blocks write an alignment as a class, and a list's numerals as a style.
const NUMERALS: Fields = {
	'type=a': 'style=list-style-type:lower-alpha',
	'type=A': 'style=list-style-type:upper-alpha',
	'type=i': 'style=list-style-type:lower-roman',
	'type=I': 'style=list-style-type:upper-roman',
};
const respelled = ( attribute: string ): string =>
	asText( NUMERALS[ attribute ] ?? attribute ).replace(
		/^(style=text-align:|class=has-text-align-)/,
		'align='
	);

const isEmpty = ( element: Element ): boolean =>
	! element.textContent?.trim() && ! element.querySelector( MEDIA );

/** An empty element with data is a place for a script to fill, such as a form or a map. */
export const isWidget = ( element: Element ): boolean =>
	! element.children.length &&
	isEmpty( element ) &&
	( element.matches( 'div, ins' ) || element.localName.includes( '-' ) ) &&
	[ ...element.attributes ].some(
		( { name, value } ) => name.startsWith( 'data-' ) && value
	);

const isTrackingPixel = ( element: Element ): boolean =>
	element.matches( 'img[width="1"], img[height="1"]' );

function meaningfulAttributes( element: Element, isPasted: boolean ): string[] {
	const look = LOOK.filter( ( [ selector ] ) => element.matches( selector ) );
	const all = attributesOf( element )
		.map( respelled )
		.filter(
			( each ) => ! look.some( ( [ , pattern ] ) => pattern.test( each ) )
		);
	if ( ! isPasted ) {
		return all;
	}
	if ( isWidget( element ) ) {
		return all.filter( ( each ) => each.startsWith( 'data-' ) );
	}
	return element.matches( 'a' ) && isEmpty( element )
		? []
		: all.filter(
				( each ) =>
					PASTED_ATTRIBUTE.test( each ) ||
					( /^(title|name)=/.test( each ) &&
						element.matches( KEEPS_TITLE_AND_NAME ) )
			);
}

/** Returns what identifies an element that matters for more than its text. */
function identityOf( element: Element, isPasted: boolean ): string | undefined {
	const name = element.localName;
	if ( element.matches( 'pre' ) ) {
		const lines = parseHtml( element.innerHTML.replaceAll( '<br>', '\n' ) );
		return `pre ${ lines.textContent?.replace( /^\n+|\s+$/g, '' ) }`;
	}
	if ( element.matches( CODE ) ) {
		return `${ name } ${ element.getAttribute( 'src' ) } ${ squeezed( element.innerHTML ) }`;
	}
	if ( element.matches( MEDIA ) ) {
		// WordPress uploads a pasted image that has no address on the web.
		const src = element.getAttribute( 'src' ) ?? '';
		return `${ name } ${ isPasted && /^(data|file|blob):/.test( src ) ? '' : src }`;
	}
	// `<order number>` is parsed as an element, but was meant as text.
	const isUnknown =
		element instanceof window.HTMLUnknownElement && ! name.includes( ':' );
	return isUnknown ||
		( element.matches( MEANINGFUL ) && ! isEmpty( element ) )
		? asText( SAME_TAG[ name ] ?? name )
		: undefined;
}

const DELIMITER = /^\s+(\/)?wp:([\w/-]+)\s+(?:(\{[^]*\})\s+)?(\/)?$/;

function parseAttributes( json = '{}' ): Fields {
	try {
		return asFields( JSON.parse( json ) );
	} catch {
		return {};
	}
}

const split = ( text: string ): string[] =>
	text
		.normalize()
		.replace( /[\ufeff\ufffc]/g, '' )
		.match( /\S+/g ) ?? [];

/** Reads HTML or serialized blocks. In pasted HTML, comments and most attributes do not count. */
export function inventoryOf( root: Element, isPasted = false ): Inventory {
	const entries: Entry[] = [];
	const ids = new Set< string >();
	// For each block that is open at this point, this says whether it is hidden.
	const openBlocks: boolean[] = [];
	let [ text, hiddenText ] = [ '', '' ];

	function addText( more: string, isHidden: boolean ): void {
		text += more;
		hiddenText += isHidden ? more : ' ';
	}

	function addAttribute( key: string, isHidden: boolean ): void {
		// An anchor can be both in a block's comment and in its HTML.
		if ( ! ids.has( key ) ) {
			const label = key.replace( /=([^]*)/, '="$1"' );
			entries.push( { kind: 'attribute', key, label, isHidden } );
		}
		if ( key.startsWith( 'id=' ) ) {
			ids.add( key );
		}
	}

	function addBlock( name: string, block: Fields, isHidden: boolean ): void {
		if ( block.anchor && ! isPasted ) {
			addAttribute( `id=${ asText( block.anchor ) }`, isHidden );
		}
		if ( name === 'pleat/panel' ) {
			const texts = [ block.badge, block.subtitle, block.linkLabel ];
			addText(
				` ${ decodeEntities( texts.map( asText ).join( ' ' ) ) } `,
				isHidden
			);
		}
	}

	function addComment( data: string, isHidden: boolean ): void {
		const [ , isCloser, name, json, isVoid ] = DELIMITER.exec( data ) ?? [];
		if ( ! name ) {
			if ( ! isPasted && data.trim() ) {
				const key = `<!--${ data }-->`;
				entries.push( { kind: 'element', key, label: key, isHidden } );
			}
			return;
		}
		addText( ' ', isHidden );
		if ( isCloser ) {
			openBlocks.pop();
			return;
		}
		const block = parseAttributes( json );
		const hides =
			visibilityOf( block ) !== undefined ||
			!! hidingByClass( asText( block.className ) );
		addBlock( name, block, isHidden || hides );
		if ( ! isVoid ) {
			openBlocks.push( hides );
		}
	}

	function addElement( element: Element, isHidden: boolean ): void {
		const key = identityOf( element, isPasted );
		if ( key ) {
			const label = `<${ element.localName }>`;
			entries.push( { kind: 'element', key, label, isHidden } );
		}
		meaningfulAttributes( element, isPasted ).forEach( ( attribute ) =>
			addAttribute( attribute, isHidden )
		);
		const gap = breaksLine( element ) || element.matches( 'br, caption' );
		addText( gap ? ' ' : '', true );
		if ( ! element.matches( CODE ) ) {
			addChildren( element, isHidden );
		}
		addText( gap ? ' ' : '', true );
	}

	function addChildren( parent: Element, isParentHidden: boolean ): void {
		for ( const node of parent.childNodes ) {
			const isHidden = isParentHidden || openBlocks.includes( true );
			if ( isText( node ) ) {
				addText( node.data, isHidden );
			} else if ( ! isElement( node ) ) {
				addComment( node.nodeValue ?? '', isHidden );
			} else if ( ! isPasted || ! isTrackingPixel( node ) ) {
				addElement( node, isHidden || !! hidingOf( node ) );
			}
		}
	}

	addChildren( root, false );
	return { words: split( text ), hiddenWords: split( hiddenText ), entries };
}
