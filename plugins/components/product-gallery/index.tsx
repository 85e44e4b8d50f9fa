import { Image, Link, Styled, t, useWidgetContext, type WidgetProps } from 'awning';
import { FilmStrip } from 'awning/ui';
import { useState } from 'react';
import type meta from './meta';
import { picturesOf } from './pictures';
import css from './styles.css';

export default function ProductGallery({ labelPicture, labelPictures }: WidgetProps<typeof meta>) {
  const { product, sku } = useWidgetContext('product');
  const pictures = picturesOf(product);
  const skuPicture = Math.max(
    pictures.findIndex(({ url }) => url === sku.imageURL),
    0,
  );
  // A picture that the shopper has picked stays until they choose a variant with another.
  const [view, setView] = useState({ skuPicture, shown: skuPicture });
  if (view.skuPicture !== skuPicture) setView({ skuPicture, shown: skuPicture });
  const show = (shown: number) => setView({ skuPicture, shown });

  return (
    <Styled id="ProductGallery" css={css}>
      <div className="ProductGallery">
        <FilmStrip
          label={labelPictures}
          maxItemsPerPage={1}
          arrowPlacement="overlay"
          currentItem={view.shown}
          onCurrentItemChange={show}
        >
          {pictures.length === 0 && <Image src={null} alt={product.displayName} />}
          {pictures.map(({ url, alt }, index) => (
            <Image
              key={url}
              src={url}
              alt={alt || product.displayName}
              sizes="(width < 48rem) 100vw, 45rem"
              priority={index === skuPicture}
            />
          ))}
        </FilmStrip>
        {pictures.length > 1 && (
          <ul>
            {pictures.map(({ url }, index) => (
              <li key={url}>
                <Link
                  href={url}
                  prefetch={false}
                  aria-label={t(labelPicture, { number: index + 1, total: pictures.length })}
                  aria-current={index === view.shown}
                  onClick={(event) => {
                    event.preventDefault();
                    show(index);
                  }}
                >
                  <Image src={url} alt="" sizes="6rem" />
                </Link>
              </li>
            ))}
          </ul>
        )}
      </div>
    </Styled>
  );
}
