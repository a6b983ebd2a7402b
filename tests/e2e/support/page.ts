/**
 * Finds and checks things on the page as a visitor would.
 */
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

/** A title's button, also while an outer panel hides it. */
export const title = ( page: Page | Locator, name: string ) =>
	page.getByRole( 'button', { name, exact: true, includeHidden: true } );

/** Clicks a title that is marked disabled, which Playwright would wait for. */
export const insist = ( page: Page, name: string ) =>
	title( page, name ).click( { force: true } );

/** The paragraph that an example panel holds. */
export const answer = ( page: Page | Locator, name: string ) =>
	page.getByText( `About ${ name }.`, { exact: true } );

export const contentOf = ( page: Page, name: string ) =>
	title( page, name ).locator(
		'xpath=ancestor::*[@data-state][1]/*[contains(@class,"__content")]'
	);

/** The titles of the open panels, in order. */
export const openTitles = ( page: Page ) =>
	page
		.locator( '.wp-block-pleat-panel__trigger[aria-expanded="true"]' )
		.allTextContents();

export const expectOpen = ( page: Page, ...names: string[] ) =>
	expect.poll( () => openTitles( page ) ).toEqual( names );

/** Waits for animations to end, and for what follows them. */
export const settled = ( page: Page ) =>
	page.evaluate( async () => {
		await Promise.allSettled(
			document.getAnimations().map( ( { finished } ) => finished )
		);
		await new Promise( requestAnimationFrame );
		await new Promise( ( resolve ) => setTimeout( resolve, 20 ) );
	} );

/** Comes to the page anew, as by a link from elsewhere. */
export async function visitAgain( page: Page ) {
	const link = page.url();
	await page.goto( '/wp-includes/images/blank.gif' );
	await page.goto( link );
}

export const boxOf = async ( locator: Locator ) =>
	locator.evaluate(
		( element ) => element.getBoundingClientRect().toJSON() as DOMRect
	);

export const styleOf = (
	locator: Locator,
	property: string,
	pseudo?: string
) =>
	locator.evaluate(
		( element, [ name, part ] ) =>
			getComputedStyle( element, part ).getPropertyValue( name! ),
		[ property, pseudo ]
	);

/** The page's total layout shift so far. */
export const layoutShift = async ( page: Page ) => {
	await settled( page );
	return page.evaluate( () => {
		const observer = new PerformanceObserver( () => {} );
		observer.observe( { type: 'layout-shift', buffered: true } );
		return observer
			.takeRecords()
			.reduce( ( sum, entry ) => sum + entry.toJSON().value, 0 );
	} );
};

export const duplicateIds = ( page: Page ) =>
	page.evaluate( () =>
		[ ...document.querySelectorAll( '[id]' ) ]
			.map( ( { id } ) => id )
			.filter( ( id, index, ids ) => ids.indexOf( id ) !== index )
	);

/** The names of Pleat's scripts and stylesheets on the page, such as `view.js`. */
export const pleatAssets = ( page: Page ) =>
	page.evaluate( () =>
		[
			...document.querySelectorAll(
				':is(script,link,style)[id^="pleat-"]'
			),
		]
			.map( ( { id } ) =>
				id.replace( /^pleat-(.*?)(-inline)?-(js|css)$/, '$1.$3' )
			)
			.sort()
	);

/** What a screen reader is given, from the browser's own tree: `role "name" states`. */
export async function heard( page: Page, roles: string[] ) {
	const session = await page.context().newCDPSession( page );
	const { nodes } = await session.send( 'Accessibility.getFullAXTree' );
	const byId = new Map( nodes.map( ( node ) => [ node.nodeId, node ] ) );
	const describe = ( node ): string[] => {
		const states = ( node.properties ?? [] )
			.filter( ( { name } ) =>
				[ 'level', 'expanded', 'disabled' ].includes( name )
			)
			.map( ( { name, value } ) => `${ name }=${ value.value }` )
			.sort();
		const own =
			! node.ignored && roles.includes( node.role?.value )
				? [
						[
							`${ node.role.value } "${ node.name.value }"`,
							...states,
						].join( ' ' ),
					]
				: [];
		const children =
			node.role?.value === 'button' ? [] : ( node.childIds ?? [] );
		return [
			...own,
			...children.flatMap( ( id ) =>
				byId.has( id ) ? describe( byId.get( id ) ) : []
			),
		];
	};
	return describe( nodes.find( ( node ) => node.role?.value === 'main' ) );
}

/** Records Pleat's events as `type id open cause`; returns a function that reads them. */
export async function recordEvents( page: Page ) {
	const log = await page.evaluateHandle( () => {
		const events: string[] = [];
		for ( const type of [
			'pleat:beforetoggle',
			'pleat:toggle',
		] as const ) {
			document.addEventListener( type, ( { target, detail } ) =>
				events.push(
					`${ type } ${ ( target as Element ).id } ${ detail.open } ${ detail.cause }`
				)
			);
		}
		return events;
	} );
	return () => log.jsonValue();
}
