/**
 * Keeps an item hidden if its author hid it with a class, a style or `hidden`.
 */
import { __ } from '@wordpress/i18n';

import { textOf } from '../../editor/html';
import { hidingByClass, inheritedHidingOf } from '../../model/guard/hidden';
import type { Hiding } from '../../model/guard/hidden';
import { Refusal } from '../../model/refusal';
import type { Shortcode } from '../parsing/markup';
import { site } from '../site';

/** Throws if something is hidden that Pleat has no way to hide. */
export function refuseHidden( hiding: Hiding ): void {
	if ( hiding ) {
		throw new Refusal(
			__(
				'Some of it is hidden in a way that Pleat cannot keep, and converting would show it.',
				'pleat'
			)
		);
	}
}

/** Returns the `blockVisibility` that hides a block as the item was hidden, and notes it. */
export function visibilityFor(
	hiding: Hiding,
	notes: string[]
): false | undefined {
	if ( hiding !== 'always' || ! site().canHideBlocks ) {
		refuseHidden( hiding );
		return undefined;
	}
	notes.push(
		__(
			'An item that was hidden stays hidden, as a hidden block.',
			'pleat'
		)
	);
	return false;
}

// One block's markup can hold hundreds of titles, so it is indexed once.
const indexes = new WeakMap< Element, Map< string, Element[] > >();

function elementsByHtml( markup: Element ): Map< string, Element[] > {
	const index = indexes.get( markup ) ?? new Map< string, Element[] >();
	if ( ! indexes.has( markup ) ) {
		for ( const element of markup.querySelectorAll( '*' ) ) {
			const html = element.innerHTML;
			index.set( html, [ ...( index.get( html ) ?? [] ), element ] );
		}
		indexes.set( markup, index );
	}
	return index;
}

/** A closed panel hides its content too, so only the title tells whether an item is hidden. */
export function hidingOfTitle( markup: Element, title: string ): Hiding {
	const holders = elementsByHtml( markup ).get( title ) ?? [];
	const hidings = textOf( title ) ? holders.map( inheritedHidingOf ) : [];
	return hidings.every( Boolean ) ? hidings[ 0 ] : undefined;
}

/** A shortcode can be hidden by its `class`. */
export const visibilityOfShortcode = (
	{ named }: Shortcode,
	notes: string[]
): false | undefined =>
	visibilityFor( hidingByClass( named.class ?? '' ), notes );
