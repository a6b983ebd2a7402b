/**
 * Reads Easy Accordion's saved accordions and templates. Its blocks that hold
 * their own questions are an ordinary format, in sources/blocks/.
 */
import { __, sprintf } from '@wordpress/i18n';

import type { AccordionAttributes } from '../../blocks/accordion/attributes';
import { Refusal } from '../../model/refusal';
import { asFields, asText } from '../../model/values';
import type { Fields } from '../../model/values';
import { lostFeatures } from '../sources/losses';
import {
	checkList,
	isOn,
	isPublic,
	notesOnRandomOrder,
	productTabProblem,
	refuseDamaged,
	setOfPosts,
	sorted,
	sourceOf,
	unpublishedSets,
	withoutProtected,
} from './posts';
import type {
	Display,
	FaqData,
	FaqPlugin,
	FaqPost,
	FaqTerm,
	Question,
	QuestionSet,
} from './types';

const LABEL = 'Easy Accordion';
const SHORTCODE_BLOCK = 'sp-easy-accordion-pro/shortcode';
const UNSUPPORTED_BLOCKS = [
	'accordion-slider',
	'image-accordion',
	'media-accordion',
	'post-accordion',
	'product-accordion',
	'sidebar-tab-accordion',
	'user-faq-form',
].map( ( name ) => `sp-easy-accordion-pro/${ name }` );

const contentOf = ( { meta }: FaqPost ): Fields =>
	asFields( meta.sp_eap_upload_options );

const optionsOf = ( { meta }: FaqPost ): Fields =>
	asFields( meta.sp_eap_shortcode_options );

const listsPosts = ( accordion: FaqPost ): boolean =>
	contentOf( accordion ).eap_accordion_type === 'post-accordion';

function questionsOf( accordion: FaqPost ): Question[] {
	const { eap_accordion_mode: mode, eap_autop: autop = true } =
		optionsOf( accordion );
	return Object.entries(
		asFields( contentOf( accordion ).accordion_content_source )
	).map( ( [ key, item ] ) => ( {
		title: asText( asFields( item ).accordion_content_title ),
		content: [ asText( asFields( item ).accordion_content_description ) ],
		isClassicText: isOn( autop ),
		open: mode === 'ea-multi-open',
		anchor: `ea-header-${ accordion.id }${ key }`,
		otherAnchors: [ `collapse${ accordion.id }${ key }` ],
	} ) );
}

/** Makes the set of an accordion that holds its own questions, or of a template. */
const setOf = ( post: FaqPost ): QuestionSet => ( {
	key: `${ post.type }-${ post.id }`,
	title: post.title.trim() || `${ LABEL } ${ post.id }`,
	isPublished: isPublic( post ),
	sources: [ sourceOf( post ) ],
	notes: isPublic( post )
		? []
		: [ __( 'It is not public, so its pattern is a draft.', 'pleat' ) ],
	read() {
		if ( ! post.isUtf8 || Object.values( post.meta ).includes( null ) ) {
			refuseDamaged( post );
		}
		return post.type === 'sp_eap_template'
			? post.content
			: questionsOf( post );
	},
} );

// Every accordion of the kind "post" lists all of the plugin's FAQ items.
const setOfItems = ( items: FaqPost[] ): QuestionSet =>
	setOfPosts(
		'sp_accordion_faqs',
		sprintf(
			/* translators: %s: the name of a plugin. */
			__( 'Questions from %s', 'pleat' ),
			LABEL
		),
		items
	);

function displayOfItems(
	accordion: FaqPost,
	items: FaqPost[],
	terms: FaqTerm[]
): Display {
	const {
		eap_post_type: type,
		eap_display_posts_from: filter,
		post_order_by: orderBy = 'ID',
		post_order: order,
	} = contentOf( accordion );
	if (
		( type && type !== 'sp_accordion_faqs' ) ||
		( filter && filter !== 'latest' )
	) {
		throw new Refusal(
			__(
				'It lists posts that it chooses by a query. Put a Query Loop in an Accordion instead.',
				'pleat'
			)
		);
	}

	const notes = notesOnRandomOrder( asText( orderBy ) );
	const shown = withoutProtected(
		sorted(
			items.filter( ( { status } ) => status === 'publish' ),
			asText( orderBy ),
			asText( order )
		),
		notes
	);
	checkList( shown, terms );
	return {
		groups: [ { sets: [ setOfItems( shown ) ] } ],
		order: shown.map( ( { id } ) => id ),
		notes,
	};
}

