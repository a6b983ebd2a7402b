import { __ } from '@wordpress/i18n';

import { lostClasses } from '../../../model/lost-classes';
import { shortcodesIn } from '../../parsing/markup';
import { join } from '../join';
import { lightweightPanel, lightweightSettings } from '../lightweight';
import { bodyOf } from '../text-source';
import type { TextFormat } from '../text-source';

const NAMES = [ 'lightweight-accordion', 'lightweight-accordion-nested' ];

export const format: TextFormat = {
	label: __( 'Lightweight Accordion', 'pleat' ),
	searchTerms: () => [ '[lightweight-accordion', '[/lightweight-accordion' ],
	find: ( text ) =>
		shortcodesIn( text, NAMES ).map( ( found ) => ( {
			...found,
			joinsNeighbours: true,
		} ) ),
	read: ( source ) =>
		join(
			shortcodesIn( source, NAMES ).map( ( shortcode ) => ( {
				items: [
					lightweightPanel( shortcode.named, [
						bodyOf( shortcode ),
					] ),
				],
				group: shortcode.named.group,
				settings: lightweightSettings( shortcode.named ),
				notes: lostClasses( shortcode.named.class ),
			} ) )
		),
};
