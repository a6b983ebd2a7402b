import { writeFileSync } from 'node:fs';
import path from 'node:path';

import { demoContent } from '../tests/examples';
import { root } from './lib/paths';

export const BLUEPRINT = 'blueprint.json';

const DEMO_FILE = '/tmp/pleat-demo.html';

const PUBLISH = `<?php
require '/wordpress/wp-load.php';
wp_set_current_user( 1 );
$page = wp_insert_post( wp_slash( array(
	'post_type'    => 'page',
	'post_status'  => 'publish',
	'post_title'   => 'Pleat demo',
	'post_content' => file_get_contents( '${ DEMO_FILE }' ),
) ) );
update_option( 'show_on_front', 'page' );
update_option( 'page_on_front', $page );`;

/** Writes a Playground blueprint that installs the pleat.zip beside it and opens the demo page. */
export async function main(): Promise< number > {
	const blueprint = {
		$schema: 'https://playground.wordpress.net/blueprint-schema.json',
		landingPage: '/',
		login: true,
		steps: [
			{
				step: 'installPlugin',
				pluginData: { resource: 'bundled', path: '/pleat.zip' },
			},
			{ step: 'writeFile', path: DEMO_FILE, data: demoContent },
			{ step: 'runPHP', code: PUBLISH },
		],
	};
	writeFileSync(
		path.join( root, BLUEPRINT ),
		JSON.stringify( blueprint, null, '\t' ) + '\n'
	);
	return 0;
}
