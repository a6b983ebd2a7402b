import {
	MEDIA,
	breaksLine,
	collapseSpace,
	htmlOf,
	isBlank,
	parseHtml,
	trimSpace,
	unwrap,
} from '../editor/html';
import { differences, notesOn } from './guard/compare';
import { hidingOf } from './guard/hidden';

// A button may hold only these. The server keeps the same tags, in
// includes/blocks/parts/titles.php.
const PLAIN_TAGS =
	'b, br, cite, code, del, em, i, ins, kbd, q, rp, rt, ruby, s, samp, small, strong, sub, sup, u, var, wbr';
const STYLED_TAGS = 'bdi, bdo, mark, span';
const STYLE_ATTRIBUTES = [ 'class', 'style', 'lang', 'dir' ];

const ICONS = 'svg, style';
const FOOTNOTE = 'sup[data-fn]';

export interface SplitTitle {
	title: string;
	/** Links, footnotes, media and hidden text move to the top of the content. */
	moved: string[];
	/** Elements inside the title had these ids. */
	ids: string[];
	/** These name whatever else the title could not keep. */
	notes: string[];
}

function allowedAttributes( element: Element ): string[] | undefined {
	if ( element.matches( STYLED_TAGS ) ) {
		return STYLE_ATTRIBUTES;
	}
	if ( element.matches( 'abbr' ) ) {
		return [ 'title' ];
	}
	return element.matches( PLAIN_TAGS ) ? [] : undefined;
}

function keepFormatting( element: Element ): void {
	const allowed = allowedAttributes( element );
	if ( allowed ) {
		element
			.getAttributeNames()
			.filter( ( name ) => ! allowed.includes( name ) )
			.forEach( ( name ) => element.removeAttribute( name ) );
		return;
	}
	if ( breaksLine( element ) ) {
		element.before( ' ' );
		element.after( ' ' );
	}
	unwrap( element );
}

// The server keeps a class on a `span`, but not every other way of hiding something.
const wouldBeRevealed = ( element: Element ): boolean =>
	!! hidingOf( element ) &&
	! ( element.matches( 'span' ) && hidingOf( element ) === 'sometimes' );

function takeHidden( root: Element ): string[] {
	return [ ...root.querySelectorAll( '*' ) ].flatMap( ( element ) => {
		if ( ! root.contains( element ) || ! wouldBeRevealed( element ) ) {
			return [];
		}
		element.remove();
		return isBlank( element.outerHTML ) ? [] : element.outerHTML;
	} );
}

function moveOut( root: Element ): string[] {
	const selector = `${ FOOTNOTE }, a[href], ${ MEDIA }`;
	const moved: string[] = [];
	const outermost = [ ...root.querySelectorAll( selector ) ].filter(
		( element ) => ! element.parentElement?.closest( selector )
	);

	for ( const element of outermost ) {
		moved.push( element.outerHTML );
		element.removeAttribute( 'id' );
	}
	// A link's words stay in the title too, or it would have a hole.
	root.querySelectorAll( `${ FOOTNOTE }, ${ MEDIA }` ).forEach( ( element ) =>
		element.remove()
	);
	return moved;
}

export function splitTitle( html: string ): SplitTitle {
	const root = parseHtml( html );
	const description = root.querySelector( 'img' )?.alt ?? '';
	root.querySelectorAll( ICONS ).forEach( ( icon ) => icon.remove() );

	const moved = [ ...takeHidden( root ), ...moveOut( root ) ];
	const ids = [ ...root.querySelectorAll( '[id]' ) ].map( ( { id } ) => id );
	root.querySelectorAll( '*' ).forEach( keepFormatting );
	collapseSpace( root );

	const title = isBlank( root.innerHTML )
		? htmlOf( description )
		: trimSpace( root.innerHTML );
	const found = differences( html, [ title, ...moved ].join( ' ' ), {
		decoration: ICONS,
		isRearranged: true,
	} );
	// The ids become anchors.
	const lost = found.filter( ( { label } ) => ! label.startsWith( 'id=' ) );
	return { title, moved, ids, notes: notesOn( lost ) };
}
