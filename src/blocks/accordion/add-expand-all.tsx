import { createBlock } from '@wordpress/blocks';
import { ToolbarButton } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { blockActions } from '../../editor/wordpress';
import { expandAll } from '../toggle/attributes';
import { singleModeMessage } from '../toggle/targets';
import type { AccordionProps } from './attributes';

export function AddExpandAll( {
	attributes,
	clientId,
}: AccordionProps ): JSX.Element {
	const registry = useRegistry();
	const isSingle = attributes.mode === 'single';

	return (
		<ToolbarButton
			disabled={ isSingle }
			showTooltip={ isSingle }
			label={
				isSingle
					? `${ __( 'Add “Expand all”', 'pleat' ) }: ${ singleModeMessage() }`
					: undefined
			}
			onClick={ () =>
				blockActions( registry.dispatch ).insertBlock(
					createBlock( 'pleat/toggle', expandAll() ),
					0,
					clientId
				)
			}
		>
			{ __( 'Add “Expand all”', 'pleat' ) }
		</ToolbarButton>
	);
}
