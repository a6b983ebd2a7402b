// Adds the letter variants of more scripts to what Search treats as the same.
import { foldOtherScripts } from '../search/other-scripts';

globalThis.pleatFoldOtherScripts = foldOtherScripts;
