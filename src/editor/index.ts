import '../blocks/accordion';
import '../blocks/panel';
