import { BaseControl, CheckboxControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';

import { anchorFor, anchorOf } from '../../editor/anchors';
import { parentsNamed } from '../../editor/parents';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import type { ToggleProps } from './attributes';
import { TARGET_BLOCKS, blockWithAnchor, targetLabel } from './targets';

export function TargetsControl( {
	attributes: { targets = [] },
	setAttributes,
}: ToggleProps ): JSX.Element {
	const registry = useRegistry();
	const store = blockSelectors( registry.select );
	// The tree is a new object after any edit, which is when the list may change.
	useSelect( ( select ) => blockSelectors( select ).getBlocks(), [] );

	const chosen = targets.map( ( anchor ) =>
		blockWithAnchor( store, anchor )
	);
	const remove = ( anchor?: string ): void => {
		const rest = targets.filter( ( target ) => target !== anchor );
		setAttributes( { targets: rest.length ? rest : undefined } );
	};
	const add = ( clientId: string ): void =>
		registry.batch( () => {
			const anchor = anchorFor( store, clientId );
			blockActions( registry.dispatch ).updateBlockAttributes( clientId, {
				anchor,
			} );
			setAttributes( {
				targets: [ ...new Set( [ ...targets, anchor ] ) ],
			} );
		} );

	return (
		<fieldset style={ { display: 'grid', gap: 8 } }>
			<BaseControl.VisualLabel as="legend">
				{ __( 'Targets', 'pleat' ) }
			</BaseControl.VisualLabel>
			{ store.getBlocksByName( TARGET_BLOCKS ).map( ( clientId ) => (
				<div
					key={ clientId }
					style={ {
						paddingInlineStart:
							12 *
							parentsNamed( store, clientId, TARGET_BLOCKS )
								.length,
					} }
				>
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ targetLabel( store.getBlock( clientId )! ) }
						checked={ chosen.includes( clientId ) }
						onChange={ ( on ) =>
							on
								? add( clientId )
								: remove( anchorOf( store, clientId ) )
						}
					/>
				</div>
			) ) }
			{ targets
				.filter( ( _, index ) => ! chosen[ index ] )
				.map( ( anchor ) => (
					<CheckboxControl
						__nextHasNoMarginBottom
						key={ anchor }
						label={
							/* translators: %s: An anchor. */
							sprintf( __( '#%s (not found)', 'pleat' ), anchor )
						}
						checked
						onChange={ () => remove( anchor ) }
					/>
				) ) }
			<p className="components-base-control__help">
				{ __(
					'With none chosen, it acts on the panel, Read More or accordion that it is in.',
					'pleat'
				) }
			</p>
		</fieldset>
	);
}
