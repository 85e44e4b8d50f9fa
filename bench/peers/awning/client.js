import { createClient } from 'awning/client';
import * as endpoints from 'awning/plugins/endpoints';
import * as actions from './plugins/actions';
import * as components from './plugins/components';

void createClient({ components, actions, endpoints });
