/**
 * Makes the empty paragraph of an FAQ's panel ask for the answer. The prompt is
 * passed to the Paragraph as its `placeholder`, and is never stored.
 */
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useContext } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';

import { PANEL } from '../../editor/filtering';
import { blockSelectors } from '../../editor/wordpress';
import { SharedDesign } from './shared-design';

interface EditProps {
	clientId: string;
	name: string;
	attributes: Record< string, unknown >;
}

function Paragraph( {
	Edit,
	...props
}: EditProps & { Edit: ComponentType< EditProps > } ): JSX.Element {
	const { attributes, clientId } = props;
	const mayPrompt =
		useContext( SharedDesign ).isFaq &&
		! String( attributes.content ?? '' );
	const isAnswer = useSelect(
		( select ) => {
			if ( ! mayPrompt ) {
				return false;
			}
			const store = blockSelectors( select );
			const parent = store.getBlockRootClientId( clientId );
			return (
				store.getBlockName( parent ) === PANEL &&
				store.getBlockCount( parent ) === 1
			);
		},
		[ clientId, mayPrompt ]
	);
	const placeholder =
		attributes.placeholder ?? __( 'Write the answer…', 'pleat' );

	return (
		<Edit
			{ ...props }
			attributes={
				isAnswer ? { ...attributes, placeholder } : attributes
			}
		/>
	);
}

export const withAnswerPrompt = createHigherOrderComponent(
	( Edit: ComponentType< EditProps > ) =>
		function WithAnswerPrompt( props: EditProps ): JSX.Element {
			return props.name === 'core/paragraph' ? (
				<Paragraph { ...props } Edit={ Edit } />
			) : (
				<Edit { ...props } />
			);
		},
	'withPleatAnswerPrompt'
);
