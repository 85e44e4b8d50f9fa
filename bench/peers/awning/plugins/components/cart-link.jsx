import { connect, getCurrentOrder } from 'awning';
import { CartLink } from '../../../shared/components.jsx';

export default connect((state) => ({ count: getCurrentOrder(state)?.numberOfItems }))(CartLink);
