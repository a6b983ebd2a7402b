/**
 * Runs the built view scripts on the server's HTML, in a window of their own.
 * There is no layout here: what depends on it is tested in tests/e2e/visitor.
 */
import { readFileSync } from 'node:fs';

import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, onTestFinished } from 'vitest';

import type { viewPages } from '../../examples/view-pages';

const SCRIPTS = [
	'view',
	'read-more',
	'toggle',
	'keep-one-open',
	'remember',
	'update-url',
	'filter',
];

interface Options {
	/** Added to the address, such as `#anchor`. */
	suffix?: string;
	/** Acts on the page before Pleat's scripts run. */
	prepare?: ( window: JSDOM[ 'window' ] ) => void;
	/** The same page as it was left in this tab, whose storage is kept. */
	after?: Page;
}

function addWhatJsdomLacks( window: JSDOM[ 'window' ] ) {
	const nothing = () => {};
	window.CSS = {};
	window.visualViewport = null;
	window.scrollTo = window.scrollBy = nothing;
	window.ResizeObserver = class {
		observe = nothing;
		disconnect = nothing;
	};
	window.performance.getEntriesByType = () => [ { type: 'navigate' } ];
	window.document.getAnimations = () => [];
	window.Element.prototype.scrollIntoView = nothing;
	Object.defineProperty( window.HTMLElement.prototype, 'offsetHeight', {
		value: 20,
	} );
}

export class Page {
	constructor( readonly window: JSDOM[ 'window' ] ) {}

	get pleat() {
		return this.window.pleat;
	}

	get focused() {
		return this.window.document.activeElement!;
	}

	all( selector: string ): HTMLElement[] {
		return [ ...this.window.document.querySelectorAll( selector ) ];
	}

	get( selector: string ) {
		return this.all( selector )[ 0 ];
	}

	button( name: string, nth = 0 ) {
		const found = this.all( 'button' )
			.filter( ( { textContent } ) => textContent!.trim() === name )
			.at( nth );
		expect( found, `a button named “${ name }”` ).toBeDefined();
		return found!;
	}

	/** Whether no `hidden` attribute keeps this text from the visitor. */
	shows( text: string, nth = 0 ) {
		return ! this.all( 'p,h2,h3,h4' )
			.filter( ( { textContent } ) => textContent!.trim() === text )
			.at( nth )!
			.closest( '[hidden]' );
	}

	get openTitles() {
		return this.all(
			'.wp-block-pleat-panel__trigger[aria-expanded=true]'
		).map( ( { textContent } ) => textContent );
	}

	get shownTitles() {
		return this.all( '.wp-block-pleat-panel__trigger' )
			.filter( ( trigger ) => ! trigger.closest( '[hidden]' ) )
			.map( ( { textContent } ) => textContent );
	}

	/** Waits for the timers of no delay that are set, and for those that they set. */
	async settle() {
		for ( let round = 0; round < 6; round++ ) {
			await new Promise( ( resolve ) =>
				this.window.setTimeout( resolve )
			);
		}
	}

	async click( target: string | HTMLElement, nth = 0 ) {
		const element =
			typeof target === 'string' ? this.button( target, nth ) : target;
		element.dispatchEvent(
			new this.window.MouseEvent( 'pointerdown', { bubbles: true } )
		);
		element.focus();
		element.click();
		await this.settle();
	}

	/** Presses a key such as `Control+PageUp`, and returns whether it was left to the browser. */
	press( combination: string ) {
		const [ key, modifier ] = combination.split( '+' ).reverse();
		return this.focused.dispatchEvent(
			new this.window.KeyboardEvent( 'keydown', {
				key,
				bubbles: true,
				cancelable: true,
				ctrlKey: modifier === 'Control',
				shiftKey: modifier === 'Shift',
				altKey: modifier === 'Alt',
				metaKey: modifier === 'Meta',
			} )
		);
	}

	async search( query: string ) {
		const field = this.get( '[type=search]' ) as HTMLInputElement;
		field.focus();
		field.value = query;
		field.dispatchEvent(
			new this.window.InputEvent( 'input', { bubbles: true } )
		);
		await this.settle();
	}

	async chooseTopic( name: string ) {
		await this.click(
			this.all( '[type=radio]' ).find(
				( radio ) =>
					radio.closest( 'label' )!.textContent!.trim() === name
			)!
		);
	}

	/** Follows the first link to this anchor. */
	follow( anchor: string ) {
		return this.click( this.get( `a[href="#${ anchor }"]` ) );
	}

	/** Goes back, or with a positive number forward. */
	async go( steps: number ) {
		this.window.history.go( steps );
		await this.settle();
	}

	/** Returns a list that fills with Pleat's events, as `type id open cause`. */
	recordEvents() {
		const events: string[] = [];
		for ( const type of [ 'pleat:beforetoggle', 'pleat:toggle' ] ) {
			this.window.document.addEventListener(
				type,
				( { target, detail } ) =>
					events.push(
						`${ type } ${ target.id } ${ detail.open } ${ detail.cause }`
					)
			);
		}
		return events;
	}

	runScripts() {
		for ( const name of SCRIPTS ) {
			this.window.eval( readFileSync( `build/js/${ name }.js`, 'utf8' ) );
		}
	}
}

export async function visit(
	name: keyof typeof viewPages,
	{ suffix = '', prepare, after }: Options = {}
) {
	const errors: Error[] = [];
	const { window } = new JSDOM(
		`<!doctype html><main>${ readFileSync( `tests/fixtures/rendered/${ name }.html`, 'utf8' ) }</main>`,
		{
			url: `https://example.com/${ name }/${ suffix }`,
			runScripts: 'outside-only',
			pretendToBeVisual: true,
			virtualConsole: new VirtualConsole().on( 'jsdomError', ( error ) =>
				errors.push( error )
			),
		}
	);
	onTestFinished( () => {
		window.close();
		expect( errors, 'script errors' ).toEqual( [] );
	} );
	await new Promise( ( resolve ) =>
		window.addEventListener( 'load', resolve )
	);

	for ( const store of after ? [ 'localStorage', 'sessionStorage' ] : [] ) {
		Object.assign( window[ store ], after!.window[ store ] );
	}
	addWhatJsdomLacks( window );
	prepare?.( window );
	const page = new Page( window );
	page.runScripts();
	await page.settle();
	return page;
}
