import { connect } from 'awning';
import { fetchCollections } from 'awning/plugins/fetchers';
import { Nav } from '../../../shared/components.jsx';

export const fetchers = [fetchCollections];

export default connect((state) => ({ nav: state.catalogRepository.rootCollectionIds }))(Nav);
