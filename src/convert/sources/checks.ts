/**
 * Holds the checks that readers share. Each throws a Refusal if converting would
 * lose or reveal something.
 */
import { __, sprintf } from '@wordpress/i18n';

import { MEDIA, isBlank, parseHtml, textOf } from '../../editor/html';
import { unmatched } from '../../model/guard/compare';
import { isWidget } from '../../model/guard/inventory';
import { Refusal } from '../../model/refusal';
import { asFields, shorten } from '../../model/values';
import type { Fields } from '../../model/values';

// With these settings Spectra, Otter, Kadence, Stackable, Essential Blocks, Easy
// Accordion and Block Visibility show a block to some visitors only.
const CONDITIONS = [
	'UAGDisplayConditions',
	'UAGHideDesktop',
	'UAGHideTab',
	'UAGHideMob',
	'otterConditions',
	'kadenceConditional',
	'displayCondition',
	'hideDesktop',
	'hideTablet',
	'hideMobile',
	'hideOnDesktop',
	'hideOnTab',
	'hideOnMobile',
	'spEabHideOnDesktop',
	'spEabHideOnTablet',
	'spEabHideOnMobile',
	'blockVisibility',
];

// Plugins usually keep an author's words in settings with these names.
const TEXT_SETTING =
	/^((sub)?(title|heading)|description|caption|content|text|label)$/i;

function refuseStray( what: string ): never {
	throw new Refusal(
		sprintf(
			/* translators: %s: the start of some text, or an HTML tag. */
			__( '“%s” is in no title or answer.', 'pleat' ),
			shorten( what )
		)
	);
}

/** Throws if anything readable is in this HTML. */
export function refuseLeftovers( html: string ): void {
	if ( ! isBlank( html ) ) {
		const media = parseHtml( html ).querySelector( MEDIA )?.localName;
		refuseStray( textOf( html ) || `<${ media }>` );
	}
}

/** Throws if a reader has left any of the widgets that the markup had at first. */
export function refuseWidgetsLeft( markup: Element, widgets: Element[] ): void {
	const left = widgets.find( ( widget ) => markup.contains( widget ) );
	if ( left ) {
		refuseStray( left.outerHTML );
	}
}

const prefixesOf = ( element: Element | null ): string[] =>
	element
		? [ ...element.classList ].map( ( name ) => name.split( /[-_]/ )[ 0 ] )
		: [];

/** Finds the widgets in some markup. The old plugin's own have a class like their parent's. */
export const widgetsIn = ( markup: Element ): Element[] =>
	[ ...markup.querySelectorAll( '*' ) ].filter(
		( element ) =>
			isWidget( element ) &&
			! prefixesOf( element ).some( ( prefix ) =>
				prefixesOf( element.parentElement ).includes( prefix )
			)
	);

export const holdsNothing = ( html: string ): boolean =>
	isBlank( html ) && ! widgetsIn( parseHtml( html ) ).length;

// Two stored versions of one text often differ in markup and punctuation, which is harmless.
function wordsOf( html: string ): string[] {
	return [
		...( textOf( html ).match( /[\p{L}\p{M}\p{N}]+/gu ) ?? [] ),
		...[ ...parseHtml( html ).querySelectorAll( MEDIA ) ].map(
			( { localName } ) => `<${ localName }>`
		),
	];
}

function wordsMissing( used: string, other: string ): string[] {
	const [ available, wanted ] = [ wordsOf( used ), wordsOf( other ) ];
	// A version with its tags stripped has words run together.
	return available.join( '' ) === wanted.join( '' )
		? []
		: unmatched( wanted, available );
}

// A migration that strips backslashes leaves `u003c` in a block's settings where `<` was.
const repairEscapes = ( html: string ): string =>
	html.replace( /u00(22|26|27|2d|3c|3e)/g, ( _, code ) =>
		String.fromCharCode( parseInt( code, 16 ) )
	);

/** Returns the words that another version of a text has, and the version in use lacks. */
export const extraWords = ( used: string, other: string ): string[] =>
	wordsMissing( used, repairEscapes( other ) ).length
		? wordsMissing( used, other )
		: [];

export function refuseExtraWords( used: string, other: string ): void {
	const missing = extraWords( used, other );
	if ( missing.length ) {
		throw new Refusal(
			sprintf(
				/* translators: %s: some words. */
				__(
					'Its text is stored twice, and only one copy has “%s”.',
					'pleat'
				),
				shorten( missing.join( ' ' ) )
			)
		);
	}
}

/** Throws if a block's settings have words that the reader did not take. */
export function refuseUnreadText(
	attributes: Fields,
	known: () => string
): void {
	for ( const [ name, value ] of Object.entries( attributes ) ) {
		if ( TEXT_SETTING.test( name ) && typeof value === 'string' ) {
			refuseLeftovers( extraWords( known(), value ).length ? value : '' );
		}
	}
}

/**
 * Of a text that is stored twice, returns the version that visitors were shown, or
 * the other if that one is blank.
 */
export function shownVersion( shown: string, other: string ): string {
	if ( holdsNothing( shown ) ) {
		return other;
	}
	refuseExtraWords( shown, other );
	return shown;
}

// Each plugin also stores conditions that are switched off or empty.
function isSet( value: unknown ): boolean {
	if ( ! value || typeof value !== 'object' ) {
		return !! value && value !== 'none';
	}
	const fields = asFields( value );
	return (
		fields.enable !== false &&
		Object.values( asFields( fields.controls ?? fields ) ).some( isSet )
	);
}

export function refuseConditions( attributes: Fields ): void {
	if ( CONDITIONS.some( ( name ) => isSet( attributes[ name ] ) ) ) {
		throw new Refusal(
			__(
				'It has display conditions, and converting would show it to everyone.',
				'pleat'
			)
		);
	}
}
