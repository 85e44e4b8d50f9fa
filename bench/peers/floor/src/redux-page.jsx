// The same markup through 30 connect()ed components: 24 cards and 6 others.
import { connect, Provider } from 'react-redux';
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import { call, put, takeLatest } from 'redux-saga/effects';
import * as ui from './shared/components.jsx';

const reducer = combineReducers({
  category: (state = null, action) => (action.type === 'category/loaded' ? action.data : state),
  cart: (state = { count: 0 }) => state,
});

export function makeStore(getCategory, initialState) {
  const sagas = createSagaMiddleware();
  const store = createStore(reducer, initialState, applyMiddleware(sagas));
  const task = sagas.run(function* root() {
    yield takeLatest('category/requested', function* fetchCategory({ slug }) {
      yield put({ type: 'category/loaded', data: yield call(getCategory, slug) });
    });
  });
  return { store, task };
}

const Nav = connect((s) => ({ nav: s.category.nav }))(ui.Nav);
const CartLink = connect((s) => ({ count: s.cart.count }))(ui.CartLink);
const Title = connect((s) => ({ slug: s.category.slug, total: s.category.total }))(ui.Title);
const Facets = connect((s) => ({ facets: s.category.facets }))(ui.Facets);
const Card = connect((s, { index }) => ({ product: s.category.products[index] }))(ui.Card);
const Grid = connect((s) => ({ products: s.category.products }))(({ products }) => (
  <ul className="grid">
    {products.map((p, i) => (
      <Card key={p.id} index={i} />
    ))}
  </ul>
));
const Pager = connect((s) => ({ pages: s.category.pages }))(ui.Pager);

export const ReduxPage = ({ store }) => (
  <Provider store={store}>
    <header>
      <a className="logo" href="/">
        Shop
      </a>
      <Nav />
      <CartLink />
    </header>
    <main>
      <Title />
      <Facets />
      <Grid />
      <Pager />
    </main>
    <ui.Footer />
  </Provider>
);
