import { RequestUtils } from '@wordpress/e2e-test-utils-playwright';
import { request } from '@playwright/test';

export interface Page {
	id: number;
	link: string;
}

/**
 * The REST API of a local site, as its administrator. `RequestUtils.setup()`
 * will not do: it finds the API through WP_BASE_URL, whatever site it is given.
 */
export async function logIn( url: string ): Promise< RequestUtils > {
	const baseURL = `${ url }/`;
	const context = await request.newContext( { baseURL, timeout: 120_000 } );
	const admin = new RequestUtils( context, {
		baseURL,
		user: { username: 'admin', password: 'password' },
	} );
	const nonce = await admin.login();
	const { cookies } = await context.storageState();
	admin.storageState = { cookies, nonce, rootURL: `${ baseURL }wp-json/` };
	return admin;
}

/** Publishes a page, in place of any that has the same slug. */
export async function publishPage(
	admin: RequestUtils,
	page: { slug: string; title: string; content: string }
): Promise< Page > {
	const [ existing ] = await admin.rest< Page[] >( {
		path: '/wp/v2/pages',
		params: { slug: page.slug },
	} );
	return admin.rest< Page >( {
		method: 'POST',
		path: existing ? `/wp/v2/pages/${ existing.id }` : '/wp/v2/pages',
		data: { ...page, status: 'publish' },
	} );
}

/**
 * Keeps the editor's opening dialogs from covering the canvas. Set in the
 * browser, these could be overwritten by stored preferences that load later.
 */
export function skipEditorWelcome( admin: RequestUtils ): Promise< unknown > {
	return admin.rest( {
		method: 'PUT',
		path: '/wp/v2/users/me',
		data: {
			meta: {
				persisted_preferences: {
					core: { enableChoosePatternModal: false },
					'core/edit-post': { welcomeGuide: false },
					_modified: new Date().toISOString(),
				},
			},
		},
	} );
}
