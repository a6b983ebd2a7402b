import { __ } from '@wordpress/i18n';

import { lostClasses } from '../../../model/lost-classes';
import { shortcodesIn } from '../../parsing/markup';
import { visibilityOfShortcode } from '../hidden-items';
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
			shortcodesIn( source, NAMES ).map( ( shortcode ) => {
				const { named } = shortcode;
				const notes = lostClasses( named.class );
				const panel = {
					...lightweightPanel( named, [ bodyOf( shortcode ) ] ),
					visibility: visibilityOfShortcode( shortcode, notes ),
				};
				return {
					items: [ panel ],
					group: named.group,
					settings: lightweightSettings( named ),
					notes,
				};
			} )
		),
};
