/**
 * Converting has to know these facts about the site. includes/admin/screen.php
 * prints them.
 */
interface SiteFacts {
	/** WordPress can hide a block from version 6.9. */
	canHideBlocks: boolean;
	/** These are the names of the registered shortcodes. */
	shortcodes: string[];
	/** Shortcodes Ultimate puts this before the names of its shortcodes. */
	ultimatePrefix: string;
	/** Only a user who may use Tools > Convert accordions gets its address. */
	toolUrl?: string;
	/** WordPress filters the HTML of a user who lacks `unfiltered_html`. */
	isFiltered?: boolean;
	/** In WordPress 6.8 that filter removes `name` from `<details>`. */
	keepsDetailsName: boolean;
}

export const site = (): SiteFacts => ( {
	canHideBlocks: false,
	keepsDetailsName: true,
	shortcodes: [],
	ultimatePrefix: 'su_',
	...( window as { pleatConvert?: Partial< SiteFacts > } ).pleatConvert,
} );
