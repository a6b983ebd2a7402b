/**
 * Adds the FAQ plugins to a scan: the passes for their shortcodes and blocks, and a finding for each set of questions.
 */
import { __ } from '@wordpress/i18n';

import { textOf } from '../../editor/html';
import { messageOf } from '../../model/refusal';
import { outdatedNote } from '../faq-plugins/display';
import { faqPagePass, faqPasses, searchTermsOf } from '../faq-plugins/passes';
import { Patterns, isOutdated } from '../faq-plugins/patterns';
import type { Pattern } from '../faq-plugins/patterns';
import { faqPlugins } from '../faq-plugins/plugins';
import type { FaqPlugin, QuestionSet } from '../faq-plugins/types';
import { LABEL as ULTIMATE_FAQ } from '../faq-plugins/ultimate-faq-sets';
import { rewrite } from '../stored-posts/pass';
import type { Pass } from '../stored-posts/pass';
import type { FaqResponse, Item, ScannedItem } from './api';
import { emptyFinding } from './finding';
import type { Finding } from './finding';

export const findingIdOfSet = ( key: string ): string => `set-${ key }`;

const findingOfSet = ( set: QuestionSet, label: string ): Finding => ( {
	...emptyFinding( {
		id: findingIdOfSet( set.key ),
		title: textOf( set.title ),
		type: set.isPublished
			? __( 'New shared questions', 'pleat' )
			: __( 'New shared questions · Draft', 'pleat' ),
		editUrl: '',
	} ),
	sources: [ label ],
} );

function findingsOfPattern( pattern: Pattern, isShown: boolean ): Finding[] {
	const { set, label, content, panels, problems, moved } = pattern;
	const finding = findingOfSet( set, label );
	if ( moved ) {
		return isOutdated( pattern )
			? [ { ...finding, problems: [ outdatedNote( pattern ) ] } ]
			: [];
	}
	const notes = new Set( pattern.notes );
	if ( set.isPublished && ! isShown ) {
		notes.add(
			__(
				'No page that can be converted shows these. Add them to one with “Add shared questions”.',
				'pleat'
			)
		);
	}
	return [
		{
			...finding,
			panels,
			notes: [ ...notes ],
			problems: [ ...new Set( problems ) ],
			update: { content, action: 'convert' },
			pattern,
		},
	];
}

const findingOfPlugin = ( { label, problems }: FaqPlugin ): Finding => ( {
	...emptyFinding( {
		id: `plugin-${ label }`,
		title: label,
		type: __( 'Plugin', 'pleat' ),
		editUrl: '',
	} ),
	sources: [ label ],
	problems,
} );

const findingOfOtherField = ( item: Item ): Finding => ( {
	...emptyFinding( { ...item, id: `fields-${ item.id }` } ),
	problems: [
		__(
			'Its excerpt, a custom field or a page builder’s layout shows an FAQ plugin’s questions. Put the shortcode from the new pattern’s sidebar in their place.',
			'pleat'
		),
	],
} );

// Sets are converted for this many milliseconds at a time, so that Stop keeps working.
const TIME_SLICE = 200;

export class FaqScan {
	readonly patterns: Patterns;
	private plugins: FaqPlugin[];
	private ownPosts: Set< string >;

	constructor(
		private data: FaqResponse,
		/** These convert any other accordion in an answer. */
		otherPasses: Pass[]
	) {
		this.plugins = faqPlugins( data );
		this.ownPosts = new Set(
			data.posts.map( ( { id } ) => `post-${ id }` )
		);
		this.patterns = new Patterns( data.movedSets, ( content ) =>
			rewrite( content, [
				...otherPasses,
				...faqPasses( this.plugins, this.patterns, false ),
			] )
		);
	}

	searchTerms(): string[] {
		return this.plugins.flatMap( searchTermsOf );
	}

	/** Leaves out the plugins' own posts. Ultimate FAQ's page, which no search term finds, comes first. */
	itemsToPreview(
		items: ScannedItem[],
		isFirstPage: boolean
	): ScannedItem[] {
		const { faqPage } = this.data;
		return [
			...( isFirstPage && faqPage ? [ faqPage ] : [] ),
			...items.filter(
				( { id } ) => id !== faqPage?.id && ! this.ownPosts.has( id )
			),
		];
	}

	passesFor( { id, isClassic = false }: ScannedItem ): Pass[] {
		return [
			...faqPasses( this.plugins, this.patterns, isClassic ),
			...this.plugins
				.filter(
					( { label } ) =>
						label === ULTIMATE_FAQ && id === this.data.faqPage?.id
				)
				.map( ( plugin ) =>
					faqPagePass( plugin, this.patterns, isClassic )
				),
		];
	}

	/** Call this after the pages, as the first page to show a set decides its order. */
	async findings( pages: Finding[] ): Promise< Finding[] > {
		const refused: Finding[] = [];
		let pauseAt = Date.now() + TIME_SLICE;
		for ( const { sets, label } of this.plugins ) {
			for ( const set of sets ) {
				if ( Date.now() > pauseAt ) {
					await new Promise( ( resolve ) => setTimeout( resolve ) );
					pauseAt = Date.now() + TIME_SLICE;
				}
				try {
					this.patterns.of( set, label );
				} catch ( error ) {
					const problems = [ messageOf( error ) ];
					refused.push( { ...findingOfSet( set, label ), problems } );
				}
			}
		}

		const all = this.patterns.all();
		const shown = new Set(
			[ ...pages, ...all ].flatMap( ( { needs = [] } ) => needs )
		);
		return [
			...all.flatMap( ( pattern ) =>
				findingsOfPattern( pattern, shown.has( pattern ) )
			),
			...refused,
			...this.data.inOtherFields.map( findingOfOtherField ),
			...this.plugins
				.filter( ( { problems } ) => problems.length )
				.map( findingOfPlugin ),
		];
	}
}
