/**
 * The editor's script. Converting comes first: it adds to blocks as they register.
 */
import './convert';
import './blocks/accordion';
import './blocks/panel';
import './blocks/read-more';
import './blocks/toggle';
import './blocks/search';
import './blocks/radio-group';
import './blocks/listbox';
import './blocks/option';
