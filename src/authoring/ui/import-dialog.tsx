/**
 * Asks for a file, shows what it holds, and adds that once the author agrees.
 */
import {
	Button,
	DropZone,
	FormFileUpload,
	Modal,
	Spinner,
} from '@wordpress/components';
import { useMemo, useRef, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { addImported } from '../add-imported';
import type { CheckedItems } from '../paste/reading';
import { outcomeOf } from '../review';
import { readFile } from '../tables/files';
import type { Format, Imported } from '../tables/files';
import { openDialog } from './dialog';
import { FileFormat } from './file-format';
import { Footer, Message, Review } from './review';
import { showSnackbar } from './snackbar';

interface FileState extends Partial< Imported > {
	file?: File;
	/** This is the part of the format that the author has chosen. */
	chosen?: Partial< Format >;
	problem?: string;
}

async function tryToRead( { file, chosen }: FileState ): Promise< FileState > {
	try {
		return await readFile( file!, chosen );
	} catch ( error ) {
		return {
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
	const [ state, setState ] = useState< FileState >( {} );
	const { file, chosen, format, draft, notes, problem } = state;
	const name = file?.name;
	const latestRef = useRef< FileState >();
	const outcome = useMemo( () => draft && outcomeOf( draft ), [ draft ] );
	const count = outcome?.count ?? 0;

	async function load( request: FileState ): Promise< void > {
		latestRef.current = request;
		setState( request );
		const result = await tryToRead( request );
		// Another file or format may have been chosen meanwhile.
		if ( latestRef.current === request ) {
			setState( { ...request, ...result } );
		}
	}

	const choose = ( picked?: File ): unknown =>
		picked && load( { file: picked } );

	// The format stays in sight even if the file is refused in it, so that the choice can be taken back.
	const changeFormat = ( change: Partial< Format > ): unknown =>
		load( {
			file,
			chosen: { ...chosen, ...change },
			format: { ...format!, ...change },
		} );

	function add( contents: CheckedItems ): void {
		if ( addImported( contents, accordion ) ) {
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
			setState( {
				file,
				problem: __(
					'An accordion cannot be added here. Select another block first.',
					'pleat'
				),
			} );
		}
	}

	return (
		<Modal
			className="pleat-review pleat-import"
			title={ __( 'Import questions', 'pleat' ) }
			size="large"
			focusOnMount="firstContentElement"
			shouldCloseOnClickOutside={ ! draft }
			onRequestClose={ onClose }
		>
			<div className="pleat-import__file">
				<DropZone
					onFilesDrop={ ( [ dropped ] ) => choose( dropped ) }
				/>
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
				{ name && ! draft && ! problem && <Spinner /> }
			</div>

			{ format && (
				<FileFormat format={ format } onChange={ changeFormat } />
			) }
			<Message status="error" text={ problem } />
			{ draft && outcome && (
				<Review
					draft={ draft }
					outcome={ outcome }
					notes={ notes }
					onChange={ ( changed ) =>
						setState( { ...state, draft: changed } )
					}
				/>
			) }
			{ ! format && (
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

			<Footer
				outcome={ outcome }
				label={
					count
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
						: __( 'Add panels', 'pleat' )
				}
				onCancel={ onClose }
				onConfirm={ add }
			/>
		</Modal>
	);
}

export function openImport( accordion?: string ): void {
	openDialog( ( close ) => (
		<ImportDialog accordion={ accordion } onClose={ close } />
	) );
}
