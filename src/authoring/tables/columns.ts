/**
 * Recognises the columns of a table of questions, and reads their cells.
 */
import { __, _x, sprintf } from '@wordpress/i18n';

import type { PanelAttributes } from '../../blocks/panel/attributes';
import {
	ANSWER_WORDS,
	QUESTION_WORDS,
	endsAsQuestion,
} from '../paste/prefixes';

/** A file with no header has its columns in this order. */
export const COLUMNS = [
	'question',
	'answer',
	'topics',
	'keywords',
	'anchor',
	'open',
	'subtitle',
	'badge',
	'settings',
] as const;

export type Column = ( typeof COLUMNS )[ number ];
export type Cells = Partial< Record< Column, string > >;

// Names are compared without case, accents, punctuation or a remark in
// brackets.
const comparable = ( name: string ): string =>
	name
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace( /\(.*\)|[^\p{L}\p{N}|]/gu, '' );

const oneOf = ( ...names: string[] ): RegExp =>
	new RegExp(
		`^(?:faq)?(?:${ comparable( names.join( '|' ) ) })(?:s|n|en|text|html)?$`
	);

const namesOfColumns = (): Record< Column, RegExp > => ( {
	question: oneOf(
		QUESTION_WORDS,
		'q',
		_x( 'Question', 'column header', 'pleat' )
	),
	answer: oneOf(
		ANSWER_WORDS,
		'a|response|reply',
		_x( 'Answer', 'column header', 'pleat' )
	),
	topics: oneOf(
		'topic|category|categories|kategorie|categoría|thema|themen|thème|tema|sujet',
		__( 'Topics', 'pleat' )
	),
	keywords: oneOf(
		'keyword|search keyword|stichwörter|mots-clés|palabras clave',
		__( 'Search keywords', 'pleat' )
	),
	anchor: oneOf( 'anchor|html anchor|slug|anker|ancre|ancla' ),
	open: oneOf(
		'open|open by default|offen|ouvert|abierto',
		__( 'Open by default', 'pleat' )
	),
	subtitle: oneOf( 'subtitle', __( 'Subtitle', 'pleat' ) ),
	badge: oneOf( 'badge', __( 'Badge', 'pleat' ) ),
	settings: oneOf( 'settings' ),
} );

// These name the two main columns only where nothing else does.
const FALLBACK_NAMES = {
	question: /^(title|heading|term)s?$/,
	answer: /^(content|text|body|description|definition)s?$/,
};

export interface Header {
	index: number;
	/** The column that each cell names, if any. */
	columns: Array< Column | undefined >;
}

/** Returns the column that each cell names, if any. */
export function columnsNamedBy(
	cells: string[],
	patterns = namesOfColumns()
): Header[ 'columns' ] {
	const names = cells.map( ( cell ) =>
		cell.length < 60 ? comparable( cell ) : ''
	);
	const columns = names.map( ( name ) =>
		COLUMNS.find( ( column ) => name && patterns[ column ].test( name ) )
	);
	for ( const column of [ 'question', 'answer' ] as const ) {
		const position = names.findIndex( ( name ) =>
			FALLBACK_NAMES[ column ].test( name )
		);
		if ( position >= 0 && ! columns.includes( column ) ) {
			columns[ position ] = column;
		}
	}
	return columns;
}

// A title and some notes may stand above the header.
const ROWS_SEARCHED = 20;

/**
 * Finds the first row that names a question and an answer column, or else any
 * two columns.
 */
export function findHeader( rows: string[][] ): Header | undefined {
	const patterns = namesOfColumns();
	const headers = rows.slice( 0, ROWS_SEARCHED ).map( ( cells, index ) => {
		const columns = columnsNamedBy( cells, patterns );
		// "Open?" may name a column, but a row that asks anything else is a panel.
		const isPanel = cells.some(
			( cell, position ) =>
				endsAsQuestion( cell ) && ! columns[ position ]
		);
		const isClear =
			columns.includes( 'question' ) &&
			columns.includes( 'answer' ) &&
			! endsAsQuestion( cells[ 0 ] );
		return { index, columns: isPanel && ! isClear ? [] : columns };
	} );
	return (
		headers.find(
			( { columns } ) =>
				columns.includes( 'question' ) && columns.includes( 'answer' )
		) ??
		headers.find(
			( { columns } ) => new Set( columns.filter( Boolean ) ).size > 1
		)
	);
}

export const listOf = ( cell = '' ): string[] => [
	...new Set(
		cell
			.split( /[,;|\n，、；،]/ )
			.map( ( item ) => item.trim() )
			.filter( Boolean )
	),
];

// These are the ways in which spreadsheets and people write a ticked box.
const YES =
	/^(1([.,]0+)?|x|y|yes|true|on|open|ja|wahr|waar|oui|vrai|s[iíì]|sim|verdadero|verdadeiro|vero|tak|prawda|да|истина|はい|是|نعم|[✓✔☑✅]\ufe0f?)$/i;
const NO =
	/^(0([.,]0+)?|[-–—]|n|no|false|off|closed|nein|nee|falsch|onwaar|non|faux|falso|não|nie|fałsz|нет|ложь|いいえ|否|لا|)$/i;

function parseSettings( json: string ): object | undefined {
	try {
		const settings: unknown = JSON.parse( json || '{}' );
		return settings?.constructor === Object ? settings : undefined;
	} catch {
		return undefined;
	}
}

/** Returns a message if a row’s cells are not valid settings. */
export function problemIn( {
	open = '',
	settings = '',
}: Cells ): string | undefined {
	if ( ! YES.test( open ) && ! NO.test( open ) ) {
		return sprintf(
			/* translators: %s: What a cell holds. */
			__(
				'The “open” column says “%s”. Write yes or no, or leave it empty.',
				'pleat'
			),
			open.slice( 0, 40 )
		);
	}
	return parseSettings( settings )
		? undefined
		: __(
				'The “settings” column is not as Pleat exported it. Restore the cell, or empty it.',
				'pleat'
			);
}

export function settingsOf( cells: Cells ): Partial< PanelAttributes > {
	const [ topics, keywords ] = [
		listOf( cells.topics ),
		listOf( cells.keywords ),
	];
	const settings = {
		topics: topics.length ? topics : undefined,
		keywords: keywords.length ? keywords : undefined,
		anchor: cells.anchor?.replace( /^#/, '' ).replace( /[\s#]+/g, '-' ),
		openByDefault: YES.test( cells.open ?? '' ),
		subtitle: cells.subtitle,
		badge: cells.badge,
	};
	return {
		...Object.fromEntries(
			Object.entries( settings ).filter( ( [ , value ] ) => value )
		),
		...parseSettings( cells.settings ?? '' ),
	};
}
