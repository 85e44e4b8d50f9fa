import { connect } from 'awning';
import { Card } from '../../../shared/components.jsx';
import { fetchCategory, getProducts } from '../category';

export const fetchers = [fetchCategory];

// Connected one by one, as in the bare Redux page.
const ConnectedCard = connect((state, { id }) => state.catalogRepository.products[id])(
  ({ id, displayName, listPrice, primaryFullImageURL }) => (
    <Card product={{ id, name: displayName, cents: listPrice * 100, image: primaryFullImageURL }} />
  ),
);

export default connect(getProducts)(({ products }) => (
  <ul className="grid">
    {products.map(({ id }) => (
      <ConnectedCard key={id} id={id} />
    ))}
  </ul>
));
