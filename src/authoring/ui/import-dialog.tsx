/**
 * Asks for a file, shows what it holds, and adds that once the author agrees.
 */
import {
	Button,
	DropZone,
	Flex,
	FormFileUpload,
	Modal,
	Notice,
	Spinner,
} from '@wordpress/components';
import { createRoot, useRef, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { addImported } from '../add-imported';
import { readFile } from '../tables/files';
import type { Imported } from '../tables/files';
import { Preview } from './preview';
import { showSnackbar } from './snackbar';

interface FileState {
	name?: string;
	imported?: Imported;
	problem?: string;
}

async function tryToRead( file: File ): Promise< FileState > {
	try {
		return { name: file.name, imported: await readFile( file ) };
	} catch ( error ) {
		return {
			name: file.name,
			problem:
				error instanceof Refusal
					? error.message
					: __(
							'The file could not be read. Check your connection, and choose it again.',
							'pleat'
						),
		};
	}
}

function ImportDialog( {
	accordion,
	onClose,
}: {
	accordion?: string;
	onClose: () => void;
} ): JSX.Element {
	const [ { name, imported, problem }, setFileState ] = useState< FileState >(
		{}
	);
	const latestRef = useRef< File >();
	const count = imported?.summaries.length ?? 0;

	async function choose( file?: File ): Promise< void > {
		if ( file ) {
			latestRef.current = file;
			setFileState( { name: file.name } );
			const state = await tryToRead( file );
			// A second file may have been chosen meanwhile.
			if ( latestRef.current === file ) {
				setFileState( state );
			}
		}
	}

	function add(): void {
		if ( addImported( imported!.contents(), accordion ) ) {
			onClose();
			showSnackbar(
				sprintf(
					/* translators: %d: A number of panels. */
					_n(
						'Imported %d panel.',
						'Imported %d panels.',
						count,
						'pleat'
					),
					count
				)
			);
		} else {
			setFileState( {
				name,
				problem: __(
					'An accordion cannot be added here. Select another block first.',
					'pleat'
				),
			} );
		}
	}

	return (
		<Modal
			className="pleat-import"
			title={ __( 'Import questions', 'pleat' ) }
			size="large"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<div className="pleat-import__file">
				<DropZone onFilesDrop={ ( [ file ] ) => choose( file ) } />
				<FormFileUpload
					accept=".csv,.tsv,.tab,.txt,.md,.markdown"
					// Clearing the input lets the author choose the same file
					// after fixing it.
					onClick={ ( { currentTarget } ) =>
						( currentTarget.value = '' )
					}
					onChange={ ( { currentTarget } ) =>
						choose( currentTarget.files?.[ 0 ] )
					}
					render={ ( { openFileDialog } ) => (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ openFileDialog }
						>
							{ name
								? __( 'Choose another file', 'pleat' )
								: __( 'Choose a file', 'pleat' ) }
						</Button>
					) }
				/>
				<bdi>{ name ?? __( 'or drop one here', 'pleat' ) }</bdi>
				{ name && ! imported && ! problem && <Spinner /> }
			</div>

			{ problem && (
				<Notice status="error" isDismissible={ false }>
					{ problem }
				</Notice>
			) }
			{ imported ? (
				<Preview { ...imported } />
			) : (
				<ul className="pleat-import__help">
					<li>
						{ __(
							'CSV or TSV: a row for each panel, with the columns “question” and “answer”. You may add “topics”, “keywords”, “anchor” and “open”.',
							'pleat'
						) }
					</li>
					<li>
						{ __(
							'Markdown or text: each question as a heading, or on a line of its own, with its answer below.',
							'pleat'
						) }
					</li>
				</ul>
			) }

			<Flex justify="flex-end">
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ onClose }
				>
					{ __( 'Cancel', 'pleat' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					disabled={ ! imported }
					accessibleWhenDisabled
					onClick={ add }
				>
					{ imported
						? sprintf(
								/* translators: %d: A number of panels. */
								_n(
									'Add %d panel',
									'Add %d panels',
									count,
									'pleat'
								),
								count
							)
						: __( 'Add panels', 'pleat' ) }
				</Button>
			</Flex>
		</Modal>
	);
}

/** The dialog has a root of its own, since the menu or palette that opens it closes. */
export function openImport( accordion?: string ): void {
	const root = createRoot( document.createElement( 'div' ) );
	// The dialog returns the focus to where it found it, so it waits until the
	// menu has closed.
	window.setTimeout( () =>
		root.render(
			<ImportDialog
				accordion={ accordion }
				onClose={ () => root.unmount() }
			/>
		)
	);
}
