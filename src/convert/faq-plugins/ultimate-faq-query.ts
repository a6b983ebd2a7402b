/**
 * Works out which questions `[ultimate-faqs]` lists, and under which categories.
 */
import { asFields, asText } from '../../model/values';
import type { Fields } from '../../model/values';
import { isOn, sorted } from './posts';
import type { FaqPost, FaqTerm } from './types';

export const CATEGORY = 'ufaq-category';
export const TAG = 'ufaq-tag';

export interface Query {
	/** These are the shortcode's, with the site's settings where it has none. */
	attributes: Fields;
	posts: FaqPost[];
	terms: FaqTerm[];
}

export const listOf = ( value: unknown ): string[] =>
	asText( value )
		.split( ',' )
		.map( ( each ) => each.trim() )
		.filter( Boolean );

export const isYes = ( value: unknown ): boolean =>
	asText( value ).toLowerCase() === 'yes';

/** WordPress makes a slug of what is typed, so "Gift Cards" finds `gift-cards`. */
export const isSlugOf = ( typed: string, slug: string ): boolean =>
	[ typed, encodeURI( typed.toLowerCase().replace( /\s+/g, '-' ) ) ].some(
		( each ) => each.toLowerCase() === slug
	);

function withDescendants( ids: number[], terms: FaqTerm[] ): number[] {
	const children = terms
		.filter(
			( { id, parent } ) => ids.includes( parent ) && ! ids.includes( id )
		)
		.map( ( { id } ) => id );
	return children.length
		? withDescendants( [ ...ids, ...children ], terms )
		: ids;
}

const hasAny = ( post: FaqPost, termIds: number[] ): boolean =>
	post.terms.some( ( id ) => termIds.includes( id ) );

// The block keeps its ticked categories in an object.
const includedSlugs = ( attributes: Fields ): string[] => [
	...listOf( attributes.include_category ),
	...Object.entries( asFields( attributes.include_category_array ) )
		.filter( ( [ , value ] ) => isOn( value ) && value !== 'false' )
		.map( ( [ slug ] ) => slug ),
];

const idsOfSlugs = (
	slugs: string[],
	taxonomy: string,
	terms: FaqTerm[]
): number[] =>
	terms
		.filter( ( term ) => term.taxonomy === taxonomy )
		.filter( ( { slug } ) =>
			slugs.some( ( typed ) => isSlugOf( typed, slug ) )
		)
		.map( ( { id } ) => id );

export function matchingPosts( {
	attributes,
	posts,
	terms,
}: Query ): FaqPost[] {
	let found = posts.filter( ( { status } ) => status === 'publish' );

	function narrow( names: string[], by: string, isWanted: boolean ): void {
		const ids = withDescendants(
			by === 'id' ? names.map( Number ) : idsOfSlugs( names, by, terms ),
			terms
		);
		found = found.filter(
			( post ) => ! names.length || hasAny( post, ids ) === isWanted
		);
	}
	narrow( includedSlugs( attributes ), CATEGORY, true );
	narrow( listOf( attributes.exclude_category ), CATEGORY, false );
	narrow( listOf( attributes.include_category_ids ), 'id', true );
	narrow( listOf( attributes.exclude_category_ids ), 'id', false );
	narrow( listOf( attributes.include_tag ), TAG, true );

	const ids =
		`${ asText( attributes.post__in ) } ${ asText( attributes.post__in_string ) }`
			.match( /-?\d+/g )
			?.map( Number );
	const count = parseInt( asText( attributes.post_count ), 10 );
	return sorted(
		found.filter( ( { id } ) => ids?.includes( id ) ?? true ),
		asText( attributes.orderby ),
		asText( attributes.order )
	).slice( 0, count > 0 ? count : undefined );
}

function sortedCategories( { attributes, terms }: Query ): FaqTerm[] {
	const categories = terms.filter( ( term ) => term.taxonomy === CATEGORY );
	const by = asText( attributes.category_orderby );
	if ( by === 'slug' ) {
		categories.sort( ( a, b ) => a.slug.localeCompare( b.slug ) );
	} else if ( by === 'count' || by === 'manual' ) {
		const key = by === 'count' ? 'count' : 'order';
		categories.sort( ( a, b ) => a[ key ] - b[ key ] );
	}
	return /^desc$/i.test( asText( attributes.category_order ) )
		? categories.reverse()
		: categories;
}

export interface Group {
	category: FaqTerm;
	posts: FaqPost[];
}

/** A question shows under each of its categories, and one that has none does not show. */
export function groupsOf( query: Query, shown: FaqPost[] ): Group[] {
	const { attributes, terms } = query;
	const categories = sortedCategories( query );
	const isNested = isOn( attributes.category_hierarchical );
	const included = [
		...listOf( attributes.include_category_ids ).map( Number ),
		...idsOfSlugs( includedSlugs( attributes ), CATEGORY, terms ),
	];

	function groupsFrom( category: FaqTerm ): Group[] {
		const ids = isYes( attributes.include_category_children )
			? withDescendants( [ category.id ], terms )
			: [ category.id ];
		const posts = shown.filter( ( post ) => hasAny( post, ids ) );
		const inner = categories
			.filter( ( { parent } ) => isNested && parent === category.id )
			.flatMap( groupsFrom );
		return posts.length || inner.length
			? [ { category, posts }, ...inner ]
			: [];
	}

	return categories
		.filter( ( { parent } ) => ! isNested || ! parent )
		.filter(
			( { id } ) =>
				! included.length ||
				( isNested ? withDescendants( [ id ], terms ) : [ id ] ).some(
					( each ) => included.includes( each )
				)
		)
		.flatMap( groupsFrom );
}
