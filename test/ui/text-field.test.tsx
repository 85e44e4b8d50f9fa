import { TextField } from 'awning/ui';
import { renderToStaticMarkup } from 'react-dom/server';

const form = { fields: {}, error: null, pending: false, succeeded: false };
const render = (props) => renderToStaticMarkup(<TextField form={form} label="A" {...props} />);
const attributesOf = (props) => /<input (.*?)\/>/.exec(render(props))[1].split(' ').toSorted();

test.each([
  ['username', 'email'],
  ['current-password', 'password'],
  ['new-password', 'password'],
])('the credential "%s" is a required %s field', (credential, name) => {
  expect(attributesOf({ credential })).toEqual(
    attributesOf({ name, type: name, autoComplete: credential, required: true }),
  );
});

test("a credential gives way to the field's own props", () => {
  expect(attributesOf({ credential: 'new-password', name: 'again' })).toContain('name="again"');
});
