import fc from 'fast-check';
import { expect, test } from 'vitest';

import { faqSite, post } from '../convert/faq-site';
import { expectSameContent, expectSoundBlocks } from './content';
import {
	asHeadings,
	blockAnswer,
	htmlAnswer,
	htmlTitle,
	items,
	runs,
} from './generate';

const withoutScripts = ( html: string ) =>
	html.replace( /<script.*?<\/script>/g, '' );

test( 'an FAQ plugin’s questions lose and reveal nothing but the scripts that are named', () =>
	fc.assert(
		fc.asyncProperty(
			items( htmlTitle, fc.oneof( htmlAnswer(), blockAnswer ) ),
			async ( list ) => {
				const posts = list.map( ( { title, answer }, index ) =>
					post( index + 1, title, { content: answer } )
				);
				const [ { update, notes } ] = await faqSite( { posts } ).sets();

				const before = asHeadings( list );
				expect( notes.join().includes( 'A script' ) ).toBe(
					before.includes( '<script' )
				);
				expectSameContent( withoutScripts( before ), update.content );
				expectSoundBlocks( update.content );
			}
		),
		runs( 6 )
	) );
