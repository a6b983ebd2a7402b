/**
 * Reads Ultimate FAQ's shortcodes and blocks, with the site's settings behind them.
 */
import { __ } from '@wordpress/i18n';

import { textOf } from '../../editor/html';
import { Refusal } from '../../model/refusal';
import { asText, levelOfTag } from '../../model/values';
import type { Fields } from '../../model/values';
import { lostFeatures } from '../sources/losses';
import {
	checkList,
	isOn,
	notesOnRandomOrder,
	productTabProblem,
	sorted,
	withoutProtected,
} from './posts';
import type { Display, FaqData, FaqPlugin, FaqPost } from './types';
import {
	groupsOf,
	isSlugOf,
	isYes,
	listOf,
	matchingPosts,
} from './ultimate-faq-query';
import { LABEL, UltimateFaqSets } from './ultimate-faq-sets';

/** This is the id of the plugin's list. Also in includes/modules/faq-plugins/faq-page.php. */
export const FAQ_PAGE_ANCHOR = 'ewd-ufaq-faq-list';

const SHORTCODE_OF_BLOCK: Record< string, string | undefined > = {
	'ultimate-faqs/ewd-ufaq-display-faq-block': 'ultimate-faqs',
	'ultimate-faqs/ewd-ufaq-recent-faqs-block': 'recent-faqs',
	'ultimate-faqs/ewd-ufaq-popular-faqs-block': 'popular-faqs',
	'ultimate-faqs/ewd-ufaq-search-block': 'ultimate-faq-search',
};

const RANKINGS: Record< string, Fields | undefined > = {
	'recent-faqs': { orderby: 'date' },
	'popular-faqs': { orderby: 'popular', order: 'desc' },
	'top-rated-faqs': { orderby: 'rating' },
};

function selectedIds( given: Fields, posts: FaqPost[] ): string {
	const names = listOf( given.faq_name ).map( ( name ) =>
		textOf( name ).toLowerCase()
	);
	const slugs = listOf( given.faq_slug );
	const named = posts.filter(
		( { title, slug } ) =>
			names.includes( textOf( title ).toLowerCase() ) ||
			slugs.some( ( typed ) => isSlugOf( typed, slug ) )
	);
	const ids = [ ...listOf( given.faq_id ), ...named.map( ( { id } ) => id ) ];
	// A name that matches nothing must not be taken for no choice at all, which lists everything.
	return [ ...( names.length || slugs.length ? [ -1 ] : [] ), ...ids ].join();
}

/** Each of the plugin's other shortcodes calls `[ultimate-faqs]` with these attributes. */
function attributesOf( tag: string, given: Fields, posts: FaqPost[] ): Fields {
	if ( tag === 'ultimate-faq-search' || given.search_string ) {
		throw new Refusal(
			__(
				'It searches the questions. Replace it with an Accordion that has the shared questions and a Search block.',
				'pleat'
			)
		);
	}
	if ( tag === 'select-faq' ) {
		return { post__in_string: selectedIds( given, posts ) };
	}
	if ( RANKINGS[ tag ] ) {
		return { post_count: given.post_count ?? 5, ...RANKINGS[ tag ] };
	}
	if ( tag !== 'ultimate-faqs' ) {
		throw new Refusal(
			__( 'Pleat has no form for sending in a question.', 'pleat' )
		);
	}
	return given;
}

function withSiteSettings( given: Fields, site: Fields ): Fields {
	const yesOrNo = ( name: string ): string =>
		isOn( site[ name ] ) ? 'yes' : 'no';
	return {
		orderby: site[ 'faq-order-by' ] || 'title',
		order: site[ 'faq-order' ] || 'asc',
		category_orderby: site[ 'category-order-by' ],
		category_order: site[ 'category-order' ],
		category_hierarchical: site[ 'category-hierarchical' ],
		display_all_answers: site[ 'display-all-answers' ],
		group_by_category: yesOrNo( 'group-by-category' ),
		faq_accordion: yesOrNo( 'faq-accordion' ),
		...Object.fromEntries(
			Object.entries( given ).filter( ( [ , value ] ) => isOn( value ) )
		),
	};
}

const headingLevel = ( tag: unknown, usual: number ): number =>
	Math.max( levelOfTag( tag ) || usual, 2 );

