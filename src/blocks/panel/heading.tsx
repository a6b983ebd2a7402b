import { RichText } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useContext } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';

import { plainText } from '../../editor/text';
import { imageUrlOf } from '../../editor/wordpress';
import type { PanelProps } from './attributes';
import { TitleIcon } from './icon-control';
import { SharedDesign } from './shared-design';
import { SharedMarker } from './shared-marker';
import { withoutLinks } from './without-links';

export interface Folding {
	isFolded: boolean;
	onFold: () => void;
}

const FORMATS = [ 'core/bold', 'core/italic', 'core/code' ];
const TAGS = new Map< unknown, 'div' | `h${ 2 | 3 | 4 | 5 | 6 }` >( [
	[ 0, 'div' ],
	[ 2, 'h2' ],
	[ 4, 'h4' ],
	[ 5, 'h5' ],
	[ 6, 'h6' ],
] );

export const foldLabel = ( isFolded: boolean ): string =>
	isFolded
		? __( 'Unfold panel', 'pleat' )
		: __( 'Fold panel while editing', 'pleat' );

function Thumbnail( { id }: { id: number } ): JSX.Element | null {
	const url = useSelect( ( select ) => imageUrlOf( select, id ), [ id ] );
	return url ? (
		<img className="wp-block-pleat-panel__image" src={ url } alt="" />
	) : null;
}

// The site's markup, but for the trigger: text in a real button cannot be edited.
export function Heading( {
	attributes,
	context,
	setAttributes,
	postTitle,
	isCounted,
	isFolded,
	onFold,
}: PanelProps &
	Folding & { postTitle?: string; isCounted: boolean } ): JSX.Element {
	const Tag = TAGS.get( context[ 'pleat/headingLevel' ] ) ?? 'h3';
	const { isFaq, numbered, titleStyle } = useContext( SharedDesign );
	const sharedMarker = useContext( SharedMarker );
	const title = postTitle ? (
		<span className="wp-block-pleat-panel__title">
			{ plainText( postTitle ) }
		</span>
	) : (
		<RichText
			identifier="title"
			tagName="span"
			className="wp-block-pleat-panel__title"
			aria-label={ __( 'Panel title', 'pleat' ) }
			placeholder={
				isFaq
					? __( 'Write a question…', 'pleat' )
					: __( 'Write a title…', 'pleat' )
			}
			value={ attributes.title as string }
			onChange={ ( html: string ) =>
				setAttributes( { title: withoutLinks( html ) } )
			}
			allowedFormats={ FORMATS }
			{ ...{
				withoutInteractiveFormatting: true,
				disableLineBreaks: true,
			} }
		/>
	);

	return (
		<Tag className="wp-block-pleat-panel__heading">
			<span
				className={ `wp-block-pleat-panel__trigger${ isFolded ? '' : ' is-open' }` }
				style={ titleStyle }
			>
				{ numbered && isCounted && (
					<span
						className="wp-block-pleat-panel__number"
						contentEditable={ false }
					/>
				) }
				{ attributes.iconName && (
					<TitleIcon name={ attributes.iconName } />
				) }
				{ !! attributes.imageId && (
					<Thumbnail id={ attributes.imageId } />
				) }
				{ attributes.badge ? (
					<span className="wp-block-pleat-panel__label">
						{ title }
						<span className="wp-block-pleat-panel__badge">
							{ decodeEntities( attributes.badge ) }
						</span>
					</span>
				) : (
					title
				) }
				{ attributes.openByDefault && (
					<span className="pleat-editor-marker">
						{ __( 'Open by default', 'pleat' ) }
					</span>
				) }
				{ sharedMarker && (
					<span className="pleat-editor-marker is-shared">
						{ sharedMarker }
					</span>
				) }
				{ /* Over the icon, for the pointer. The toolbar has the same for the keyboard. */ }
				<span
					className="pleat-editor-fold"
					aria-hidden
					title={ foldLabel( isFolded ) }
					onMouseDown={ ( event ) => event.preventDefault() }
					onClick={ onFold }
				/>
			</span>
		</Tag>
	);
}
