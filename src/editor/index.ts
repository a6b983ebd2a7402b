import '../convert';
import '../blocks/accordion';
import '../blocks/panel';
import '../blocks/read-more';
import '../blocks/toggle';
