import { connect, Form, getPage, Link, type WidgetProps } from 'awning';
import { FormEnd, TextField } from 'awning/ui';
import type meta from './meta';

function Registration({ next, ...texts }: WidgetProps<typeof meta> & { next: string }) {
  return (
    <Form className="fields fields--alone" action="register" redirectTo={next}>
      {(form) => (
        <>
          <h1>{texts.labelRegister}</h1>
          <div className="fields-row">
            <TextField
              form={form}
              name="firstName"
              label={texts.labelFirstName}
              autoComplete="given-name"
              required
            />
            <TextField
              form={form}
              name="lastName"
              label={texts.labelLastName}
              autoComplete="family-name"
              required
            />
          </div>
          <TextField form={form} credential="username" label={texts.labelEmail} />
          <TextField form={form} credential="new-password" label={texts.labelPassword} />
          <FormEnd form={form} label={texts.labelRegister}>
            <Link href={`/login?next=${encodeURIComponent(next)}`}>{texts.labelSignIn}</Link>
          </FormEnd>
        </>
      )}
    </Form>
  );
}

export default connect((state) => ({ next: getPage(state).query.next || '/account' }))(
  Registration,
);
