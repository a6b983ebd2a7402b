import { __ } from '@wordpress/i18n';

import type { Setting } from '../../editor/settings';
import type { SearchAttributes } from './attributes';

// The option `pleat_site_search`, from includes/integrations/editor.php.
const isSiteSearchOn = (): boolean =>
	!! ( window as { pleatSiteSearch?: boolean } ).pleatSiteSearch;

export const searchesSite = ( { scope }: SearchAttributes ): boolean =>
	scope === 'site' && isSiteSearchOn();

export function scopeSetting( {
	scope,
}: SearchAttributes ): Setting< SearchAttributes > {
	const help = isSiteSearchOn()
		? __(
				'Links to answers on other pages follow this page’s results.',
				'pleat'
			)
		: __(
				'Only this page is searched until an administrator turns on the site’s search, under Tools > Questions.',
				'pleat'
			);
	return {
		name: 'scope',
		label: __( 'Search in', 'pleat' ),
		common: true,
		options: {
			page: __( 'This page', 'pleat' ),
			site: __( 'The whole site', 'pleat' ),
		},
		help: scope === 'site' ? help : undefined,
	};
}
