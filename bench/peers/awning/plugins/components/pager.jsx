import { connect } from 'awning';
import { Pager } from '../../../shared/components.jsx';
import { fetchCategory, getProducts, PAGE_SIZE } from '../category';

export const fetchers = [fetchCategory];

export default connect((state) => ({
  pages: Math.ceil(getProducts(state).totalResults / PAGE_SIZE),
}))(Pager);
