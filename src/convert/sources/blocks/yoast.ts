import { __ } from '@wordpress/i18n';

import { parseHtml } from '../../../editor/html';
import type { Panel } from '../../../model/types';
import { asList, asText } from '../../../model/values';
import type { Fields } from '../../../model/values';
import { takeFrom, takeHtml } from '../block-source';
import type { BlockFormat } from '../block-source';
import {
	extraWords,
	holdsNothing,
	refuseExtraWords,
	shownVersion,
} from '../checks';
import { asHtml } from '../rich-text';

// The settings hold each text up to twice, and which one is current depends on
// Yoast's version.
function fromSettings( shown: string, ...fields: unknown[] ): string {
	const versions = fields
		.map( asHtml )
		.filter( ( html ) => ! holdsNothing( html ) );
	return (
		versions.find( ( html ) => ! extraWords( shown, html ).length ) ??
		versions[ 0 ] ??
		''
	);
}

function readQuestion(
	entry: Fields,
	section = parseHtml( '' )
): Panel & { content: string[] } {
	const question = takeHtml( section, '.schema-faq-question' );
	const answer = takeFrom( section, '.schema-faq-answer' );
	return {
		title: shownVersion(
			question,
			fromSettings( question, entry.jsonQuestion, entry.question )
		),
		content: [
			shownVersion(
				answer,
				fromSettings( answer, entry.jsonAnswer, entry.answer )
			),
		],
		anchor: section.id || asText( entry.id ),
	};
}

export const format: BlockFormat = {
	label: __( 'Yoast FAQ', 'pleat' ),
	blockNames: [ 'yoast/faq-block' ],
	read( { attributes, markup } ) {
		const entries = asList( attributes.questions );
		const sections = [
			...markup.querySelectorAll< HTMLElement >( '.schema-faq-section' ),
		];

		const panels = sections.map( ( section ) => {
			const index = entries.findIndex( ( { id } ) => id === section.id );
			const [ entry = {} ] = entries.splice( Math.max( index, 0 ), 1 );
			return readQuestion( entry, section );
		} );
		for ( const entry of entries ) {
			const panel = readQuestion( entry );
			if ( sections.length ) {
				// Visitors are shown the HTML, so this question was never public.
				refuseExtraWords(
					'',
					[ panel.title, ...panel.content ].join( ' ' )
				);
			}
			panels.push( panel );
		}

		return {
			items: panels.filter(
				( { title, content } ) => ! holdsNothing( title + content[ 0 ] )
			),
			settings: { faqSchema: true },
		};
	},
};
