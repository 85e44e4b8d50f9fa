import * as endpoints from 'awning/plugins/endpoints';
import { createServer } from 'awning/server';
import { backend } from './backend';
import meta from './meta';
import * as actions from './plugins/actions';
import * as components from './plugins/components';

export default createServer({ components, actions, endpoints, meta, backend });
