/**
 * The sidebar of a pattern that holds panels: its shortcode, and “Show on”.
 */
import { Button, Flex, FlexBlock, TextControl } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { dispatch, select, useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType, ReactNode } from 'react';

import { patternEditor } from '../../editor/wordpress';
import { Message } from '../ui/review';
import { showSnackbar } from '../ui/snackbar';
import { ruleIn } from './rule';
import { ShowOn } from './show-on';
import { facts } from './site';

type DocumentPanel = ComponentType< {
	name: string;
	title: string;
	children: ReactNode;
} >;

// Importing it would make the script need the post editor's, which the widgets screen must not load.
const documentPanel = (): DocumentPanel | undefined =>
	(
		window as {
			wp?: { editor?: { PluginDocumentSettingPanel: DocumentPanel } };
		}
	 ).wp?.editor?.PluginDocumentSettingPanel;

const editorActions = (): {
	editPost: ( edits: object ) => void;
	toggleEditorPanelOpened: ( name: string ) => void;
} => dispatch( 'core/editor' ) as unknown as ReturnType< typeof editorActions >;

// A draft has no slug yet, a number would be read as an id, and other scripts are stored encoded.
export const shortcodeOf = ( id?: number, slug = '' ): string =>
	`[pleat_accordion pattern="${ /^[a-z][\w-]*$/.test( slug ) ? slug : id }"]`;

function Shortcode( { text }: { text: string } ): JSX.Element {
	const ref = useCopyToClipboard< HTMLButtonElement >( text, () =>
		showSnackbar( __( 'Shortcode copied.', 'pleat' ) )
	);
	return (
		<Flex align="flex-end">
			<FlexBlock>
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					readOnly
					dir="ltr"
					label={ __( 'Shortcode', 'pleat' ) }
					value={ text }
					onChange={ () => {} }
					onFocus={ ( { target } ) => target.select() }
				/>
			</FlexBlock>
			<Button __next40pxDefaultSize ref={ ref } variant="secondary">
				{ __( 'Copy', 'pleat' ) }
			</Button>
		</Flex>
	);
}

export function Sidebar(): JSX.Element | null {
	const { shortcode, isPublished, meta } = useSelect( ( from ) => {
		const editor = patternEditor( from );
		const { id, slug, status, password } = editor?.getCurrentPost() ?? {};
		return {
			shortcode: shortcodeOf( id, status === 'publish' ? slug : '' ),
			isPublished: status === 'publish' && ! password,
			meta: editor?.getEditedPostAttribute( 'meta' ),
		};
	}, [] );
	const rule = useMemo( () => ruleIn( meta ), [ meta ] );

	// A plugin's panel starts closed, where few would look for the shortcode.
	useEffect( () => {
		const name = 'pleat-sharing/questions';
		if ( patternEditor( select )?.isEditorPanelOpened( name ) === false ) {
			editorActions().toggleEditorPanelOpened( name );
		}
	}, [] );

	const Panel = documentPanel();
	return Panel ? (
		<Panel name="questions" title={ __( 'Shared questions', 'pleat' ) }>
			<div className="pleat-sharing">
				{ ! isPublished && (
					<Message
						status="warning"
						text={ __(
							'Visitors see these questions only once the pattern is published, with no password.',
							'pleat'
						) }
					/>
				) }
				<Shortcode text={ shortcode } />
				{ facts().canSetRules && (
					<ShowOn
						rule={ rule }
						onChange={ ( changes ) =>
							editorActions().editPost( {
								meta: {
									pleat_show_on: { ...rule, ...changes },
								},
							} )
						}
					/>
				) }
			</div>
		</Panel>
	) : null;
}
