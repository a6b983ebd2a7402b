import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { createBlock } from '@wordpress/blocks';
import { __, _n, sprintf } from '@wordpress/i18n';

import { textOf } from '../../../editor/html';
import { withParagraphs } from '../../../model/html-parts';
import { lostClasses } from '../../../model/lost-classes';
import { Refusal } from '../../../model/refusal';
import { fromStoredBlock } from '../../../model/stored-block';
import type { Accordion, Panel } from '../../../model/types';
import { asList, asText, levelOfTag, shorten } from '../../../model/values';
import type { Fields } from '../../../model/values';
import { site } from '../../site';
import { takeHtml } from '../block-source';
import type { BlockFormat } from '../block-source';
import { holdsNothing, refuseExtraWords } from '../checks';
import { lostFeatures } from '../losses';
import { asHtml } from '../rich-text';

const NAME = 'rank-math/faq-block';
const CLASS_SETTINGS = [
	'listCssClasses',
	'titleCssClasses',
	'contentCssClasses',
];

const htmlOfEntry = ( { title, content }: Fields ): string =>
	`<div>${ asHtml( title ) }</div><div>${ asHtml( content ) }</div>`;

const isShown = ( { visible, title, content }: Fields ): boolean =>
	!! visible && !! asHtml( title ) && !! asHtml( content );

const startOf = ( { title, content }: Fields ): string =>
	shorten( textOf( asHtml( title || content ) ) );

// Rank Math prints this id for a question that has none.
const fallbackId = ( title: string ): string =>
	`rm-faq-${ bytesToHex( md5( utf8ToBytes( title ) ) ) }`;

function readEntry( entry: Fields, level?: number ): Panel {
	const title = asHtml( entry.title );
	const url = asText( entry.imageUrl );
	const id = Number( entry.imageID ) || undefined;
	return {
		title,
		level,
		anchor: asText( entry.id ) || fallbackId( title ),
		content: [
			...( url ? [ createBlock( 'core/image', { url, id } ) ] : [] ),
			withParagraphs( asHtml( entry.content ) ),
		],
		// An Image block needs an address, but a panel's own image only an id.
		imageId: url ? undefined : id,
		visibility: isShown( entry ) ? undefined : false,
	};
}

function takeEntries( markup: Element ): Fields[] {
	return [
		...markup.querySelectorAll(
			'.rank-math-faq-item, .rank-math-list-item'
		),
	].map( ( item ) => ( {
		id: item.id,
		title: takeHtml( item, '.rank-math-question' ),
		content: takeHtml( item, '.rank-math-answer' ),
		visible: true,
	} ) );
}

const hiddenPanelsNote = ( questions: Fields[] ): string =>
	sprintf(
		/* translators: 1: a number of questions. 2: the start of the first. */
		_n(
			'%1$d question that Rank Math did not show (“%2$s”) stays hidden, as a hidden panel.',
			'%1$d questions that Rank Math did not show (the first is “%2$s”) stay hidden, as hidden panels.',
			questions.length,
			'pleat'
		),
		questions.length,
		startOf( questions[ 0 ] )
	);

// Before WordPress 6.9 a block cannot be hidden. The hidden questions then stay in
// a Rank Math block, which does not show them.
function keepHidden(
	questions: Fields[]
): Pick< Accordion, 'remainder' | 'notes' > {
	const note = sprintf(
		/* translators: 1: a number of questions. 2: the start of the first. */
		_n(
			'%1$d question that Rank Math did not show (“%2$s”) stays hidden, in a Rank Math block after the accordion.',
			'%1$d questions that Rank Math did not show (the first is “%2$s”) stay hidden, in a Rank Math block after the accordion.',
			questions.length,
			'pleat'
		),
		questions.length,
		startOf( questions[ 0 ] )
	);
	return {
		remainder: fromStoredBlock( {
			name: NAME,
			attributes: { questions },
			parts: [ '<div class="wp-block-rank-math-faq-block"></div>' ],
		} ),
		notes: [ note ],
	};
}

export const format: BlockFormat = {
	label: __( 'Rank Math FAQ', 'pleat' ),
	blockNames: [ NAME ],
	read( { attributes, markup, notes } ) {
		const saved = takeEntries( markup );
		const stored = asList( attributes.questions );
		// Rank Math renders from its settings; the HTML is a copy.
		const entries = stored.length ? stored : saved;
		refuseExtraWords(
			entries.map( htmlOfEntry ).join( '' ),
			saved.map( htmlOfEntry ).join( '' )
		);

		const level = levelOfTag( attributes.titleWrapper ?? 'h3' );
		const written = entries.filter(
			( entry ) =>
				isShown( entry ) || ! holdsNothing( htmlOfEntry( entry ) )
		);
		const hidden = written
			.filter( ( entry ) => ! isShown( entry ) )
			.map( ( entry ) => ( { ...entry, visible: false } ) );

		const shown = entries.filter( isShown );
		const { canHideBlocks } = site();
		if (
			( saved.length || ! canHideBlocks ) &&
			hidden.length &&
			! shown.length
		) {
			throw new Refusal(
				__( 'Rank Math shows none of its questions.', 'pleat' )
			);
		}

		notes.push(
			...lostFeatures(
				attributes.listStyle === 'unordered' &&
					__( 'the bullets', 'pleat' )
			),
			...CLASS_SETTINGS.flatMap( ( name ) =>
				lostClasses( attributes[ name ] )
			)
		);
		if ( hidden.length && canHideBlocks ) {
			notes.push( hiddenPanelsNote( hidden ) );
		}

		return {
			items: ( canHideBlocks ? written : shown ).map( ( entry ) =>
				readEntry( entry, level )
			),
			settings: {
				// Rank Math prints this id on each of its FAQs.
				anchor: 'rank-math-faq',
				faqSchema: true,
				numbered: attributes.listStyle === 'numbered',
			},
			...( hidden.length && ! canHideBlocks ? keepHidden( hidden ) : {} ),
		};
	},
};
