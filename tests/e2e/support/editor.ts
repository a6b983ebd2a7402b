import type { Page } from '@playwright/test';
import { Editor } from '@wordpress/e2e-test-utils-playwright';

/** The block editor, with the few steps that most tests take. */
export class BlockEditor extends Editor {
	/** The post that tests share, so that the editor loads once for each worker. */
	private sharedUrl?: string;

	constructor( page: Page ) {
		super( { page } );
	}

	async goTo( path: string ) {
		this.sharedUrl = undefined;
		await this.page.goto( path );
		await this.page.waitForFunction( () =>
			window.wp?.data?.select( 'core/editor' )?.getCurrentPostId()
		);
		await this.page.evaluate( () => {
			const { set } = window.wp.data.dispatch( 'core/preferences' );
			set( 'core/edit-post', 'welcomeGuide', false );
			set( 'core/edit-site', 'welcomeGuide', false );
			set( 'core', 'enableChoosePatternModal', false );
			window.wp.data
				.dispatch( 'core/editor' )
				.lockPostAutosaving( 'tests' );
		} );
		await this.canvas
			.locator( '.is-root-container' )
			.first()
			.waitFor( { state: 'attached' } );
	}

	openPost( id: number ) {
		return this.goTo( `wp-admin/post.php?post=${ id }&action=edit` );
	}

	/** Starts from this markup, in the editor that is already loaded if it can. */
	async write( markup = '' ) {
		if ( this.sharedUrl !== this.page.url() ) {
			await this.goTo( 'wp-admin/post-new.php' );
			this.sharedUrl = this.page.url();
		}
		await this.page.evaluate( ( content ) => {
			const { dispatch, select } = window.wp.data;
			for ( const { id } of select( 'core/notices' ).getNotices() ) {
				dispatch( 'core/notices' ).removeNotice( id );
			}
			dispatch( 'core/editor' ).setIsListViewOpened( false );
			dispatch( 'core/editor' ).setIsInserterOpened( false );
			dispatch( 'core/block-editor' ).stopTyping();
			dispatch( 'core/block-editor' ).clearSelectedBlock();
			dispatch( 'core/block-editor' ).resetBlocks(
				window.wp.blocks.parse( content )
			);
		}, markup );
	}

	/** Makes the next test load the editor again. */
	discard() {
		this.sharedUrl = undefined;
	}

	/** Selects the nth block of a kind and shows its settings. */
	async select( name: string, nth = 0 ) {
		await this.page.evaluate(
			( [ blockName, index ] ) => {
				const { dispatch, select } = window.wp.data;
				const clientId =
					select( 'core/block-editor' ).getBlocksByName( blockName )[
						index
					];
				// With the focus, a slow editor may hand the selection on to the first title.
				dispatch( 'core/block-editor' ).selectBlock(
					clientId,
					blockName === 'pleat/accordion' ? null : 0
				);
				dispatch( 'core/edit-post' ).openGeneralSidebar(
					'edit-post/block'
				);
			},
			[ name, nth ] as const
		);
	}

	get sidebar() {
		return this.page.getByRole( 'region', { name: 'Editor settings' } );
	}

	/** Shows a setting that waits in a tools panel's menu. */
	async showSetting( panel: string, label: string ) {
		await this.sidebar
			.getByRole( 'button', { name: `${ panel } options` } )
			.click();
		await this.page
			.getByRole( 'menuitemcheckbox', {
				name: `Show ${ label }`,
				exact: true,
			} )
			.click();
		await this.page.keyboard.press( 'Escape' );
	}

	attributes( name: string, nth = 0 ) {
		return this.page.evaluate(
			( [ blockName, index ] ) => {
				const store = window.wp.data.select( 'core/block-editor' );
				return JSON.parse(
					JSON.stringify(
						store.getBlockAttributes(
							store.getBlocksByName( blockName )[ index ]
						)
					)
				);
			},
			[ name, nth ] as const
		);
	}

	/** The names of the blocks that are invalid or unknown. */
	invalidBlocks(): Promise< string[] > {
		return this.page.evaluate( () => {
			const store = window.wp.data.select( 'core/block-editor' );
			return store
				.getClientIdsWithDescendants()
				.filter(
					( id ) =>
						! store.isBlockValid( id ) ||
						store.getBlockName( id ) === 'core/missing'
				)
				.map( store.getBlockName );
		} );
	}

	isDirty(): Promise< boolean > {
		return this.page.evaluate( () =>
			window.wp.data.select( 'core/editor' ).isEditedPostDirty()
		);
	}

	/** Publishes the post and returns its address. */
	async save(): Promise< string > {
		this.discard();
		return this.page.evaluate( async () => {
			const { dispatch, select } = window.wp.data;
			dispatch( 'core/editor' ).editPost( { status: 'publish' } );
			await dispatch( 'core/editor' ).savePost();
			return select( 'core/editor' ).getPermalink();
		} );
	}
}
