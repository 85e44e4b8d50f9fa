import { connect, Form, getPage, Link, type WidgetProps } from 'awning';
import { FormEnd, TextField } from 'awning/ui';
import type meta from './meta';

function SignIn({ next, ...texts }: WidgetProps<typeof meta> & { next: string }) {
  return (
    <Form className="fields fields--alone" action="signIn" redirectTo={next}>
      {(form) => (
        <>
          <h1>{texts.labelSignIn}</h1>
          <TextField form={form} credential="username" label={texts.labelEmail} />
          <TextField form={form} credential="current-password" label={texts.labelPassword} />
          <FormEnd form={form} label={texts.labelSignIn}>
            <Link href="/reset-password">{texts.labelForgot}</Link>
          </FormEnd>
          <p>
            {texts.textNew}{' '}
            <Link href={`/register?next=${encodeURIComponent(next)}`}>{texts.labelRegister}</Link>
          </p>
        </>
      )}
    </Form>
  );
}

export default connect((state) => ({ next: getPage(state).query.next || '/account' }))(SignIn);
