/**
 * The title design of the whole site. includes/blocks/parts/site-title-design.php has the setting and its rules.
 */
import { useSettings } from '@wordpress/block-editor';
import { dispatch, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';

import { siteSelectors } from '../../editor/wordpress';
import type { TitleDesign } from './attributes';

interface Designs {
	/** From theme.json. */
	theme: TitleDesign;
	/** What was laid over that when the editor opened. */
	site: TitleDesign;
	/** Whether the user has set or reset it. If not, it is the style variation's. */
	isUserSet: boolean;
}

interface SiteSettings {
	pleat_title_design?: TitleDesign | null;
}

interface SiteActions {
	editEntityRecord: ( ...path: unknown[] ) => void;
}

type SelectEditor = (
	store: string
) => { getCurrentPostId: () => number | string | null } | undefined;

const loaded = ( window as { pleatTitleDesign?: Designs } ).pleatTitleDesign;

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
		...withoutBlanks( over?.titleColors ),
	} ),
	titleTypography: withoutBlanks( {
		...under?.titleTypography,
		...withoutBlanks( over?.titleTypography ),
	} ),
} );

// Undefined until they have loaded, and for a user who may not save them.
function editableSettings( select: unknown ): SiteSettings | undefined {
	const site = siteSelectors( select );
	return (
		( site.canUser( 'update', { kind: 'root', name: 'site' } ) &&
			site.getEditedEntityRecord< SiteSettings >( 'root', 'site' ) ) ||
		undefined
	);
}

const editedDesign = ( select: unknown ): TitleDesign | undefined =>
	editableSettings( select )?.pleat_title_design ?? undefined;

export function mayEditSiteTitles( select: unknown ): boolean {
	const editor = ( select as SelectEditor )( 'core/editor' );
	// The widget editors edit no post, and their Update would leave the site's settings unsaved.
	return !! editor?.getCurrentPostId() && !! editableSettings( select );
}

/** The site's design without the theme's, unsaved edits included. */
export const siteTitlesOverTheme = (
	select: unknown
): TitleDesign | undefined => editedDesign( select ) ?? loaded?.site;

/** What an accordion's titles look like where it sets nothing itself. */
export function useSiteTitles(): TitleDesign {
	const edited = useSelect( editedDesign, [] );
	// This follows a style variation while it is tried out.
	const [ globalStyles ] = useSettings( 'custom.pleat' ) as [ TitleDesign? ];

	return useMemo(
		() =>
			edited || loaded?.isUserSet
				? merged( loaded?.theme, edited ?? loaded?.site )
				: merged( globalStyles ),
		[ edited, globalStyles ]
	);
}

/**
 * Changes the site's design, for the editor's Save to store.
 *
 * @param design        Empty to go back to the theme's.
 * @param joinsLastEdit Whether one Undo also takes back the edit before this one.
 */
export function editSiteTitles(
	design: TitleDesign,
	joinsLastEdit = false
): void {
	const edits: SiteSettings = {
		pleat_title_design: withoutBlanks( design ) ?? {},
	};
	( dispatch( 'core' ) as unknown as SiteActions ).editEntityRecord(
		'root',
		'site',
		undefined,
		edits,
		{ isCached: joinsLastEdit }
	);
}
