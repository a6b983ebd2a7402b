import { __ } from '@wordpress/i18n';

import { isBlank, unwrap } from '../../../editor/html';
import { isPanel } from '../../../model/types';
import type { Panel } from '../../../model/types';
import { levelOfTag } from '../../../model/values';
import { lostFeatures } from '../losses';
import { shownCopy } from '../refusal';
import { asHtml } from '../rich-text';
import { takeFrom, takeHtml, takeItems } from '../source';
import type { Format, Source } from '../source';

// Up to Spectra 2.13 the text is in the HTML as well.
function readChild( { attributes, markup }: Source ): Panel {
	markup
		.querySelectorAll( '.uagb-faq-content > span:has(> p)' )
		.forEach( unwrap );
	const question = takeHtml( markup, '.uagb-question' );
	const answer = takeFrom( markup, '.uagb-faq-content' );
	const title = shownCopy( asHtml( attributes.question ), question );

	if ( ! Object.keys( attributes ).length && isBlank( title ) ) {
		throw new Error(
			__( 'The settings of a question are missing or broken.', 'pleat' )
		);
	}
	return {
		// What Spectra shows for a question that was never edited.
		title: title || __( 'What is FAQ?', 'pleat' ),
		content: [ shownCopy( asHtml( attributes.answer ), answer ) ],
		level: levelOfTag( attributes.headingTag ),
	};
}

export const format: Format = {
	label: __( 'Spectra FAQ', 'pleat' ),
	blockNames: [ 'uagb/faq' ],
	read( source ) {
		const { attributes } = source;
		const items = takeItems( source, [ 'uagb/faq-child' ], readChild );
		const allOpen =
			attributes.layout === 'grid' ||
			attributes.inactiveOtherItems === false;

		const panels = items.filter( isPanel );
		panels.forEach( ( panel, index ) => {
			panel.open =
				allOpen || ( ! index && attributes.expandFirstItem !== false );
		} );

		source.notes.push(
			...lostFeatures(
				attributes.layout === 'grid' && __( 'the columns', 'pleat' )
			)
		);

		return {
			items,
			notes: panels.some( ( { content } ) => ! content[ 0 ] )
				? [
						__(
							'An answer that was never written is now empty, without Spectra’s sample text.',
							'pleat'
						),
					]
				: [],
			settings: {
				mode:
					allOpen || attributes.enableToggle === false
						? 'multiple'
						: 'single',
				faqSchema: !! attributes.enableSchemaSupport,
			},
		};
	},
};
