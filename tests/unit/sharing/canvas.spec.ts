/**
 * What the canvas shows and says about shared questions.
 */
import { resolveSelect, select } from '@wordpress/data';
import { createElement, createRoot } from '@wordpress/element';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';

import { SharedQuestionsBlock } from '../../../src/authoring/sharing/pattern-block';
import { ChoiceHints } from '../../../src/editor/choice/hints';
import { useChoice } from '../../../src/editor/choice/use-choice';
import { accordion, block, closed, paragraph } from '../../examples/markup';
import { idOf } from '../authoring/steps';
import { step, write } from '../support/editor';
import { addPattern, startSite } from './site';

beforeEach( startSite );

async function draw( component, props = {} ) {
	const element = document.createElement( 'div' );
	const root = createRoot( element );
	onTestFinished( () => step( () => root.unmount() ) );
	await step( () => root.render( createElement( component, props ) ) );
	return element;
}

test( 'an author sees the shared questions that only others may edit', async () => {
	const refs = [
		addPattern( paragraph( 'No panel' ), { isReadOnly: true } ),
		addPattern( closed( 'A' ), { isReadOnly: true, password: 'secret' } ),
		addPattern( closed( 'A' ), { isReadOnly: true } ),
	];
	const path = ( ref ) => [ 'postType', 'wp_block', ref ];
	for ( const ref of refs ) {
		await expect(
			resolveSelect( 'core' ).getEntityRecord( ...path( ref ) )
		).rejects.toThrow();
		await draw( SharedQuestionsBlock, {
			attributes: { ref },
			clientId: 'pattern',
		} );
	}
	await vi.waitFor( () =>
		expect(
			refs.map(
				( ref ) => !! select( 'core' ).getEntityRecord( ...path( ref ) )
			)
		).toEqual( [ false, false, true ] )
	);
} );

test( 'a topic filter does not ask for topics that related questions may bring', async () => {
	await write(
		accordion(
			{},
			block( 'pleat/radio-group' ),
			block( 'pleat/related-questions' )
		)
	);
	const hints = await draw( function Hints() {
		const choice = useChoice( {
			clientId: idOf( 'pleat/radio-group' ),
			attributes: {},
		} );
		return createElement( ChoiceHints, { choice, isActive: true } );
	} );
	expect( hints.textContent ).toBe(
		'Visitors also get the topics of the related questions.'
	);
} );
