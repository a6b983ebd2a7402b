/**
 * What the editor code takes from WordPress that is experimental or has no
 * published types. Everything else is imported where it is used.
 */
import * as blockEditor from '@wordpress/block-editor';
import type { Block } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import type { ComponentType } from 'react';

export {
	__experimentalToolsPanel as ToolsPanel,
	__experimentalToolsPanelItem as ToolsPanelItem,
} from '@wordpress/components';

type Control< Value > = ComponentType< {
	value: Value;
	onChange: ( value: Value ) => void;
	[ prop: string ]: unknown;
} >;

// The parts of core's Typography panel, and its link picker.
export const {
	__experimentalFontAppearanceControl: FontAppearanceControl,
	__experimentalFontFamilyControl: FontFamilyControl,
	__experimentalLetterSpacingControl: LetterSpacingControl,
	__experimentalTextTransformControl: TextTransformControl,
	LineHeightControl,
	LinkControl,
	getTypographyClassesAndStyles,
} = blockEditor as unknown as {
	__experimentalFontAppearanceControl: Control< {
		fontStyle?: string;
		fontWeight?: string;
	} >;
	__experimentalFontFamilyControl: Control< string | undefined >;
	__experimentalLetterSpacingControl: Control< string | undefined >;
	__experimentalTextTransformControl: Control< string | undefined >;
	LineHeightControl: Control< string | undefined >;
	LinkControl: Control< { url?: string; title?: string } | undefined >;
	getTypographyClassesAndStyles: (
		attributes: object,
		settings: object
	) => { style: { fontSize?: string } };
};

export interface BlockSelectors {
	canInsertBlockType: ( name: string, rootClientId?: string ) => boolean;
	canMoveBlocks: ( clientIds: string[] ) => boolean;
	canRemoveBlock: ( clientId: string ) => boolean;
	getBlock: ( clientId: string ) => Block | null;
	getBlockAttributes: < T = Record< string, unknown > >(
		clientId: string
	) => T | null;
	getBlockCount: ( rootClientId?: string ) => number;
	getBlockEditingMode: ( clientId: string ) => string;
	getBlockIndex: ( clientId: string ) => number;
	getBlockName: ( clientId: string ) => string | null;
	getBlockOrder: ( rootClientId?: string ) => string[];
	getBlockParents: ( clientId: string ) => string[];
	getBlockParentsByBlockName: (
		clientId: string,
		name: string | string[]
	) => string[];
	getBlockRootClientId: ( clientId: string ) => string;
	getBlocks: ( rootClientId?: string ) => Block[];
	getBlocksByName: ( name: string | string[] ) => string[];
	getClientIdsOfDescendants: ( clientIds: string[] ) => string[];
	getClientIdsWithDescendants: () => string[];
	getNextBlockClientId: ( clientId: string ) => string | null;
	getPreviousBlockClientId: ( clientId: string ) => string | null;
	getSelectedBlockClientId: () => string | null;
	getSelectedBlockClientIds: () => string[];
	getSettings: () => { isPreviewMode?: boolean };
	getSelectionStart: () => { clientId?: string; offset?: number };
	getSelectionEnd: () => { offset?: number };
	hasSelectedInnerBlock: ( clientId: string, deep?: boolean ) => boolean;
	isLastBlockChangePersistent: () => boolean;
	wasBlockJustInserted: ( clientId: string ) => boolean;
}

export interface BlockActions {
	insertBlock: (
		block: Block,
		index?: number,
		rootClientId?: string,
		select?: boolean
	) => void;
	insertBlocks: (
		blocks: Block[],
		index: number,
		root: string,
		select?: boolean
	) => void;
	clearSelectedBlock: () => void;
	removeBlocks: ( clientIds: string[], selectPrevious?: boolean ) => void;
	removeBlock: ( clientId: string, selectPrevious?: boolean ) => void;
	replaceBlocks: ( clientIds: string | string[], blocks: Block[] ) => void;
	replaceInnerBlocks: ( root: string, blocks: Block[] ) => void;
	selectBlock: ( clientId: string, caret?: 0 | -1 | null ) => void;
	selectionChange: (
		clientId: string,
		attribute: string,
		start: number,
		end: number
	) => void;
	updateBlockAttributes: (
		clientId: string,
		attributes: Record< string, unknown >
	) => void;
}

