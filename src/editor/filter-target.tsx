import { Flex, SelectControl, TextControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { anchorFor, anchorOf } from './anchors';
import {
	ACCORDION,
	PANEL,
	accordionOf,
	accordionWithAnchor,
	canFilter,
	filteredBy,
} from './filtering';
import { SIZING } from './settings';
import type { Setting } from './settings';
import { plainText } from './text';
import type { Title } from './text';
import { blockActions, blockSelectors } from './wordpress';
import type { BlockSelectors } from './wordpress';

const ELSEWHERE = 'elsewhere';

interface FilterTargetProps {
	clientId: string;
	target?: string;
	onChange: ( target: string | undefined ) => void;
	/** What having no target means outside any accordion, if not "None". */
	outsideLabel?: string;
}

const filterTargetLabel = (): string => __( 'Accordion to filter', 'pleat' );

function nameOf(
	store: BlockSelectors,
	accordion: string,
	index: number
): string {
	const panel = store
		.getBlockOrder( accordion )
		.find( ( id ) => store.getBlockName( id ) === PANEL );
	return sprintf(
		/* translators: 1: An accordion's place in the post. 2: Its first title, or its anchor. */
		__( 'Accordion %1$d: %2$s', 'pleat' ),
		index + 1,
		plainText(
			store.getBlockAttributes< { title?: Title } >( panel ?? '' )?.title
		) ||
			( anchorOf( store, accordion ) ?? '…' )
	);
}

// Picks an accordion of this post, giving it an anchor, or takes the anchor of one elsewhere.
function FilterTarget( {
	clientId,
	target,
	onChange,
	outsideLabel,
}: FilterTargetProps ): JSX.Element {
	const registry = useRegistry();
	const store = blockSelectors( registry.select );
	const [ isTyping, setTyping ] = useState( false );
	const accordions = useSelect(
		( select ) => blockSelectors( select ).getBlocksByName( ACCORDION ),
		[]
	);
	const found = target
		? ( accordionWithAnchor( store, target ) ?? ELSEWHERE )
		: '';
	const chosen = isTyping ? ELSEWHERE : found;

	const untargeted =
		( ! accordionOf( store, clientId ) && outsideLabel ) ||
		__( 'None', 'pleat' );

	const choose = ( id: string ): void => {
		setTyping( id === ELSEWHERE );
		if ( id !== ELSEWHERE ) {
			const anchor = id ? anchorFor( store, id ) : undefined;
			registry.batch( () => {
				if ( anchor ) {
					blockActions( registry.dispatch ).updateBlockAttributes(
						id,
						{ anchor }
					);
				}
				onChange( anchor );
			} );
		}
	};

	return (
		<Flex direction="column" gap={ 4 }>
			<SelectControl
				{ ...SIZING }
				label={ filterTargetLabel() }
				value={ chosen }
				onChange={ choose }
				options={ [
					{
						value: '',
						label: filteredBy( store, clientId ).filters
							? __( 'The one it is in', 'pleat' )
							: untargeted,
					},
					...accordions.map( ( id, index ) => ( {
						value: id,
						label: nameOf( store, id, index ),
						disabled: ! canFilter( store, clientId, id ),
					} ) ),
					{
						value: ELSEWHERE,
						label: __( 'One elsewhere on the page', 'pleat' ),
					},
				] }
			/>
			{ chosen === ELSEWHERE && (
				<TextControl
					{ ...SIZING }
					label={ __( 'Its HTML anchor', 'pleat' ) }
					help={ __(
						'For an accordion outside what you are editing, such as in a template.',
						'pleat'
					) }
					value={ target ?? '' }
					onChange={ ( anchor ) => {
						setTyping( true );
						onChange( anchor || undefined );
					} }
				/>
			) }
		</Flex>
	);
}

export const filterTargetSetting = (
	props: FilterTargetProps
): Setting< { target?: string } > => ( {
	name: 'target',
	label: filterTargetLabel(),
	common: true,
	control: <FilterTarget { ...props } />,
} );
