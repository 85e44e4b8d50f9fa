const text = (words: string) => ({
  component: 'RichText',
  config: { html: `<p>${words}</p><p>…</p>` },
});
export const holding = (...components: unknown[]) => ({
  component: 'Container',
  layout: [{ components }],
});
export const nested = [
  text('Top'),
  holding(text('One'), holding(text('Two'), holding(text('Three'), text('Four')))),
];

export const words = (canvas) =>
  canvas.locator('main .RichText p:first-child, main .Banner h2').allInnerTexts();
export const documentsOf = async (page) =>
  (await (await page.request.get('/ccadmin/v1/design')).json()).documents;
