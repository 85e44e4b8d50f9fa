import { createMeta } from 'awning/meta';
import * as components from './plugins/components/meta';

export default createMeta({ components });
