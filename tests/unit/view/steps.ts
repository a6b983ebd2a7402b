/**
 * Generated visits to the `desk-` pages.
 */
import fc from 'fast-check';

import type { Page } from './visit';

const pickFrom = < Item >( items: Item[], pick: number ) =>
	items[ pick % items.length ];

const inSight = ( page: Page, selector: string ) =>
	page
		.all( selector )
		.filter( ( element ) => ! element.closest( '[hidden]' ) );

const ACTIONS = {
	button: ( page: Page, pick: number ) =>
		page.click( pickFrom( inSight( page, 'button' ), pick ) ),
	link: ( page: Page, pick: number ) =>
		page.click( pickFrom( inSight( page, 'a' ), pick ) ),
	search: ( page: Page, pick: number ) =>
		page.search(
			pickFrom( [ '', '', 'tweed', 'nylon', 'lining', 'zzzz' ], pick )
		),
	topic: ( page: Page, pick: number ) =>
		page.chooseTopic( pickFrom( [ 'All', 'Wool', 'Linen' ], pick ) ),
	script( page: Page, pick: number ) {
		page.pleat.toggle(
			pickFrom( [ 'desk', 'tweed', 'felt', 'lining', 'nylon' ], pick )
		);
		return page.settle();
	},
	back: ( page: Page ) => page.go( -1 ),
	forward: ( page: Page ) => page.go( 1 ),
};

export const visits = fc.array(
	fc.record( {
		action: fc.constantFrom( ...Object.keys( ACTIONS ), 'link', 'back' ),
		pick: fc.nat( 59 ),
	} ),
	{ minLength: 3, maxLength: 12, size: 'max' }
);

export const take = ( page: Page, { action, pick } ) =>
	ACTIONS[ action ]( page, pick );

/** Adds the part of the Navigation API that tells one history entry from another. */
export function addEntryKeys( window: Page[ 'window' ] ) {
	let count = 0;
	window.navigation = {
		get currentEntry() {
			if ( ! window.history.state ) {
				window.history.replaceState(
					{ key: `entry-${ count++ }` },
					''
				);
			}
			return window.history.state;
		},
	};
}
