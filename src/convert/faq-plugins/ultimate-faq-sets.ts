/**
 * Divides Ultimate FAQ's questions into sets.
 *
 * Questions that have the same categories make one set. So each question is stored
 * once, and any list by category is a number of whole sets, with no repeats.
 */
import { __, sprintf } from '@wordpress/i18n';

import { textOf } from '../../editor/html';
import { isPublic, setOfPosts, shortTitle, unpublishedSets } from './posts';
import type { PanelSettings } from './posts';
import type { FaqPost, FaqTerm, QuestionSet } from './types';
import { CATEGORY, TAG } from './ultimate-faq-query';

export const LABEL = 'Ultimate FAQ';

export class UltimateFaqSets {
	private sizes: Map< string, number >;

	constructor(
		private posts: FaqPost[],
		private terms: FaqTerm[]
	) {
		this.sizes = new Map(
			[ ...this.divide( posts.filter( isPublic ) ) ].map(
				( [ key, members ] ) => [ key, members.length ]
			)
		);
	}

	all(): QuestionSet[] {
		return [
			...this.setsOf( this.posts.filter( isPublic ) ),
			...unpublishedSets( LABEL, this.posts, this.settingsOf ),
		];
	}

	/** Returns the sets that show exactly these questions. A list that no whole sets make up gets a set of its own. */
	setsShowing(
		shown: FaqPost[],
		isRanking: boolean,
		notes: string[]
	): QuestionSet[] {
		const sets = this.setsOf( shown );
		const areWhole = sets.every(
			( { key, sources } ) => sources.length === this.sizes.get( key )
		);
		if ( areWhole && ! isRanking ) {
			return sets;
		}
		notes.push(
			__(
				'It picks questions in a way that no category does, so it gets a pattern of its own, with copies of those that it shows today.',
				'pleat'
			)
		);
		const title = sprintf(
			/* translators: %s: the first question of a list. */
			__( 'Selected questions: %s', 'pleat' ),
			shortTitle( shown[ 0 ].title )
		);
		const key = `ufaq-selection-${ shown.map( ( { id } ) => id ).join( '-' ) }`;
		return [ setOfPosts( key, title, shown, this.settingsOf ) ];
	}

	private termsOf( post: FaqPost, taxonomy: string ): FaqTerm[] {
		return this.terms.filter(
			( term ) =>
				term.taxonomy === taxonomy && post.terms.includes( term.id )
		);
	}

	private namesOf( post: FaqPost, taxonomy: string ): string[] | undefined {
		const terms = this.termsOf( post, taxonomy );
		return terms.length
			? terms.map( ( { name } ) => textOf( name ) )
			: undefined;
	}

	// The plugin shows an excerpt below the title while the answer is closed.
	private settingsOf: PanelSettings = ( post ) => ( {
		topics: this.namesOf( post, CATEGORY ),
		keywords: this.namesOf( post, TAG ),
		subtitle: textOf( post.excerpt ) || undefined,
	} );

	private divide( posts: FaqPost[] ): Map< string, FaqPost[] > {
		const divided = new Map< string, FaqPost[] >();
		for ( const post of posts ) {
			const ids = [ CATEGORY, 'language' ]
				.flatMap( ( taxonomy ) => this.termsOf( post, taxonomy ) )
				.map( ( { id } ) => id );
			const key = [ 'ufaq', ...ids.sort( ( a, b ) => a - b ) ].join(
				'-'
			);
			const members = divided.get( key ) ?? [];
			members.push( post );
			divided.set( key, members );
		}
		return divided;
	}

	private setsOf( posts: FaqPost[] ): QuestionSet[] {
		return [ ...this.divide( posts ) ].map( ( [ key, members ] ) => {
			const [ categories, languages ] = [ CATEGORY, 'language' ].map(
				( taxonomy ) =>
					this.termsOf( members[ 0 ], taxonomy )
						.map( ( { name } ) => name )
						.join( ' + ' )
			);
			const title =
				( categories || __( 'Questions with no category', 'pleat' ) ) +
				( languages && ` (${ languages })` );
			return setOfPosts( key, title, members, this.settingsOf );
		} );
	}
}
