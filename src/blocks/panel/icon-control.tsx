/**
 * The icon before a title, from WordPress's icon registry.
 */
import {
	BaseControl,
	Button,
	Composite,
	Dropdown,
	SearchControl,
	Spinner,
} from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';

import { PickerRow } from '../../editor/picker-row';
import { useBesideSidebar } from '../../editor/settings';
import { siteSelectors } from '../../editor/wordpress';
import type { PanelProps } from './attributes';

interface RegisteredIcon {
	name: string;
	label: string;
	/** SVG that the registry has sanitised. */
	content: string;
}

const COLUMNS = 6;
// A plugin may register thousands. The search reaches the rest.
const MOST_SHOWN = 50 * COLUMNS;

const hasRegistry = ( select: unknown ): boolean =>
	!! siteSelectors( select ).getEntityConfig( 'root', 'icon' );

export const useHasIcons = (): boolean =>
	useSelect( ( select ) => hasRegistry( select ), [] );

// Null until they have been fetched.
const useIcons = (): RegisteredIcon[] | null =>
	useSelect(
		( select ) =>
			hasRegistry( select )
				? siteSelectors( select ).getEntityRecords< RegisteredIcon >(
						'root',
						'icon'
					)
				: null,
		[]
	);

function Drawing( {
	icon,
	className,
}: {
	icon: RegisteredIcon;
	className?: string;
} ): JSX.Element {
	return (
		<span
			className={ className }
			aria-hidden
			contentEditable={ false }
			dangerouslySetInnerHTML={ { __html: icon.content } }
		/>
	);
}

export function TitleIcon( { name }: { name: string } ): JSX.Element | null {
	const icon = useIcons()?.find( ( entry ) => entry.name === name );
	return icon ? (
		<Drawing icon={ icon } className="wp-block-pleat-panel__icon" />
	) : null;
}

function matching( icons: RegisteredIcon[], query: string ): RegisteredIcon[] {
	const words = query.toLowerCase().split( /\s+/ );
	return icons.filter( ( { name, label } ) => {
		// Without the collection, or "co" would find every icon of core's.
		const text = query.includes( '/' )
			? name
			: `${ label } ${ name.split( '/' )[ 1 ] }`.toLowerCase();
		return words.every( ( word ) => text.includes( word ) );
	} );
}

function IconGrid( {
	value,
	onChoose,
}: {
	value?: string;
	onChoose: ( name: string ) => void;
} ): JSX.Element {
	const icons = useIcons();
	const [ query, setQuery ] = useState( '' );
	const found = matching( icons ?? [], query );
	const shown = found.slice( 0, MOST_SHOWN );
	const rows = Array.from(
		{ length: Math.ceil( shown.length / COLUMNS ) },
		( _, row ) => shown.slice( row * COLUMNS, ( row + 1 ) * COLUMNS )
	);

	return (
		<div className="pleat-editor-icons">
			<SearchControl
				__nextHasNoMarginBottom
				label={ __( 'Search icons', 'pleat' ) }
				value={ query }
				onChange={ setQuery }
			/>
			{ ! icons && <Spinner /> }
			{ shown.length > 0 && (
				<Composite
					key={ query }
					role="listbox"
					aria-label={ __( 'Icons', 'pleat' ) }
					focusWrap="horizontal"
					rtl={ document.dir === 'rtl' }
				>
					{ rows.map( ( row ) => (
						<Composite.Row
							key={ row[ 0 ].name }
							role="presentation"
						>
							{ row.map( ( icon ) => (
								<Composite.Item
									key={ icon.name }
									role="option"
									aria-selected={ icon.name === value }
									onClick={ () => onChoose( icon.name ) }
									render={
										<Button
											__next40pxDefaultSize
											label={ icon.label }
											icon={ <Drawing icon={ icon } /> }
										/>
									}
								/>
							) ) }
						</Composite.Row>
					) ) }
				</Composite>
			) }
			<p role="status">
				{ icons && ! found.length && __( 'No icons found.', 'pleat' ) }
				{ found.length > shown.length &&
					__( 'Search to find more.', 'pleat' ) }
			</p>
		</div>
	);
}

export function IconControl( {
	attributes: { iconName },
	setAttributes,
}: PanelProps ): JSX.Element {
	const icon = useIcons()?.find( ( { name } ) => name === iconName );
	const clear = (): void => setAttributes( { iconName: undefined } );

	return (
		<>
			<BaseControl.VisualLabel>
				{ __( 'Icon', 'pleat' ) }
			</BaseControl.VisualLabel>
			<Dropdown
				{ ...useBesideSidebar( 36 ) }
				className="pleat-editor-dropdown"
				renderToggle={ ( { isOpen, onToggle } ) => (
					<PickerRow
						preview={ icon ? <Drawing icon={ icon } /> : plus }
						isOpen={ isOpen }
						onOpen={ onToggle }
						clearLabel={ __( 'Remove icon', 'pleat' ) }
						onClear={ iconName ? clear : undefined }
					>
						{ icon?.label ??
							iconName ??
							__( 'Choose icon', 'pleat' ) }
					</PickerRow>
				) }
				renderContent={ ( { onClose } ) => (
					<IconGrid
						value={ iconName }
						onChoose={ ( name ) => {
							setAttributes( { iconName: name } );
							onClose();
						} }
					/>
				) }
			/>
		</>
	);
}
