import { __, sprintf } from '@wordpress/i18n';

import { HEADING, parseHtml } from '../../../editor/html';
import { hidingOf, inheritedHidingOf } from '../../../model/guard/hidden';
import { Refusal } from '../../../model/refusal';
import type { TextPanel } from '../../../model/types';
import { levelOfTag, shorten } from '../../../model/values';
import { hasBlocks } from '../../parsing/block-positions';
import { tagsIn } from '../../parsing/markup';
import type { Tag } from '../../parsing/markup';
import { refuseLeftovers, refuseWidgetsLeft, widgetsIn } from '../checks';
import { refuseHidden, visibilityFor } from '../hidden-items';
import { idsIn, idsMissing, lostAnchor, lostFromWrappers } from '../losses';
import type { FoundRange, TextFormat } from '../text-source';

const TOGGLE = '[data-toggle="collapse"], [data-bs-toggle="collapse"]';
const ITEM = '.accordion-item, .card, .panel';
const BODY = '.accordion-body, .card-body, .panel-body';

// These make the wrappers work or give them their look, and Pleat does both itself.
const OWN_MARKUP = new RegExp(
	[
		'^(<!--|id=|role=|type=|tabindex=|style=|align=|hidden=|aria-|href="#)',
		'^data-(bs-)?(toggle|target|parent)=',
		'^class="(accordion|card|panel|collaps|btn|(show|in|h\\d)")',
		'^class="([mp][a-z]?|d|w|f[sw]|text|bg|border|rounded|shadow)[-"]',
	].join( '|' )
);

// Version 5 has `data-bs-` where version 4 has `data-`.
const dataOf = ( element: Element, name: string ): string | null =>
	element.getAttribute( `data-bs-${ name }` ) ??
	element.getAttribute( `data-${ name }` );

// In some versions' examples the accordion has no class, only the id that its
// bodies name as their parent.
function isRoot( { html, isCloser }: Tag, parents: string[] ): boolean {
	const element =
		! isCloser &&
		html.includes( '=' ) &&
		parseHtml( html ).firstElementChild;
	return (
		!! element &&
		( element.matches( '.accordion, .panel-group, #accordion' ) ||
			parents.includes( element.id ) )
	);
}

function endOf( tags: Tag[], index: number ): number | undefined {
	let depth = 0;
	for ( const { name, isCloser, end } of tags.slice( index ) ) {
		if ( name === tags[ index ].name ) {
			depth += isCloser ? -1 : 1;
			if ( ! depth ) {
				return end;
			}
		}
	}
	return undefined;
}

function find( text: string ): FoundRange[] {
	const tags = tagsIn( text );
	const parents = [
		...text.matchAll( /data-(?:bs-)?parent=["']#([^"']+)/g ),
	].map( ( [ , id ] ) => id );

	const ranges: FoundRange[] = [];
	tags.forEach( ( tag, index ) => {
		if (
			tag.start < ( ranges.at( -1 )?.end ?? 0 ) ||
			! isRoot( tag, parents )
		) {
			return;
		}
		const end = endOf( tags, index ) ?? text.length;
		if (
			parseHtml( text.slice( tag.start, end ) ).querySelector( TOGGLE )
		) {
			ranges.push( { start: tag.start, end } );
		}
	} );
	return ranges;
}

function bodyFor( toggle: Element, root: Element ): Element {
	const target = dataOf( toggle, 'target' ) ?? toggle.getAttribute( 'href' );
	const body = [ ...root.querySelectorAll( '.collapse' ) ].find(
		( { id } ) => `#${ id }` === target
	);
	if ( ! body || body.contains( toggle ) ) {
		throw new Refusal(
			sprintf(
				/* translators: %s: the start of a title. */
				__( 'The title “%s” opens nothing in its accordion.', 'pleat' ),
				shorten( toggle.textContent?.trim() ?? '' )
			)
		);
	}
	return body;
}

// A body's own wrapper only gives it padding.
function contentOf( body: Element ): string {
	const [ only, ...others ] = body.children;
	const isWrapped =
		only?.matches( BODY ) &&
		! only.id &&
		! hidingOf( only ) &&
		! others.length &&
		only.textContent?.trim() === body.textContent?.trim();
	return ( isWrapped ? only : body ).innerHTML;
}

// Bootstrap opens a body by its classes alone, so one that is hidden otherwise never showed.
function answerOf( toggle: Element, body: Element ): string {
	const hiding = inheritedHidingOf( toggle )
		? undefined
		: inheritedHidingOf( body );
	if ( hiding === 'always' ) {
		return `<div hidden>${ contentOf( body ) }</div>`;
	}
	refuseHidden( hiding );
	return contentOf( body );
}

function takePanel(
	toggle: Element,
	body: Element,
	notes: string[]
): TextPanel {
	const item = toggle.closest( ITEM );
	const ids = item?.contains( body ) ? [ item.id, ...idsIn( item ) ] : [];
	const panel = {
		title: toggle.innerHTML,
		content: [ answerOf( toggle, body ) ],
		visibility: visibilityFor( inheritedHidingOf( toggle ), notes ),
		level: levelOfTag( toggle.closest( HEADING )?.localName ),
		open: body.matches( '.show, .in' ),
		anchor: body.id,
	};
	toggle.remove();
	body.remove();
	return { ...panel, otherAnchors: idsMissing( ids, panel ) };
}

export const format: TextFormat = {
	label: __( 'Bootstrap accordion', 'pleat' ),
	searchTerms: () =>
		[ '"', "'", '' ].map( ( quote ) => `-toggle=${ quote }collapse` ),
	find,
	read( source ) {
		if ( hasBlocks( source ) || ! endOf( tagsIn( source ), 0 ) ) {
			throw new Refusal(
				__( 'Its HTML is never closed, or has blocks inside.', 'pleat' )
			);
		}
		const root = parseHtml( source );
		const anchor = root.firstElementChild?.id || undefined;
		const ids = idsIn( root );
		const items: TextPanel[] = [];
		const widgets = widgetsIn( root );
		const notes: string[] = [];
		let isSingle = true;

		// Taking a body takes the accordions inside it along.
		let toggle;
		while ( ( toggle = root.querySelector( TOGGLE ) ) ) {
			const body = bodyFor( toggle, root );
			isSingle &&= !! (
				dataOf( body, 'parent' ) ?? dataOf( toggle, 'parent' )
			);
			items.push( takePanel( toggle, body, notes ) );
		}
		refuseLeftovers( root.innerHTML );
		refuseWidgetsLeft( root, widgets );
		notes.push(
			...idsMissing( ids, [ anchor, items ] ).map( lostAnchor ),
			...lostFromWrappers(
				parseHtml( source ),
				items,
				( label ) => ! OWN_MARKUP.test( label )
			)
		);

		return {
			items,
			settings: { anchor, mode: isSingle ? 'single' : 'multiple' },
			notes,
		};
	},
};
