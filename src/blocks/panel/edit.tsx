import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { useRegistry, useSelect } from '@wordpress/data';
import { useContext, useLayoutEffect } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import type { CSSProperties } from 'react';

import { WIDE_LAYOUT } from '../../editor/alignments';
import { blockGap, responsiveProperties } from '../../editor/css';
import { setFolded, useIsFolded } from '../../editor/folding';
import { Hint } from '../../editor/hint';
import { useReportLoopPost } from '../../editor/loop-posts';
import { plainText } from '../../editor/text';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import type { PanelProps } from './attributes';
import { Bare } from './bare';
import { Controls } from './controls';
import { Heading } from './heading';
import { TitleLink } from './link';
import { usePostTitle } from './post-title';
import { NO_ACCORDION, SharedDesign } from './shared-design';
import { hasNoContent } from './typing';
import { useTyping } from './use-typing';

function Panel( {
	accordionStyle,
	...props
}: PanelProps & { accordionStyle?: CSSProperties } ): JSX.Element {
	const { attributes, clientId, context, isSelected } = props;
	const registry = useRegistry();
	const { ownIcons } = useContext( SharedDesign );
	const postTitle = usePostTitle( props );
	useReportLoopPost( clientId, context );
	const isUntitled = ! postTitle && ! plainText( attributes.title );
	const { hasSelectionInside, isBlank } = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			return {
				hasSelectionInside: store.hasSelectedInnerBlock(
					clientId,
					true
				),
				isBlank:
					isUntitled && hasNoContent( store.getBlocks( clientId ) ),
			};
		},
		[ clientId, isUntitled ]
	);

	// The caret unfolds a panel at once, since hidden text cannot take the focus.
	const isFolded = useIsFolded( clientId ) && ! hasSelectionInside;
	useLayoutEffect( () => {
		if ( hasSelectionInside ) {
			setFolded( [ clientId ], false );
		}
	}, [ clientId, hasSelectionInside ] );
	const toggleFold = (): void => {
		blockActions( registry.dispatch ).selectBlock( clientId, null );
		setFolded( [ clientId ], ! isFolded );
	};

	const isActive = isSelected || hasSelectionInside;
	const blockProps = useBlockProps( {
		ref: useTyping( clientId, isActive ),
		className: accordionStyle && 'pleat-editor-bare-panel',
		style: {
			...accordionStyle,
			'--pleat-content-gap': blockGap( attributes ),
			...responsiveProperties( attributes ),
		} as CSSProperties,
	} );
	const bodyProps = useInnerBlocksProps(
		{ className: 'wp-block-pleat-panel__body is-layout-flow' },
		{ layout: WIDE_LAYOUT } as Parameters< typeof useInnerBlocksProps >[ 1 ]
	);

	return (
		<div
			{ ...blockProps }
			data-state={ isFolded ? 'closed' : 'open' }
			data-disabled={
				attributes.disabled || context[ 'pleat/disabled' ]
					? ''
					: undefined
			}
			data-icon={ context[ 'pleat/icon' ] }
			data-own-icons={ ownIcons }
			data-icon-position={ context[ 'pleat/iconPosition' ] }
			data-orientation={ context[ 'pleat/orientation' ] }
		>
			{ isSelected && (
				<Controls
					{ ...props }
					isFolded={ isFolded }
					onFold={ toggleFold }
				/>
			) }
			<Heading
				{ ...props }
				postTitle={ postTitle }
				isCounted={ ! isUntitled || isActive }
				isFolded={ isFolded }
				onFold={ toggleFold }
			/>
			{ attributes.subtitle && (
				<p className="wp-block-pleat-panel__subtitle">
					{ decodeEntities( attributes.subtitle ) }
				</p>
			) }
			<TitleLink { ...props } />
			<div className="wp-block-pleat-panel__content">
				{ isUntitled && ! isBlank && (
					<Hint>
						{ __(
							'This panel has no title, so visitors will always see its content.',
							'pleat'
						) }
					</Hint>
				) }
				<div { ...bodyProps } />
			</div>
		</div>
	);
}

export function Edit( props: PanelProps ): JSX.Element {
	return useContext( SharedDesign ) === NO_ACCORDION ? (
		<Bare clientId={ props.clientId }>
			{ ( style ) => <Panel { ...props } accordionStyle={ style } /> }
		</Bare>
	) : (
		<Panel { ...props } />
	);
}