function settingsOf( accordion: FaqPost ): Partial< AccordionAttributes > {
	const options = optionsOf( accordion );
	const isAllOpen = options.eap_accordion_mode === 'ea-multi-open';
	const level = Number( options.ea_title_heading_tag ) || 3;
	return {
		anchor: `sp-ea-${ accordion.id }`,
		headingLevel: Math.min( Math.max( level, 2 ), 6 ),
		mode:
			isAllOpen || isOn( options.eap_mutliple_collapse )
				? 'multiple'
				: 'single',
		openFirst: options.eap_accordion_mode === 'ea-first-open',
		// Other accordions share the FAQ items, so their panels cannot be marked as open.
		openFromWidth: isAllOpen && listsPosts( accordion ) ? 1 : 0,
		faqSchema: isOn( options.eap_schema_markup ),
		scrollOnOpen: isOn( options.eap_scroll_to_active_item ),
	};
}

function displayOf(
	accordion: FaqPost,
	items: FaqPost[],
	terms: FaqTerm[]
): Display {
	if ( Object.values( accordion.meta ).includes( null ) ) {
		refuseDamaged( accordion );
	}
	const options = optionsOf( accordion );
	const display = listsPosts( accordion )
		? displayOfItems( accordion, items, terms )
		: { groups: [ { sets: [ setOf( accordion ) ] } ], notes: [] };

	return {
		...display,
		title:
			isOn( options.section_title ) && accordion.title.trim()
				? { html: accordion.title, level: 2 }
				: undefined,
		settings: settingsOf( accordion ),
		notes: [
			...display.notes,
			...lostFeatures(
				options.eap_accordion_event === 'ea-hover' &&
					__( 'opening on hover', 'pleat' ),
				isOn( options.eap_faq_search ) &&
					__( 'the search field', 'pleat' ),
				options.eap_accordion_mode === 'ea-multi-open' &&
					! isOn( options.eap_mutliple_collapse ) &&
					__( 'one at a time, as all panels start open', 'pleat' )
			),
		],
	};
}

export function easyAccordion( data: FaqData ): FaqPlugin {
	const ofType = ( type: string ): FaqPost[] =>
		data.posts.filter( ( post ) => post.type === type );
	const items = ofType( 'sp_accordion_faqs' );
	const publicItems = sorted( items.filter( isPublic ), 'date', 'desc' );

	function find( type: string, id: unknown ): FaqPost {
		const found = ofType( type ).find(
			( post ) => post.id === parseInt( asText( id ), 10 )
		);
		if ( ! found ) {
			throw new Refusal(
				__(
					'The accordion that it names is in the trash or no longer exists, so it shows nothing.',
					'pleat'
				)
			);
		}
		return found;
	}

	return {
		label: LABEL,
		shortcodes: [ 'sp_easyaccordion', 'sp_eap_template' ],
		blocks: [ SHORTCODE_BLOCK, ...UNSUPPORTED_BLOCKS ],
		sets: [
			...ofType( 'sp_easy_accordion' )
				.filter( ( accordion ) => ! listsPosts( accordion ) )
				.map( setOf ),
			...ofType( 'sp_eap_template' ).map( setOf ),
			...( publicItems.length ? [ setOfItems( publicItems ) ] : [] ),
			...unpublishedSets( LABEL, items ),
		],
		problems: isOn( data.easyAccordion.eap_woo_faq )
			? [ productTabProblem() ]
			: [],
		read( name, { id, shortcode } ) {
			if ( name === 'sp_eap_template' ) {
				const sets = [ setOf( find( name, id ) ) ];
				return { groups: [ { sets } ], notes: [] };
			}
			if ( name.includes( '/' ) && name !== SHORTCODE_BLOCK ) {
				throw new Refusal(
					sprintf(
						/* translators: %s: a block's name, such as acme/slider. */
						__( 'Pleat has no block like “%s”.', 'pleat' ),
						name
					)
				);
			}
			return displayOf(
				find( 'sp_easy_accordion', id ?? shortcode ),
				items,
				data.terms
			);
		},
	};
}
