import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { asFields, levelOfTag } from '../../../model/values';
import { takeContent, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { refuseLeftovers } from '../checks';
import { asHtml } from '../rich-text';

const NAMES = [ 'acf/aaaki-accordion', 'acf/ow-accordion' ];
const PANEL_NAMES = NAMES.map( ( name ) => `${ name }-panel` );

// ACF stores a field under its name or under its key.
const TITLE = [ 'panel_title', 'field_661e375de9fb8' ];
const OPEN = [ 'default_open', 'field_661e378ee9fba' ];
const LEVEL = [ 'heading_level', 'field_6670b64c070c8', 'field_661e3771e9fb9' ];

function field( { attributes }: BlockSource, keys: string[] ): string {
	const data = asFields( attributes.data );
	return keys.map( ( key ) => asHtml( data[ key ] ) ).find( Boolean ) ?? '';
}

// A site can add fields of its own. A key with an underscore is ACF's bookkeeping.
function refuseOtherFields( { attributes }: BlockSource ): void {
	const known = [ ...TITLE, ...OPEN, ...LEVEL ];
	for ( const [ key, value ] of Object.entries(
		asFields( attributes.data )
	) ) {
		if ( ! key.startsWith( '_' ) && ! known.includes( key ) ) {
			refuseLeftovers( asHtml( value ) );
		}
	}
}

// The plugin printed each anchor with a prefix, so that is what links point to.
function readItem( item: BlockSource, sharedTag: string ): Panel {
	refuseOtherFields( item );
	const [ anchor, ...otherAnchors ] = item.anchor
		? [ 'accordion-item', 'accordion-panel', 'button' ].map(
				( prefix ) => `${ prefix }-${ item.anchor }`
			)
		: [];
	return {
		title: field( item, TITLE ),
		content: takeContent( item ),
		open: field( item, OPEN ) === 'yes',
		// The first version had the level on each panel.
		level: levelOfTag( sharedTag || field( item, LEVEL ) ),
		anchor,
		otherAnchors,
	};
}

export const format: BlockFormat = {
	label: __( 'ow-accordion', 'pleat' ),
	blockNames: NAMES,
	read( source ) {
		refuseOtherFields( source );
		return {
			items: takeItems( source, PANEL_NAMES, ( item ) =>
				readItem( item, field( source, LEVEL ) )
			),
			settings: {
				anchor:
					source.anchor &&
					`${ source.name.replace( 'acf/', '' ) }-container-${ source.anchor }`,
			},
		};
	},
};
