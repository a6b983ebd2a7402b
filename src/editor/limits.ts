// The server stops at the same numbers: includes/blocks/accordion.php.
export const MAX_PANELS = 2000;
export const MAX_DEPTH = 10;
