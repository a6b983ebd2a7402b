import fc from 'fast-check';

import {
	accordion,
	blocks,
	closed,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';

const content = blocks(
	toggle( { targets: [ 'many' ] } ),
	toggle( { targets: [ 'pleat-b', 'pleat-e' ] } ),
	accordion(
		{ mode: 'single', anchor: 'single' },
		open( 'A' ),
		closed(
			'B',
			accordion(
				{ mode: 'single', keepOneOpen: true },
				closed( 'C' ),
				closed( 'D' )
			)
		),
		panel( 'Off', { disabled: true } ),
		closed( 'E' )
	),
	accordion(
		{ anchor: 'many', keepOneOpen: true },
		closed(
			'F',
			readMore(
				{ anchor: 'more' },
				paragraph( 'Text' ),
				accordion( {}, closed( 'G' ) )
			)
		),
		closed( 'H' )
	)
);

const step = fc.record( {
	kind: fc.constantFrom(
		'click',
		'key',
		'link',
		'find',
		'open',
		'close',
		'toggle',
		'restart',
		'wait'
	),
	pick: fc.nat( 99 ),
	key: fc.constantFrom( 'ArrowDown', 'ArrowUp', 'Home', 'End' ),
} );

// Runs in the page, from fresh markup; returns the first disagreement.
async function play( { markup, steps } ) {
	const root = document.querySelector( '.entry-content' )!;
	root.innerHTML = markup;
	const all = ( selector, from = root ) => [
		...from.querySelectorAll< HTMLElement >( selector ),
	];

	for ( const { kind, pick, key } of steps ) {
		const one = ( selector ) =>
			all( selector )[ pick % all( selector ).length ];
		const actions = {
			click: () => one( 'button' ).click(),
			key() {
				one( 'button' ).dispatchEvent(
					new KeyboardEvent( 'keydown', { key, bubbles: true } )
				);
				( document.activeElement as HTMLElement ).click();
			},
			link() {
				history.replaceState( null, '', '#' + one( '[id]' ).id );
				dispatchEvent( new HashChangeEvent( 'hashchange' ) );
			},
			find() {
				const hidden = one( '[hidden=until-found]' );
				hidden?.dispatchEvent(
					new Event( 'beforematch', { bubbles: true } )
				);
				hidden?.removeAttribute( 'hidden' );
			},
			restart: () => [ window.pleat.destroy(), window.pleat.init() ],
			wait: () => new Promise( requestAnimationFrame ),
		};
		await (
			actions[ kind ] ??
			( () => window.pleat[ kind ]( one( '[id]' ).id ) )
		)();

		for ( const trigger of all( '[class*=__trigger]' ) ) {
			const body = document.getElementById(
				trigger.getAttribute( 'aria-controls' )!
			)!;
			const isOpen = body.parentElement!.dataset.state === 'open';
			if (
				trigger.ariaExpanded !== String( isOpen ) ||
				body.hasAttribute( 'hidden' ) === isOpen ||
				( isOpen ? body.inert : body.role )
			) {
				return `${ trigger.id } disagrees`;
			}
		}
		for ( const group of all( '.wp-block-pleat-accordion' ) ) {
			const count = all( ':scope > [data-state=open]', group ).length;
			if (
				( group.dataset.mode === 'single' && count > 1 ) ||
				( 'keepOneOpen' in group.dataset && ! count )
			) {
				return `${ count } open in ${ group.id }`;
			}
		}
	}
	return '';
}

test( 'after any clicks, keys, links, finds and calls, the state agrees with itself and with the mode', async ( {
	visit,
} ) => {
	const page = await visit( content );
	const markup = await page.locator( '.entry-content' ).innerHTML();
	await fc.assert(
		fc.asyncProperty(
			fc.array( step, { minLength: 5, maxLength: 25 } ),
			async ( steps ) => {
				expect( await page.evaluate( play, { markup, steps } ) ).toBe(
					''
				);
			}
		),
		{ seed: 1, numRuns: 60 }
	);
} );
