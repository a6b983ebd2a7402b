import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

export const createParagraph = ( content?: string ): Block =>
	createBlock( 'core/paragraph', { content } );

export const createPanel = (): Block =>
	createBlock( 'pleat/panel', {}, [ createParagraph() ] );
