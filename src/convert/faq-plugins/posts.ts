/**
 * Holds what the readers of both plugins do with a question that is a post.
 */
import { __, sprintf } from '@wordpress/i18n';

import { textOf } from '../../editor/html';
import { Refusal } from '../../model/refusal';
import { shorten } from '../../model/values';
import { hasBlocks } from '../parsing/block-positions';
import type { FaqPost, FaqTerm, Question, QuestionSet, Source } from './types';

export const isPublic = ( { status, isProtected }: FaqPost ): boolean =>
	status === 'publish' && ! isProtected;

/** Both plugins store a switch that is off as nothing, false or "0". */
export const isOn = ( value: unknown ): boolean => !! value && value !== '0';

export const shortTitle = ( html: string ): string =>
	shorten( textOf( html ) ) || __( '(no title)', 'pleat' );

// The server finds a panel by this text, so it has nothing that a block's comment would escape.
const anchorOf = ( { id, slug }: FaqPost ): string =>
	`faq-${ /^\w+(-\w+)*$/.test( slug ) ? slug : id }`;

export const sourceOf = ( { id, type, slug, modified }: FaqPost ): Source => ( {
	id,
	type,
	slug,
	modified,
} );

export function refuseDamaged( { title }: FaqPost ): never {
	throw new Refusal(
		sprintf(
			/* translators: %s: the title of a question or an accordion. */
			__(
				'The stored text of “%s” is damaged, or is not UTF-8. Save it again in its plugin.',
				'pleat'
			),
			shortTitle( title )
		)
	);
}

export type PanelSettings = ( post: FaqPost ) => Question[ 'settings' ];

export const setOfPosts = (
	key: string,
	title: string,
	posts: FaqPost[],
	settingsOf?: PanelSettings
): QuestionSet => ( {
	key,
	title,
	isPublished: posts.every( isPublic ),
	sources: posts.map( ( post ) => ( {
		...sourceOf( post ),
		anchor: anchorOf( post ),
	} ) ),
	notes: posts
		.filter( ( post ) => ! isPublic( post ) )
		.map( ( post ) =>
			sprintf(
				/* translators: %s: a question. */
				__(
					'“%s” is not public, so it goes in this draft pattern.',
					'pleat'
				),
				shortTitle( post.title )
			)
		),
	read: () =>
		posts.map( ( post ) =>
			post.isUtf8
				? {
						title: post.title,
						content: [ post.content ],
						isClassicText: ! hasBlocks( post.content ),
						anchor: anchorOf( post ),
						settings: settingsOf?.( post ),
					}
				: refuseDamaged( post )
		),
} );

/** Returns one draft set for the drafts and the scheduled, private and protected questions, if there are any. */
export function unpublishedSets(
	label: string,
	posts: FaqPost[],
	settingsOf?: PanelSettings
): QuestionSet[] {
	const unpublished = posts.filter( ( post ) => ! isPublic( post ) );
	const title = sprintf(
		/* translators: %s: the name of a plugin. */
		__( 'Unpublished questions from %s', 'pleat' ),
		label
	);
	return unpublished
		.slice( 0, 1 )
		.map( ( { type } ) =>
			setOfPosts(
				`${ type }-unpublished`,
				title,
				unpublished,
				settingsOf
			)
		);
}

/** Takes the published posts that a shortcode listed. Both plugins list those with a password too. */
export function withoutProtected(
	posts: FaqPost[],
	notes: string[]
): FaqPost[] {
	for ( const { title } of posts.filter( ( post ) => post.isProtected ) ) {
		notes.push(
			sprintf(
				/* translators: %s: a question. */
				__( '“%s” is protected, so it no longer shows.', 'pleat' ),
				shortTitle( title )
			)
		);
	}
	return posts.filter( isPublic );
}

/** Throws if an accordion cannot stand for this list. */
export function checkList( posts: FaqPost[], terms: FaqTerm[] ): void {
	if ( ! posts.length ) {
		throw new Refusal( __( 'It shows no published question.', 'pleat' ) );
	}
	const languages = terms.filter(
		( { id, taxonomy } ) =>
			taxonomy === 'language' &&
			posts.some( ( post ) => post.terms.includes( id ) )
	);
	if ( languages.length > 1 ) {
		throw new Refusal(
			__(
				'It lists questions in several languages, of which a visitor sees one. Replace it with an Accordion, and choose “Add shared questions”.',
				'pleat'
			)
		);
	}
}

const SORT_KEYS: Record<
	string,
	( ( post: FaqPost, titleRank: number ) => number | string ) | undefined
> = {
	title: ( _, titleRank ) => titleRank,
	ID: ( { id } ) => id,
	name: ( { slug } ) => slug,
	modified: ( { modified } ) => modified,
	menu_order: ( { menuOrder } ) => menuOrder,
	set_order: ( { meta } ) => Number( meta.ufaq_order ) || 0,
	popular: ( { meta } ) => Number( meta.ufaq_view_count ) || 0,
	rating: ( { meta } ) => Number( meta.FAQ_Total_Score ) || 0,
};

/** Sorts as WordPress does, which is by date and descending unless told otherwise. The posts come in the order of their titles. */
export function sorted(
	posts: FaqPost[],
	orderBy: string,
	order: string
): FaqPost[] {
	const sign = order.toLowerCase() === 'asc' ? 1 : -1;
	return posts
		.map( ( post, rank ) => ( {
			post,
			key: SORT_KEYS[ orderBy ]?.( post, rank ) ?? post.date,
		} ) )
		.sort(
			( a, b ) =>
				sign * ( Number( a.key > b.key ) - Number( a.key < b.key ) ) ||
				a.post.id - b.post.id
		)
		.map( ( { post } ) => post );
}

export const notesOnRandomOrder = ( orderBy: string ): string[] =>
	orderBy === 'rand'
		? [ __( 'The order is no longer random.', 'pleat' ) ]
		: [];

export const productTabProblem = (): string =>
	__(
		'Its tab on WooCommerce products is not converted. Open the new patterns, and choose the products under “Show on”.',
		'pleat'
	);
