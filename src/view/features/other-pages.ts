// Follows a Search's own results with links to the answers on the site's other pages.
import { ACCORDION, all, closest } from '../dom';
import { feature } from '../feature';
import { FIELD, rootOf } from '../filter/fields';

/** From `other_pages_settings()` on the server. */
interface Settings {
	url: string;
	title: string;
	/** What is spoken, with `%s` for the number of links. */
	count: string;
	none: string;
}

interface Link {
	title: string;
	url: string;
	/** The title of its page. */
	page: string;
}

interface State {
	query: string;
	/** Holds the links. It is in the page only while there is a query. */
	box: HTMLElement;
	/** Aborts when the query changes. */
	asking?: AbortController;
}

const SITE_SEARCH = '[data-other-pages]';
const BOX = 'wp-block-pleat-search__other-pages';
const PANEL = '.wp-block-pleat-panel';

// In milliseconds. The page's own count is spoken after the same pause, and so comes first.
const PAUSE = 500;
const TIME_TO_SPEAK = 3000;

const LONGEST_QUERY = 200;

const states = new WeakMap< Element, State >();

const inputOf = ( field: Element ): HTMLInputElement =>
	field.querySelector( '[type=search]' )!;

const speakerOf = ( field: Element ): Element =>
	field.querySelector( `.${ BOX }-speaker` )!;

const hasPanels = ( field: HTMLElement ): boolean =>
	!! rootOf( field )?.querySelector( PANEL );

function create< Tag extends keyof HTMLElementTagNameMap >(
	tag: Tag,
	properties: Partial< HTMLElementTagNameMap[ Tag ] >,
	...children: ( Node | string )[]
): HTMLElementTagNameMap[ Tag ] {
	const element = Object.assign( document.createElement( tag ), properties );
	element.append( ...children );
	return element;
}

// The filter moves and hides the blocks around it, so this is done again each time.
function place( box: HTMLElement, field: HTMLElement ): void {
	const root = rootOf( field );
	const lastWithPanels = [ ...( root?.children ?? [] ) ]
		.reverse()
		.find(
			( child ) => child.matches( PANEL ) || child.querySelector( PANEL )
		);

	delete box.dataset.emptied;
	if ( ! lastWithPanels ) {
		field.append( box );
	} else if ( root!.matches( ACCORDION ) ) {
		root!.append( box );
	} else {
		lastWithPanels.after( box );
	}
}

/** @return Nothing if it fails, since a proxy or another plugin may answer with anything. */
async function fetchLinks(
	route: string,
	query: string,
	signal: AbortSignal
): Promise< HTMLElement[] | undefined > {
	try {
		const address = new URL( route, location.href );
		address.searchParams.set( 'search', query );
		const response = await fetch( address, { signal } );
		const links: Link[] = await response.json();
		return links.map( ( { title, url, page } ) =>
			create(
				'li',
				{},
				create( 'a', { href: new URL( url ).href }, title ),
				' ',
				create( 'small', {}, page )
			)
		);
	} catch {
		return undefined;
	}
}

async function ask(
	field: HTMLElement,
	{ box, query }: State,
	signal: AbortSignal
): Promise< void > {
	const settings: Settings = JSON.parse( field.dataset.otherPages! );
	const items = await fetchLinks( settings.url, query, signal );
	if ( signal.aborted ) {
		return;
	}

	let message = '';
	box.replaceChildren();
	if ( items?.length ) {
		message = settings.count.replace( '%s', `${ items.length }` );
		box.append(
			create(
				'nav',
				{ ariaLabel: settings.title },
				create( 'p', {}, settings.title ),
				create( 'ul', {}, ...items )
			)
		);
	} else if ( items && ! hasPanels( field ) ) {
		// Where there are panels, the filter has said so.
		message = settings.none;
		const ownText = field.querySelector(
			'.wp-block-pleat-search__empty:not([data-default])'
		);
		box.append(
			...( ownText?.cloneNode( true ).childNodes ?? [ message ] )
		);
	}

	// A search that is restored on coming back to the page is no news.
	if ( field.contains( document.activeElement ) ) {
		const spoken = new Text( message );
		speakerOf( field ).replaceChildren( spoken );
		setTimeout( () => spoken.remove(), TIME_TO_SPEAK );
	}
}

// The first field shows the count for all. If that is a topic filter, it must not say "Nothing found" above the links.
function shareMessages( field: HTMLElement ): void {
	const statusOf = ( one: Element ) =>
		one.querySelector< HTMLElement >( '[data-messages]' )!;
	const first = all( document, FIELD ).find(
		( other ) => rootOf( other ) === rootOf( field )
	)!;
	statusOf( first ).dataset.messages = statusOf( field ).dataset.messages;
}

function clear( field: Element ): void {
	states.get( field )?.asking?.abort();
	states.get( field )?.box.remove();
	states.delete( field );
}

// The last links stay until the next come, so that the page does not jump with each letter.
function update( field: HTMLElement ): void {
	const query = [ ...inputOf( field ).value.trim() ]
		.slice( 0, LONGEST_QUERY )
		.join( '' );
	shareMessages( field );
	field.toggleAttribute( 'data-no-panels', ! hasPanels( field ) );
	if ( ! query ) {
		clear( field );
		return;
	}

	const state = states.get( field ) ?? {
		query: '',
		box: create( 'div', { className: `pleat-field ${ BOX }` } ),
	};
	states.set( field, state );
	if ( ! state.box.contains( document.activeElement ) ) {
		place( state.box, field );
	}
	if ( query !== state.query ) {
		state.query = query;
		state.asking?.abort();
		const { signal } = ( state.asking = new AbortController() );
		speakerOf( field ).replaceChildren();
		setTimeout(
			() => signal.aborted || ask( field, state, signal ),
			PAUSE
		);
	}
}

const updateAll = (): void => all( document, SITE_SEARCH ).forEach( update );

// The filter takes Enter to the page's best panel. Where there is none, the focus is still in the field.
function afterEnter( field: HTMLElement ): void {
	if ( ! hasPanels( field ) ) {
		inputOf( field ).form?.submit();
	} else if ( field.contains( document.activeElement ) ) {
		states.get( field )?.box.querySelector( 'a' )?.focus();
	}
}

feature( 'other-pages', ( on, signal ) => {
	updateAll();
	on( 'pleat:filter', updateAll );
	// A field whose accordion is gone filters nothing, and so fires no event.
	on( 'input', ( { target } ) => {
		const field = closest( target, SITE_SEARCH );
		return field && ! rootOf( field ) && update( field );
	} );
	on( 'keydown', ( event ) => {
		const field = closest( event.target, SITE_SEARCH );
		if ( field && event.key === 'Enter' ) {
			// The filter may hear of the key later. It leaves an input method's Enter alone.
			setTimeout( () => event.defaultPrevented && afterEnter( field ) );
		}
	} );
	on( 'submit', ( event ) => {
		const field = closest( event.target, SITE_SEARCH );
		if (
			field &&
			( hasPanels( field ) || ! inputOf( field ).value.trim() )
		) {
			event.preventDefault();
		}
	} );
	signal.addEventListener( 'abort', () =>
		all( document, SITE_SEARCH ).forEach( clear )
	);
} );
