import { __ } from '@wordpress/i18n';

import { isBlank, unwrap } from '../../../editor/html';
import { Refusal } from '../../../model/refusal';
import { isPanel } from '../../../model/types';
import type { Panel } from '../../../model/types';
import { levelOfTag } from '../../../model/values';
import { takeFrom, takeHtml, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { shownVersion } from '../checks';
import { lostFeatures } from '../losses';
import { asHtml } from '../rich-text';

// Up to Spectra 2.13 the text is in the HTML as well.
function readChild( { attributes, markup }: BlockSource ): Panel {
	markup
		.querySelectorAll( '.uagb-faq-content > span:has(> p)' )
		.forEach( unwrap );
	const question = takeHtml( markup, '.uagb-question' );
	const answer = takeFrom( markup, '.uagb-faq-content' );
	const title = shownVersion( asHtml( attributes.question ), question );

	if ( ! Object.keys( attributes ).length && isBlank( title ) ) {
		throw new Refusal(
			__( 'The settings of a question are missing or broken.', 'pleat' )
		);
	}
	return {
		// Spectra shows this text for a question that was never edited.
		title: title || __( 'What is FAQ?', 'pleat' ),
		content: [ shownVersion( asHtml( attributes.answer ), answer ) ],
		level: levelOfTag( attributes.headingTag ),
	};
}

export const format: BlockFormat = {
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