function notesOnSettings( site: Fields, isGrouped: boolean ): string[] {
	const hasAny = ( ...names: string[] ): boolean =>
		names.some( ( name ) => isOn( site[ name ] ) );
	return lostFeatures(
		isGrouped &&
			hasAny( 'faq-category-toggle' ) &&
			__( 'that categories open and close', 'pleat' ),
		hasAny( 'expand-collapse-all' ) &&
			__( 'the “Expand all” link', 'pleat' ),
		hasAny( 'comments-on', 'faq-ratings' ) &&
			__( 'the comments and ratings of questions', 'pleat' ),
		hasAny( 'display-author', 'display-date' ) &&
			__( 'the authors and dates of questions', 'pleat' ),
		/\w/.test( asText( site[ 'faq-fields' ] ) ) &&
			__( 'the custom fields of questions', 'pleat' )
	);
}

export function ultimateFaq( data: FaqData ): FaqPlugin {
	const { terms, ultimateFaq: site } = data;
	const posts = data.posts.filter( ( { type } ) => type === 'ufaq' );
	const defaults = withSiteSettings( {}, site );
	const sets = new UltimateFaqSets(
		sorted( posts, asText( defaults.orderby ), asText( defaults.order ) ),
		terms
	);

	function read( name: string, given: Fields ): Display {
		const tag = SHORTCODE_OF_BLOCK[ name ] ?? name;
		const attributes = withSiteSettings(
			attributesOf( tag, given, posts ),
			site
		);
		const query = { attributes, posts, terms };
		const notes = notesOnRandomOrder( asText( attributes.orderby ) );
		const shown = withoutProtected( matchingPosts( query ), notes );
		// The plugin shows a single question open, and under no heading.
		const isOnlyOne = shown.length === 1;
		const isGrouped = ! isOnlyOne && isYes( attributes.group_by_category );
		const level = headingLevel(
			site[ 'styling-category-heading-type' ],
			3
		);
		const groups = isGrouped
			? groupsOf( query, shown ).map( ( group ) => ( {
					posts: group.posts,
					heading: {
						html: group.category.name,
						level,
						anchor: `ewd-ufaq-faq-category-${ group.category.slug }`,
					},
				} ) )
			: [ { posts: shown, heading: undefined } ];
		const listed = groups.flatMap( ( group ) => group.posts );
		checkList( listed, terms );

		// Any value opens every answer, even "No".
		const isAllOpen =
			isOn( attributes.display_all_answers ) ||
			isOn( site[ 'disable-faq-toggle' ] );
		const isSingle = isYes( attributes.faq_accordion ) && ! isAllOpen;
		return {
			groups: groups.map( ( { heading, posts: members } ) => ( {
				heading,
				sets: members.length
					? sets.setsShowing( members, !! RANKINGS[ tag ], notes )
					: [],
			} ) ),
			order: listed.map( ( { id } ) => id ),
			settings: {
				headingLevel: headingLevel(
					site[ 'styling-faq-heading-type' ],
					4
				),
				mode: isSingle ? 'single' : 'multiple',
				openFirst: isOnlyOne,
				openFromWidth: isAllOpen && ! isOnlyOne ? 1 : 0,
				faqSchema: ! isOn( site[ 'disable-microdata' ] ),
				scrollOnOpen: isOn( site[ 'scroll-to-top' ] ),
				updateUrl: /^(text|icon|both)$/.test(
					asText( site[ 'include-permalink' ] )
				),
			},
			notes: [ ...notes, ...notesOnSettings( site, isGrouped ) ],
		};
	}

	const hasWidget = data.widgets.some( ( id ) =>
		asText( id ).startsWith( 'ewd_ufaq_' )
	);
	return {
		label: LABEL,
		// Names such as [recent-faqs] are the plugin's only on a site that has its questions.
		shortcodes: [
			'ultimate-faqs',
			'ultimate-faq-search',
			...( posts.length
				? [
						'select-faq',
						'submit-question',
						...Object.keys( RANKINGS ),
					]
				: [] ),
		],
		blocks: [ 'ultimate-faqs/' ],
		sets: sets.all(),
		problems: [
			isOn( site[ 'woocommerce-faqs' ] ) && productTabProblem(),
			hasWidget &&
				__(
					'Its own widgets are not converted. Replace each with an Accordion, and choose “Add shared questions”.',
					'pleat'
				),
		].filter( ( problem ) => problem !== false ),
		read,
	};
}
