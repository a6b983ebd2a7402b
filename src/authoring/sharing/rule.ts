/**
 * The “Show on” rule: the meta `pleat_show_on` of a pattern.
 */
import { asFields } from '../../model/values';

export interface Rule {
	postTypes: string[];
	terms: number[];
	posts: number[];
}

export const ruleIn = ( meta: unknown ): Rule => ( {
	postTypes: [],
	terms: [],
	posts: [],
	...asFields( asFields( meta ).pleat_show_on ),
} );

export const isRuleSet = ( { postTypes, terms, posts }: Rule ): boolean =>
	postTypes.length + terms.length + posts.length > 0;
