import { __ } from '@wordpress/i18n';

import { isBlank, unwrap } from '../html';
import { shownCopy } from '../refusal';
import { takeFrom, takeHtml, takeItems } from '../source';
import type { Source } from '../source';
import { isPanel } from '../types';
import type { Format, Panel } from '../types';
import { asText, levelOfTag } from '../values';

// Up to Spectra 2.13 the text is in the HTML as well.
function readChild( { attributes, markup }: Source ): Panel {
	markup
		.querySelectorAll( '.uagb-faq-content > span:has(> p)' )
		.forEach( unwrap );
	const question = takeHtml( markup, '.uagb-question' );
	const answer = takeFrom( markup, '.uagb-faq-content' );
	const title = shownCopy( asText( attributes.question ), question );

	if ( ! Object.keys( attributes ).length && isBlank( title ) ) {
		throw new Error(
			__( 'The settings of a question are missing or broken.', 'pleat' )
		);
	}
	return {
		// What Spectra shows for a question that was never edited.
		title: title || __( 'What is FAQ?', 'pleat' ),
		content: [ shownCopy( asText( attributes.answer ), answer ) ],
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

		items.filter( isPanel ).forEach( ( panel, index ) => {
			panel.open =
				allOpen || ( ! index && attributes.expandFirstItem !== false );
		} );

		return {
			items,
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
