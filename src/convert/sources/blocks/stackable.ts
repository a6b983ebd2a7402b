import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { Refusal } from '../../../model/refusal';
import { nameOf } from '../../../model/stored-block';
import type { Panel } from '../../../model/types';
import {
	levelOfTag,
	visibilityOf,
	withVisibility,
} from '../../../model/values';
import {
	readPanel,
	readSource,
	take,
	takeChild,
	takeContent,
	takeFrom,
	takeHtml,
} from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { asPlainText } from '../losses';

type Header = Omit< Panel, 'content' >;

function readHeading( { markup, anchor }: BlockSource ): Header {
	const heading = take( markup, '.stk-block-heading__text' );
	return {
		title: heading?.innerHTML ?? '',
		level: levelOfTag( heading?.localName ),
		otherAnchors: [ anchor ],
	};
}

const takeText = ( { markup }: BlockSource ): string =>
	takeHtml( markup, '.stk-block-text__text, .stk-block-subtitle__text' );

// The heading and its icon come in either order, with or without a block around them.
function readHeader( header: BlockSource ): Header | undefined {
	takeChild( header, 'stackable/icon', () => undefined );
	const found =
		takeChild( header, 'stackable/heading', readHeading ) ??
		takeChild( header, 'stackable/icon-label', readHeader );
	const below =
		found &&
		( takeChild( header, 'stackable/subtitle', takeText ) ??
			takeChild( header, 'stackable/text', takeText ) );
	return below
		? {
				...found,
				settings: { subtitle: asPlainText( below, header.notes ) },
			}
		: found;
}

// An answer starts as Stackable's own text block, which nobody could edit once that is gone.
function asParagraph( part: Block | string ): Block | string {
	if ( typeof part === 'string' || nameOf( part ) !== 'stackable/text' ) {
		return part;
	}
	try {
		return readSource( part, ( text ) =>
			createBlock( 'core/paragraph', {
				content: takeText( text ),
				anchor: text.anchor,
				...withVisibility( visibilityOf( text.attributes ) ),
			} )
		);
	} catch ( error ) {
		if ( ! ( error instanceof Refusal ) ) {
			throw error;
		}
		// The block holds more than a paragraph can, so it is kept as it is.
		return part;
	}
}

function readColumns( item: BlockSource ): Panel {
	const header = takeChild( item, 'stackable/column', readHeader );
	const content = takeChild( item, 'stackable/column', ( column ) =>
		takeContent( column, '.stk-inner-blocks' )
	);
	return {
		title: '',
		...header,
		content: content?.map( asParagraph ) ?? [],
		open: !! item.attributes.startOpen,
	};
}

// Reads versions 1 and 2. Version 1 kept its answer in one paragraph.
function readEarlier( item: BlockSource ): Panel {
	const text = takeFrom( item.markup, '.ugb-accordion__text' );
	const content = takeContent( item, '.ugb-accordion__content-inner' );
	const heading = take(
		item.markup,
		'.ugb-accordion__title, .ugb-accordion__heading h4'
	);
	return {
		content: text ? [ text, ...content ] : content,
		title: heading?.innerHTML ?? '',
		level: levelOfTag( heading?.localName ),
		open: !! item.attributes.openStart,
	};
}

export const format: BlockFormat = {
	label: __( 'Stackable Accordion', 'pleat' ),
	blockNames: [ 'stackable/accordion', 'ugb/accordion' ],
	joinsNeighbours: true,
	read: ( source ) => ( {
		group: source.attributes.onlyOnePanelOpen ? 'neighbours' : undefined,
		items: [
			readPanel(
				source,
				source.name === 'ugb/accordion' ? readEarlier : readColumns
			),
		],
		settings: { faqSchema: !! source.attributes.enableFAQ },
	} ),
};