export const BLOCK_EDITOR = 'core/block-editor';

// Each takes a registry's `select` or `dispatch`: a pattern or a preview has its own.
export const blockSelectors = ( from: unknown = select ): BlockSelectors =>
	( from as ( store: string ) => BlockSelectors )( BLOCK_EDITOR );

export const blockActions = ( from: unknown = dispatch ): BlockActions =>
	( from as ( store: string ) => BlockActions )( BLOCK_EDITOR );

// Whether blocks are only being shown, as in the inserter.
export const isPreview = ( from: unknown ): boolean =>
	!! blockSelectors( from ).getSettings().isPreviewMode;

// The widgets screen has no post.
export const currentPermalink = (): string | undefined => {
	const editor = select( 'core/editor' ) as unknown as
		{ getPermalink: () => string | null } | undefined;
	return editor?.getPermalink() ?? undefined;
};

// A template's id is a name, and the widgets screen has none.
export const currentPostId = (): number | undefined => {
	const editor = select( 'core/editor' ) as unknown as
		{ getCurrentPostId: () => unknown } | undefined;
	return Number( editor?.getCurrentPostId() ) || undefined;
};

interface EditorSelectors {
	getCurrentPost: () => {
		id?: number;
		slug?: string;
		status?: string;
		content?: string;
		password?: string;
	};
	getCurrentPostType: () => string | null;
	getEditedPostAttribute: ( name: string ) => unknown;
	getEditedPostContent: () => string;
	isEditorPanelOpened: ( name: string ) => boolean;
}

/** Returns the post editor's selectors while it has a pattern open by itself. */
export function patternEditor( from: unknown ): EditorSelectors | undefined {
	const editor = ( from as ( store: string ) => EditorSelectors | undefined )(
		'core/editor'
	);
	return editor?.getCurrentPostType() === 'wp_block' ? editor : undefined;
}

interface Post {
	title?: { rendered: string };
	source_url?: string;
	media_details?: {
		sizes?: Record< string, { source_url: string } | undefined >;
	};
	/** Each taxonomy's term ids. */
	[ field: string ]: unknown;
}

interface Taxonomy {
	slug: string;
	name: string;
	rest_base: string;
	types: string[];
	visibility?: { publicly_queryable: boolean };
}

interface SiteSelectors {
	canUser: ( action: string, resource: object ) => boolean | undefined;
	getEditedEntityRecord: < T >( ...path: unknown[] ) => T | false;
	getEntityConfig: ( kind: string, name: string ) => object | undefined;
	getEntityRecord: < T >( ...path: unknown[] ) => T | undefined;
	getEntityRecords: < T >( ...path: unknown[] ) => T[] | null;
	getTaxonomies: ( query: object ) => Taxonomy[] | null;
	getTaxonomy: ( name: string, query: object ) => Taxonomy | undefined;
	hasFinishedResolution: ( selector: string, args: unknown[] ) => boolean;
}

// What the REST API knows. Each record is fetched on first use.
export const siteSelectors = ( from: unknown ): SiteSelectors =>
	( from as ( store: string ) => SiteSelectors )( 'core' );

/** Whether visitors get a pattern. It is undefined until the pattern has loaded. */
export function isPatternPublished(
	from: unknown,
	id: unknown
): boolean | undefined {
	const pattern = siteSelectors( from ).getEntityRecord< {
		status: string;
		password?: string;
	} >( 'postType', 'wp_block', id );
	return pattern && pattern.status === 'publish' && ! pattern.password;
}

// It has at least the fields that any visitor may read.
export function postOf(
	from: unknown,
	type: string,
	id: number
): Post | undefined {
	const site = siteSelectors( from );
	const path = [ 'postType', type, id ];
	// A Query Loop has fetched its posts in one request, which saves one for each.
	const fetched = site.hasFinishedResolution( 'getEntityRecord', path )
		? site.getEntityRecord< Post >( ...path )
		: undefined;
	return fetched ?? site.getEntityRecord( ...path, { context: 'view' } );
}

export function imageUrlOf(
	from: unknown,
	id: number | undefined,
	size: 'thumbnail' | 'medium' = 'thumbnail'
): string | undefined {
	const image = id ? postOf( from, 'attachment', id ) : undefined;
	return (
		image?.media_details?.sizes?.[ size ]?.source_url ?? image?.source_url
	);
}
