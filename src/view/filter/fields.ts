/**
 * The fields that filter, and what they ask for.
 *
 * A field's root is what it filters: an accordion, or for a Search in none, its post.
 */
import { ACCORDION, all, byAnchor, closest } from '../dom';

export const FIELD = '[data-filters]';
export const SEARCH = '.wp-block-pleat-search';

type Control = HTMLInputElement | HTMLSelectElement;

export interface Filter {
	root: HTMLElement;
	fields: HTMLElement[];
	/** The first Search among the fields. Its settings apply. */
	search?: HTMLElement;
	query: string;
	topics: string[];
}

export const isActive = ( { query, topics }: Filter ): boolean =>
	query !== '' || topics.length > 0;

export function rootOf( field: HTMLElement ): HTMLElement | null | undefined {
	const target = field.dataset.filters;
	if ( target ) {
		return byAnchor( target );
	}
	return (
		closest( field, `${ ACCORDION },.entry-content,.hentry` ) ??
		document.querySelector( 'main' ) ??
		document.body
	);
}

export const valueOf = ( field: Element ): string =>
	field.querySelector< Control >( '[type=search],:checked' )?.value ?? '';

export function setValue( field: Element, value: string ): void {
	for ( const control of all< Control >( field, 'input,select' ) ) {
		if ( control.type === 'radio' ) {
			( control as HTMLInputElement ).checked = control.value === value;
		} else {
			control.value = value;
		}
	}
}

// One for each root on the page.
export function readFilters(): Filter[] {
	const filters = new Map< Element, Filter >();
	for ( const field of all( document, FIELD ) ) {
		const root = rootOf( field );
		if ( root ) {
			const filter = filters.get( root ) ?? {
				root,
				fields: [],
				query: '',
				topics: [],
			};
			const value = valueOf( field );
			filters.set( root, filter );
			filter.fields.push( field );
			if ( field.matches( SEARCH ) ) {
				filter.search ??= field;
				filter.query = `${ filter.query } ${ value }`.trim();
			} else if ( value ) {
				filter.topics.push( value );
			}
		}
	}
	return [ ...filters.values() ];
}
