/**
 * Lists every format that Pleat reads.
 */
import { format as accordionBlocks } from './blocks/accordion-blocks';
import { format as advancedAccordion } from './blocks/advanced-accordion';
import { format as advancedSingle } from './blocks/advanced-single';
import { format as coblocksAccordion } from './blocks/coblocks-accordion';
import { format as coblocksFaq } from './blocks/coblocks-faq';
import { format as coreAccordion } from './blocks/core-accordion';
import { format as coreDetails } from './blocks/core-details';
import { format as easyAccordion } from './blocks/easy-accordion';
import { format as essentialBlocks } from './blocks/essential-blocks';
import { format as genesis } from './blocks/genesis';
import { format as kadence } from './blocks/kadence';
import { format as lightweightAccordion } from './blocks/lightweight-accordion';
import { format as lightweightGroup } from './blocks/lightweight-group';
import { format as otter } from './blocks/otter';
import { format as owAccordion } from './blocks/ow-accordion';
import { format as rankMath } from './blocks/rank-math';
import { format as spectra } from './blocks/spectra';
import { format as stackable } from './blocks/stackable';
import { format as ultimateBlocks } from './blocks/ultimate-blocks';
import { format as yoast } from './blocks/yoast';
import { format as bootstrap } from './text/bootstrap';
import { format as lightweightShortcode } from './text/lightweight-shortcode';
import { format as shortcodesUltimate } from './text/shortcodes-ultimate';

export const BLOCK_FORMATS = [
	accordionBlocks,
	advancedAccordion,
	advancedSingle,
	coblocksAccordion,
	coblocksFaq,
	coreAccordion,
	coreDetails,
	easyAccordion,
	essentialBlocks,
	genesis,
	kadence,
	lightweightAccordion,
	lightweightGroup,
	otter,
	owAccordion,
	rankMath,
	spectra,
	stackable,
	ultimateBlocks,
	yoast,
];

/** These formats are shortcodes or plain HTML. */
export const TEXT_FORMATS = [
	bootstrap,
	lightweightShortcode,
	shortcodesUltimate,
];
