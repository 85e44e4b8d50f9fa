import { AddToCart } from './AddToCart.jsx';

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const FOOTER = ['about', 'contact', 'shipping', 'returns', 'stores', 'careers', 'privacy', 'terms'];

export const Nav = ({ nav }) => (
  <nav aria-label="Main">
    <ul>
      {nav.map((c) => (
        <li key={c}>
          <a href={`/c/${c}`}>{c}</a>
        </li>
      ))}
    </ul>
  </nav>
);

export const CartLink = ({ count = 0 }) => <a className="cart" href="/cart">{`Cart (${count})`}</a>;

export const Title = ({ slug, total }) => <h1>{`${slug} (${total})`}</h1>;

export const Facets = ({ facets }) => (
  <aside className="facets">
    {facets.map((f) => (
      <section key={f.name}>
        <h2>{f.name}</h2>
        <ul>
          {f.options.map((o) => (
            <li key={o.value}>
              <a href={`?${f.name}=${o.value}`}>{o.value}</a>
              <span className="count">{o.count}</span>
            </li>
          ))}
        </ul>
      </section>
    ))}
  </aside>
);

export const Card = ({ product: p }) => (
  <li className="card">
    <a href={`/p/${p.id}`}>
      <img src={p.image} alt={p.name} width="300" height="400" loading="lazy" />
      <h3>{p.name}</h3>
    </a>
    <p className="price">{money.format(p.cents / 100)}</p>
    <AddToCart id={p.id} />
  </li>
);

export const Pager = ({ pages }) => <p className="pager">{`Page 1 of ${pages}`}</p>;

export const Footer = () => (
  <footer>
    <ul>
      {FOOTER.map((f) => (
        <li key={f}>
          <a href={`/${f}`}>{f}</a>
        </li>
      ))}
    </ul>
  </footer>
);

export const CategoryPage = ({ data }) => (
  <>
    <header>
      <a className="logo" href="/">
        Shop
      </a>
      <Nav nav={data.nav} />
      <CartLink />
    </header>
    <main>
      <Title slug={data.slug} total={data.total} />
      <Facets facets={data.facets} />
      <ul className="grid">
        {data.products.map((p) => (
          <Card key={p.id} product={p} />
        ))}
      </ul>
      <Pager pages={data.pages} />
    </main>
    <Footer />
  </>
);
