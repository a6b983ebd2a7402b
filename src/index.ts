/**
 * The editor's script. Converting and authoring come first: they add to blocks as they register.
 */
import './convert';
import './authoring';
import './blocks/accordion';
import './blocks/panel';
import './blocks/related-questions';
import './blocks/read-more';
import './blocks/toggle';
import './blocks/search';
import './blocks/radio-group';
import './blocks/listbox';
import './blocks/option';
import './blocks/answers';
