/**
 * What converting has to know about the site. includes/admin/screen.php prints it.
 */
interface SiteFacts {
	/** Whether WordPress can hide a block, which it can from 6.9. */
	canHideBlocks: boolean;
	/** The names of the shortcodes that are registered. */
	shortcodes: string[];
	/** What Shortcodes Ultimate puts before its names. */
	ultimatePrefix: string;
	/** Tools > Convert accordions, for those who may use it. */
	toolUrl?: string;
	/** Whether WordPress filters the HTML that this user saves. */
	isFiltered?: boolean;
}

export const site = (): SiteFacts => ( {
	canHideBlocks: false,
	shortcodes: [],
	ultimatePrefix: 'su_',
	...( window as { pleatConvert?: Partial< SiteFacts > } ).pleatConvert,
} );
