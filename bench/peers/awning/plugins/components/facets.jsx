import { connect } from 'awning';
import { Facets } from '../../../shared/components.jsx';
import { fetchCategory, getFacets } from '../category';

export const fetchers = [fetchCategory];

const toFacet = ({ name, values }) => ({
  name,
  options: values.map(({ id, count }) => ({ value: id, count })),
});

export default connect((state) => ({ facets: getFacets(state) }))(({ facets }) => (
  <Facets facets={facets.map(toFacet)} />
));
