import { connect, getPage } from 'awning';
import { Title } from '../../../shared/components.jsx';
import { fetchCategory, getProducts } from '../category';

export const fetchers = [fetchCategory];

export default connect((state) => ({
  slug: getPage(state).contextId,
  total: getProducts(state).totalResults,
}))(Title);
