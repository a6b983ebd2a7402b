/**
 * Opens panels that a person or a script wrote, as the server renders them: any
 * heading first, or a `title` in the comment, and HTML that is in no block.
 */
import { rawHandler } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { RawHTML } from '@wordpress/element';

import { parseHtml } from '../../editor/html';
import metadata from './block.json';

interface Written {
	anchor?: string;
	title?: string;
	html?: string;
}

function migrate(
	{ html = '', ...attributes }: Written,
	innerBlocks: Block[]
): [ Written, Block[] ] {
	const body = parseHtml( html.trim() );

	const first = body.firstChild;
	if ( first instanceof HTMLHeadingElement ) {
		attributes.title = first.innerHTML;
		attributes.anchor ||= first.id || undefined;
		first.remove();
	}

	const loose = body.innerHTML.trim();
	return [
		attributes,
		[ ...( loose ? rawHandler( { HTML: loose } ) : [] ), ...innerBlocks ],
	];
}

export const deprecated = [
	{
		apiVersion: metadata.apiVersion,
		supports: metadata.supports,
		attributes: {
			...metadata.attributes,
			title: { type: 'string' },
			html: { type: 'string', source: 'raw' },
		},
		save: ( { attributes }: { attributes: Written } ): JSX.Element => (
			<RawHTML>{ attributes.html ?? '' }</RawHTML>
		),
		migrate,
	},
];
