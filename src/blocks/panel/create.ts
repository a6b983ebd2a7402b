import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

export const createParagraph = (): Block => createBlock( 'core/paragraph' );

export const createPanel = (): Block =>
	createBlock( 'pleat/panel', {}, [ createParagraph() ] );
