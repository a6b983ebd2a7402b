import { lstatSync } from 'node:fs';
import path from 'node:path';

import { request } from '@playwright/test';
import type { APIRequestContext, FullConfig } from '@playwright/test';
import { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

import { zipFolder } from '../../../tools/lib/archive';
import { skipEditorWelcome } from '../../../tools/site/publish';
import { HELPER, helperDir } from '../../../tools/site/test-site';

function isHelperLinked(): boolean {
	const site = process.env.PLEAT_SITE_DIR;
	return Boolean(
		site &&
		lstatSync( path.join( site, 'wp-content/plugins', HELPER ), {
			throwIfNoEntry: false,
		} )?.isSymbolicLink()
	);
}

/** The REST API installs from wordpress.org only, so this uses wp-admin's form. */
async function uploadHelper( admin: APIRequestContext ): Promise< void > {
	const form = await admin.get( 'wp-admin/plugin-install.php?tab=upload' );
	const nonce = /name="_wpnonce" value="(\w+)"/.exec( await form.text() );
	const response = await admin.post(
		'wp-admin/update.php?action=upload-plugin&overwrite=update-plugin',
		{
			multipart: {
				_wpnonce: nonce?.[ 1 ] ?? '',
				pluginzip: {
					name: `${ HELPER }.zip`,
					mimeType: 'application/zip',
					buffer: zipFolder( helperDir ),
				},
			},
		}
	);
	if (
		! /Plugin (installed|updated) successfully/.test(
			await response.text()
		)
	) {
		throw new Error(
			`Could not upload ${ HELPER }. The site must be in English and let its administrator install plugins.`
		);
	}
}

/** Logs in for all workers and activates the helper plugin. */
export default async function globalSetup(
	config: FullConfig
): Promise< void > {
	const baseURL = config.projects[ 0 ]?.use.baseURL;
	if ( ! baseURL ) {
		throw new Error(
			'There is no site to test. Run `npm test`, or set WP_BASE_URL.'
		);
	}

	const context = await request.newContext( { baseURL, timeout: 120_000 } );
	const admin = new RequestUtils( context, {
		storageStatePath: process.env.STORAGE_STATE_PATH,
	} );
	await admin.setupRest();
	await skipEditorWelcome( admin );

	if ( ! isHelperLinked() ) {
		await uploadHelper( context );
	}
	await admin.rest( {
		method: 'PUT',
		path: `/wp/v2/plugins/${ HELPER }/${ HELPER }`,
		data: { status: 'active' },
	} );
	await context.dispose();
}
