import { test } from 'vitest';

import { accordion, blocks, closed, paragraph } from '../../examples/markup';
import { outline } from './outline';
import { expectPost, pasteInPost } from './steps';

test( 'the HTML itself can be pasted as text, and its scripts are left behind', async () => {
	await pasteInPost( {
		plainText:
			'<details>\n<summary onclick="void 0">Shipping</summary>\n<p onclick="void 0">About Shipping.</p><script>void 0</script>\n</details>',
	} );
	expectPost(
		outline( accordion( { headingLevel: 2 }, closed( 'Shipping' ) ) )
	);
} );

test( 'details with no summary are pasted as their content', async () => {
	await pasteInPost( { HTML: '<details><p>One.</p><p>Two.</p></details>' } );
	expectPost( outline( blocks( paragraph( 'One.' ), paragraph( 'Two.' ) ) ) );
} );
