/**
 * Saves findings, each after the new patterns that it shows.
 */
import type { Pattern } from '../faq-plugins/patterns';
import { change, savePattern } from './api';
import type { Update } from './api';
import type { Finding } from './finding';

/** Returns the function for one batch, in which each pattern is sent once. */
export function createSaver(): ( finding: Finding ) => Promise< unknown > {
	const ids = new Map< Pattern, number >();

	async function withIds(
		content: string,
		needs: Pattern[]
	): Promise< string > {
		for ( const pattern of needs ) {
			const id = await idOf( pattern );
			content = content.replaceAll(
				`${ pattern.placeholder }`,
				`${ id }`
			);
		}
		return content;
	}

	async function idOf( pattern: Pattern ): Promise< number > {
		const id =
			ids.get( pattern ) ??
			( await savePattern(
				pattern.set,
				await withIds( pattern.content, pattern.needs )
			) );
		ids.set( pattern, id );
		return id;
	}

	return async ( finding ) => {
		if ( finding.pattern ) {
			return idOf( finding.pattern );
		}
		const update = finding.update as Update;
		const content = await withIds( update.content, finding.needs ?? [] );
		return change( finding.id, { ...update, content } );
	};
}
