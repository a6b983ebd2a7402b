/**
 * Writes what takes the place of an FAQ plugin's shortcode or block.
 */
import { createBlock, getBlockContent } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { attributesOf } from '../stored-posts/to-shortcodes';
import { isOutdated } from './patterns';
import type { Pattern, Patterns } from './patterns';
import { shortTitle } from './posts';
import type { Display, Heading } from './types';

/** Its groups have patterns in the place of sets. */
export interface ReadyDisplay extends Omit< Display, 'groups' > {
	groups: Array< { heading?: Heading; patterns: Pattern[] } >;
	panels: number;
}

export const outdatedNote = ( { set, label }: Pattern ): string =>
	sprintf(
		/* translators: 1: the title of a pattern. 2: the name of a plugin. */
		__(
			'“%1$s” was converted earlier, and its pattern lacks the changes made in %2$s since. Edit the pattern, or undo it and convert again.',
			'pleat'
		),
		shortTitle( set.title ),
		label
	);

function refuseUnpublished( { set, moved }: Pattern ): void {
	if ( ! ( moved ?? set ).isPublished ) {
		throw new Refusal(
			sprintf(
				/* translators: %s: the title of an accordion. */
				__(
					'It shows “%s”, whose pattern is not published, so visitors would see nothing. Convert that, publish the pattern, and scan again.',
					'pleat'
				),
				shortTitle( set.title )
			)
		);
	}
}

export function withPatterns(
	display: Display,
	label: string,
	patterns: Patterns
): ReadyDisplay {
	const groups = display.groups.map( ( { heading, sets } ) => ( {
		heading,
		patterns: sets.map( ( set ) => patterns.of( set, label ) ),
	} ) );
	const shown = groups.flatMap( ( group ) => group.patterns );
	shown.forEach( refuseUnpublished );

	const order = shown.flatMap( ( { set, moved } ) =>
		( moved ?? set ).sources.map( ( { id } ) => id )
	);
	const notes = shown.filter( isOutdated ).map( outdatedNote );
	if (
		! notes.length &&
		display.order &&
		`${ order }` !== `${ display.order }`
	) {
		notes.push(
			sprintf(
				/* translators: %s: a list of the titles of patterns. */
				__(
					'The order changes: the questions now come as they are in these patterns: %s.',
					'pleat'
				),
				shown.map( ( { set } ) => shortTitle( set.title ) ).join( ', ' )
			)
		);
	}
	return {
		...display,
		groups,
		panels: shown.reduce( ( sum, { panels } ) => sum + panels, 0 ),
		notes: [ ...display.notes, ...notes ],
	};
}

function headingBlocks( heading?: Heading ): Block[] {
	if ( ! heading ) {
		return [];
	}
	const { html, ...attributes } = heading;
	return [ createBlock( 'core/heading', { ...attributes, content: html } ) ];
}

export function displayAsBlocks( {
	title,
	groups,
	settings,
}: ReadyDisplay ): Block[] {
	const inner = groups.flatMap( ( { heading, patterns } ) => [
		...headingBlocks( heading ),
		...patterns.map( ( { placeholder } ) =>
			createBlock( 'core/block', { ref: placeholder } )
		),
	] );
	return [
		...headingBlocks( title ),
		...( settings
			? [ createBlock( 'pleat/accordion', settings, inner ) ]
			: inner ),
	];
}

/** A shortcode cannot have headings between its patterns, so each group is an accordion. */
export function displayAsText( { title, groups, settings }: ReadyDisplay ): {
	text: string;
	notes: string[];
} {
	const headingHtml = ( heading?: Heading ): string[] =>
		headingBlocks( heading ).map( ( block ) => getBlockContent( block ) );
	const filled = groups.filter( ( { patterns } ) => patterns.length );

	const parts = groups.flatMap( ( group ) => {
		const ids = group.patterns.map( ( { placeholder } ) => placeholder );
		const options = attributesOf(
			createBlock( 'pleat/accordion', {
				...settings,
				anchor: group === filled[ 0 ] ? settings?.anchor : undefined,
			} )
		);
		// Without the slash, it would reach to the next [/pleat_accordion] in the post.
		const shortcode = `[pleat_accordion pattern="${ ids }"${ options } /]`;
		return [
			...headingHtml( group.heading ),
			...( ids.length ? [ shortcode ] : [] ),
		];
	} );
	return {
		text: [ ...headingHtml( title ), ...parts ].join( '\n\n' ),
		notes:
			filled.length > 1 && settings?.mode === 'single'
				? [
						__(
							'Panels open one at a time within each category.',
							'pleat'
						),
					]
				: [],
	};
}
