import { mustRunAwning } from '../support/cli.ts';
import { button, designPagePerFile, saved } from '../support/design-page.ts';
import { eventually } from '../support/eventually.ts';
import { APPLICATION } from './application.ts';

const design = designPagePerFile({}, async ({ root }) => {
  await mustRunAwning(['import-osf', APPLICATION], { cwd: root });
});

test('a placeholder shows its children, and an edit keeps all that they have', async () => {
  const { page, canvas } = await design.open('teas');
  const kettle = canvas.locator('[data-label="Shelf"] [data-label="Kettle"]');
  await kettle.click();
  await page.getByText('Kettle is still to be ported').waitFor();
  await page.getByText('"litres": "2"').waitFor();
  await button(page, 'Make a separate copy here').click();
  await button(page, 'Duplicate').last().click();
  await eventually(async () => expect(await kettle.count()).toBe(2));
  await saved(page);

  const shelf = async () => {
    const { documents } = await (await page.request.get('/ccadmin/v1/design')).json();
    return documents.find((each) => each.path === 'components/tea-shelf.json');
  };
  const { path: file, hash } = await shelf();
  const data = { documents: [{ path: file, hash }] };
  expect((await page.request.post('/ccadmin/v1/publications', { data })).ok()).toBe(true);
  const kept = { config: { litres: '2' }, resources: { 'pt-BR': { labelBoil: 'Ferver' } } };
  expect(await shelf()).toMatchObject({
    draft: null,
    content: { unported: true, layout: [{ width: 6, components: [kept, kept] }, { width: 6 }] },
  });
  expect(await (await fetch(`${design.url()}/teas`)).text()).not.toMatch(/Kettle|Shelf/);
});

test('a stock widget whose context an unported container owes is a placeholder too', async () => {
  const { canvas } = await design.open('osf-product');
  const name = canvas.locator('[data-label="Shelf"] [data-label="Name"]');
  expect(await name.getAttribute('data-placeholder')).toBe('needs a product');
});
