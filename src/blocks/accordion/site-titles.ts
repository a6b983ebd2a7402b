/**
 * The title design of the whole site: `settings.custom.pleat` in theme.json and Global Styles.
 */
import { useSettings } from '@wordpress/block-editor';
import { dispatch, select, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';

import { cssValue } from '../../editor/css';
import { siteSelectors } from '../../editor/wordpress';
import type { TitleDesign } from './attributes';

interface GlobalStyles {
	settings?: { custom?: { pleat?: TitleDesign } };
}

interface SiteActions {
	editEntityRecord: ( ...path: unknown[] ) => void;
	saveEntityRecord: ( ...path: unknown[] ) => Promise< unknown >;
}

const ENTITY = [ 'root', 'globalStyles' ];

// An object with nothing set is not stored.
export function withoutBlanks< T extends object >( values?: T ): T | undefined {
	const kept = Object.entries( values ?? {} ).filter(
		( [ , value ] ) => value || value === 0
	);
	return kept.length ? ( Object.fromEntries( kept ) as T ) : undefined;
}

// Key by key, the second wins.
export const merged = (
	under?: TitleDesign,
	over?: TitleDesign
): TitleDesign => ( {
	titleColors: withoutBlanks( {
		...under?.titleColors,
		...over?.titleColors,
	} ),
	titleTypography: withoutBlanks( {
		...under?.titleTypography,
		...over?.titleTypography,
	} ),
} );

// The id of the site's Global Styles, in a block theme and for a user who may change them.
export function editableStylesId( from: unknown ): number | undefined {
	const site = siteSelectors( from );
	const id = site.getCurrentTheme()?.is_block_theme
		? site.__experimentalGetCurrentGlobalStylesId()
		: undefined;
	return id &&
		site.canUser( 'update', { kind: 'root', name: 'globalStyles', id } )
		? id
		: undefined;
}

const stylesOf = ( from: unknown, id: number ): GlobalStyles =>
	siteSelectors( from ).getEditedEntityRecord< GlobalStyles >(
		...ENTITY,
		id
	) || {};

// What Global Styles hold, without the theme's.
export function savedTitles( from: unknown ): TitleDesign | undefined {
	const id = editableStylesId( from );
	return id ? stylesOf( from, id ).settings?.custom?.pleat : undefined;
}

export function useSiteTitles(): TitleDesign {
	const [ loaded ] = useSettings( 'custom.pleat' ) as [ TitleDesign? ];
	// In WordPress 6.8 the post editor's settings stay as they were when it opened.
	const saved = useSelect( ( from ) => savedTitles( from ), [] );
	return useMemo( () => merged( loaded, saved ), [ loaded, saved ] );
}

// WordPress prints custom settings as they are, so presets are stored as CSS.
const asCss = ( values?: object ): object | undefined =>
	values &&
	Object.fromEntries(
		Object.entries( values ).map( ( [ key, value ] ) => [
			key,
			cssValue( value ) ?? value,
		] )
	);

/**
 * Saves the site's title design at once. Any other change to Global Styles stays unsaved.
 *
 * @param id     From `editableStylesId()`.
 * @param design Nothing to go back to the theme's.
 */
export async function saveSiteTitles(
	id: number,
	design?: TitleDesign
): Promise< void > {
	const pleat = withoutBlanks( {
		titleColors: asCss( design?.titleColors ),
		titleTypography: asCss( design?.titleTypography ),
	} );
	const changed = ( { settings }: GlobalStyles = {} ): object =>
		withoutBlanks( {
			...settings,
			custom: withoutBlanks( { ...settings?.custom, pleat } ),
		} ) ?? {};

	const actions = dispatch( 'core' ) as unknown as SiteActions;
	const stored = siteSelectors( select ).getEntityRecord< GlobalStyles >(
		...ENTITY,
		id
	);
	await actions.saveEntityRecord(
		...ENTITY,
		{ id, settings: changed( stored ) },
		{ throwOnError: true }
	);
	// Unsaved settings would otherwise bring the old design back.
	actions.editEntityRecord(
		...ENTITY,
		id,
		{ settings: changed( stylesOf( select, id ) ) },
		{ undoIgnore: true }
	);
}
