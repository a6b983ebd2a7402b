import { readFileSync } from 'node:fs';

import { accordion, closed, paragraph, readMore } from '../../examples/markup';
import { expect, test } from '../support/fixtures';

// A language pack where wordpress.org puts one, with the script's file named as the template says.
const INSTALL = `
	$folder = WP_LANG_DIR . '/plugins';
	wp_mkdir_p( $folder );
	file_put_contents( "$folder/pleat-de_DE.l10n.php", '<?php return ' . var_export( array( 'messages' => array( 'Read more' => 'Weiterlesen' ) ), true ) . ';' );
	$messages = array( '' => array( 'domain' => 'messages' ), 'Add panel' => array( 'Abschnitt hinzufügen' ) );
	file_put_contents( "$folder/pleat-de_DE-" . md5( $input ) . '.json', wp_json_encode( array( 'locale_data' => array( 'messages' => $messages ) ) ) );`;
const GERMAN = `add_filter( 'pre_determine_locale', fn() => 'de_DE' );`;

test( 'a language pack translates the editor and the site', async ( {
	editor,
	site,
	visit,
} ) => {
	const template = readFileSync( 'languages/pleat.pot', 'utf8' );
	expect( template ).toContain( 'msgid "Read more"' );
	await site.php(
		INSTALL,
		/^#: (.+)\nmsgid "Add panel"$/m.exec( template )![ 1 ]
	);

	const page = await visit( readMore( {}, paragraph( 'Mehr.' ) ), {
		plugin: GERMAN,
	} );
	await expect(
		page.getByRole( 'button', { name: 'Weiterlesen' } )
	).toBeVisible();

	await site.addPlugin( editor.page.context(), GERMAN );
	await editor.openPost(
		( await site.publish( accordion( {}, closed( 'Versand' ) ) ) ).id
	);
	await editor.select( 'pleat/panel' );
	await expect(
		editor.canvas.getByRole( 'button', { name: 'Abschnitt hinzufügen' } )
	).toBeVisible();
} );
